// The exact functions of @samestream/math, which a module imports.
export declare function log(x: f64): f64;
export declare function pow(x: f64, y: f64): f64;
