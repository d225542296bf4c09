// What src/block/in-turn.ts gives a module. AssemblyScript names the imports after this file.
export declare function log(x: f64): f64;
/** Of so many entries in the lists of powers.ts, in place. */
export declare function takeLogs(count: i32): void;
export declare function takePowers(count: i32): void;
