// log 2 in two parts, for log1p and expm1.
export const LN2_HEAD = 0.6931471803691238;
export const LN2_TAIL = 1.9082149292705877e-10;

/** Between these, near √½ − 1 and √2 − 1, an argument needs no reduction. */
export const DIRECT_START = -0.2928934097290039;
export const DIRECT_END = 0.4142136573791504;
/** The high word of √½. */
export const LOG1P_START = 0x3fe6a09e;
/** 2^−29. Below this, two terms of the series are enough. */
export const TWO_TERMS = 1.862645149230957e-9;

// 2·atanh(s)/s − 2 = P1·s² + … + P7·s¹⁴.
export const P1 = 0.6666666666666735;
export const P2 = 0.3999999999940942;
export const P3 = 0.2857142874366239;
export const P4 = 0.22222198432149784;
export const P5 = 0.1818357216161805;
export const P6 = 0.15313837699209373;
export const P7 = 0.14798198605116586;

/** Just over 6·2^−53 of that polynomial. */
export const SERIES_MARGIN = 6.7e-16;
/** Just over 2^−30 of s times the low part. */
export const LOW_MARGIN = 1e-9;
