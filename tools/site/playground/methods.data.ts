// VitePress runs this at build time, and gives the page its result as `data`.
import { type Distribution, readDistributions } from '../src/distributions.js';

export declare const data: Distribution[];

export default { load: () => readDistributions() };
