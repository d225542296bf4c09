import { COMMON_WASM } from '../wasm.generated.js';
import { lazyKernels } from './kernels.js';

export type CommonKernel =
  'uniform' | 'polar' | 'exponentiate' | 'masked32' | 'masked64' | 'lemire32' | 'lemire64' | 'descending';

export const commonKernels = /* @__PURE__ */ lazyKernels<CommonKernel>(COMMON_WASM);
