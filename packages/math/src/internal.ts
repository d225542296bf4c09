// For the other samestream packages, which each depend on exactly this version. Not a public interface.
export { acos } from './acos.js';
export { half, highWord, two } from './bits.js';
export { acosAll, acosOfOne, cosAll, expAll, expm1All, log1pAll, logAll, logForKernels, powAll } from './blocks.js';
export { cos, sin } from './circle.js';
export { exp } from './exp.js';
export { expm1 } from './expm1.js';
export { expf, log1pf, logf, powf } from './float32.js';
export { fma, sumError } from './fma.js';
export { log } from './log.js';
export { log1p } from './log1p.js';
export { pow } from './pow.js';
