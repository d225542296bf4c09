import type { MT19937 } from '@samestream/bit-generators';
import { RandomState } from './random-state.js';

/** One RandomState for the whole program, like `np.random`. It starts from system entropy; call `random.seed(0)`. */
export const random: RandomState<MT19937> = /* @__PURE__ */ new RandomState();
