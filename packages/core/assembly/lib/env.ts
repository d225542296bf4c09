// What a module imports from @samestream/math. AssemblyScript names the imports after this file.
export declare function log(x: f64): f64;
