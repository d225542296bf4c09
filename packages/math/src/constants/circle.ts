export const HALF_PI = 1.5707963267948966;
export const HALF_PI_LOW = 6.123233995736766e-17;

/** Angles below this need no reduction, and those below the next are measured from π/2. */
export const FIRST_ARC = 0.85546875;
export const SECOND_ARC = 2.4262638092041016;
/** A sine of less than this comes from a series, without a node. */
export const SMALL_ANGLE = 0.126;

// sin h = h + h³·(SIN3 + SIN5·h²) and 1 − cos h = h²·(1/2 + COS4·h² + COS6·h⁴), for |h| ≤ 1/256.
export const SIN3 = -0.16666666666666488;
export const SIN5 = 0.008333332142857223;
export const COS4 = -0.04166666666666644;
export const COS6 = 0.001388888740079376;

// sin a = a + SMALL3·a³ + … + SMALL11·a¹¹, for a small angle.
export const SMALL3 = -0.16666666666666666;
export const SMALL5 = 0.008333333333332329;
export const SMALL7 = -0.00019841269834414642;
export const SMALL9 = 2.755729806860771e-6;
export const SMALL11 = -2.5022014848318398e-8;

// The node nearest asin s is about s·(GUESS1 + GUESS3·s²), for s up to √½.
export const GUESS1 = 126.7;
export const GUESS3 = 30.5;

/** Just over 6·2^−62. */
export const NODE_MARGIN = 1.31e-18;
/** Just over 2^−66, relative to the result. */
export const ACOS_MARGIN = 1.4e-20;
/** Just over 2^−51 of |a³| and of the low part of a small angle. */
export const SMALL_MARGIN = 4.5e-16;
