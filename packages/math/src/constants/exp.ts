// A step is log 2 / 128.
export const PER_STEP = 184.6649652337873;
export const STEP_HIGH = 0.005415212348111709;
export const STEP_LOW = 1.2864023111638346e-14;

// e^r = 1 + r + C0·r² + … + C3·r⁵, within half a step.
export const C0 = 0.49999999999996786;
export const C1 = 0.16666666666665886;
export const C2 = 0.0416666808410674;
export const C3 = 0.008333335853059549;

/** 8.3·2^−53 of |r|, and a floor for the roundings of the low part. */
export const EXP_MARGIN = 9.2e-16;
export const LEAST_MARGIN = 1e-21;
/** Under 1/2 − 2^−30. A count of steps this near a whole number rounds to it, fused or not. */
export const CLEAR_OF_TIE = 0.499999999;
