// What a column asks of {@link InTurn} in each row. Any other number is the shape of a gamma variate. AssemblyScript
// reads this file too.

export const NORMAL = -1;
export const UNIFORM = -2;
/** The law draws this one itself. */
export const OTHER = -3;
// The next two depend on the column to their left, and on a parameter as many columns to their right as there are
// columns of kinds.
/** A Poisson count, whose mean is their product. */
export const POISSON = -4;
/** A gamma, whose shape is their sum. */
export const MIXED = -5;
/** Jöhnk's two powers, for this column and the next. That holds b, and a is the parameter to the right. */
export const JOHNK = -6;
/** A gamma of shape 1 is an exponential. */
export const EXPONENTIAL = 1;
