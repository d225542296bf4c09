// With q = −r²/2, log(1 + r) = r + q + r·q·(A1 + A2·r + q·(A3 + A4·r + q·(A5 + A6·r))).
export const A1 = -0.6666666666666679;
export const A2 = 0.5000000000000007;
export const A3 = 0.7999999995323976;
export const A4 = -0.6666666663487739;
export const A5 = -1.142909628459501;
export const A6 = 1.0000415263675542;

/** The high word of the start of the first interval of the table. */
export const POW_START = 0x3fe69555;

/** 2^−65 and 2^63. With |y| outside them, a power is 1, 0 or infinite. */
export const LEAST_POWER = 2.710505431213761e-20;
export const MOST_POWER = 9.223372036854776e18;

/** Just over 2^−50 of |y·r·q|. */
export const POW_MARGIN = 9e-16;
