// What a column asks of {@link InTurn} in each row. Any other number is the shape of a gamma variate. AssemblyScript
// reads this file too.

export const NORMAL = -1;
export const UNIFORM = -2;
/** The law draws this one itself. */
export const OTHER = -3;
/** A gamma of shape 1 is an exponential. */
export const EXPONENTIAL = 1;
