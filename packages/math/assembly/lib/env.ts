// What the modules import. AssemblyScript names the imports after this file.

/** The module's function in TypeScript, which takes any argument. */
export declare function scalar(x: f64, y: f64): f64;
