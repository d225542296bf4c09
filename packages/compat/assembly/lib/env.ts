// The fma of @samestream/math, which is right for all doubles.
export declare function fma(a: f64, b: f64, c: f64): f64;
