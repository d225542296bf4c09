/** Where the kernel keeps the cached normal, or NaN for none, in bytes from the start of the samplers' tables. AssemblyScript reads this file too. */
export const CARRY = 32760;
