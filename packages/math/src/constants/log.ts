export const LN2_HIGH = 0.6931471805598903;
export const LN2_LOW = 5.497923018708371e-14;

// log(1 + r) = r + A0·r² + … + A4·r⁶, for |r| < 2^−8.
export const A0 = -0.5000000000000001;
export const A1 = 0.33333333331825593;
export const A2 = -0.2499999999622955;
export const A3 = 0.20000304511814496;
export const A4 = -0.16667054827627667;

// log(1 + r) = r − r²/2 + B1·r³ + … + B10·r¹², for 1 + r from NEAR_START to NEAR_END.
export const NEAR_START = 0.9375;
export const NEAR_END = 1.064697265625;
export const B1 = 0.3333333333333352;
export const B2 = -0.24999999999998432;
export const B3 = 0.19999999999320328;
export const B4 = -0.16666666669929706;
export const B5 = 0.14285715076560868;
export const B6 = -0.12499997863982555;
export const B7 = 0.11110712032936046;
export const B8 = -0.10000486757818193;
export const B9 = 0.09181994006195467;
export const B10 = -0.08328363062289341;

/** The high word of the start of the first interval of the table. */
export const LOG_START = 0x3fe60000;

/** Just over 2^−67. */
export const LOG_MARGIN = 6.8e-21;
/** Just over 2^−51 of |r³| and 2^−70 of |r|. */
export const CUBE_MARGIN = 4.5e-16;
export const LINEAR_MARGIN = 8.5e-22;
