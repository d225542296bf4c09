export const PER_LN2 = 1.4426950408889634;
/** Below this, near log 2 / 2, an argument needs no reduction. */
export const UNREDUCED = 0.3465735912322998;

// R = 1 + Q1·g + … + Q5·g⁵, where g = r²/2.
export const Q1 = -0.03333333333333313;
export const Q2 = 0.0015873015872548146;
export const Q3 = -7.93650757867488e-5;
export const Q4 = 4.008217827329362e-6;
export const Q5 = -2.0109921818362437e-7;

/** Just over 2^−49 of the cubic part, which holds for |r| above 2^−40. */
export const CUBIC_MARGIN = 1.8e-15;
export const LEAST_REDUCED = 1e-12;
