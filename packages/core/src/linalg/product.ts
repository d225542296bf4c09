import { COLUMNS, lazyModule, memory } from '@samestream/runtime/internal';
import { PRODUCT_WASM } from '../wasm.generated.js';
import type { Matrix } from './matrix.js';

interface Kernel {
  byPanel(from: number, end: number, stride: number, panel: number, to: number): void;
}

const kernel = /* @__PURE__ */ lazyModule<Kernel>(PRODUCT_WASM);

// The scratch columns serve as three areas, in doubles: vectors, their images, and a panel of eight rows of the matrix.
const MOST_ORDER = 1024;
const AREA = 8 * MOST_ORDER;
/** An odd count of vectors is worked as one more, and a short panel as a full one. */
const IMAGES = AREA + MOST_ORDER;
const PANEL = 2 * IMAGES + 8;

/** Replaces each of the vectors, which lie end to end, by the matrix times that vector. */
export function multiplyEach(matrix: Matrix, vectors: Float64Array): void {
  const order = matrix.length;
  const wasm = order <= MOST_ORDER && vectors.length > Math.max(256, 4 * order) && kernel();
  if (wasm) {
    byPanels(wasm, matrix, vectors);
    return;
  }
  const vector = new Float64Array(order);
  for (let start = 0; start < vectors.length; start += order) {
    for (let j = 0; j < order; j++) vector[j] = vectors[start + j];
    for (let i = 0; i < order; i++) {
      const row = matrix[i];
      let sum = 0;
      for (let j = 0; j < order; j++) sum += row[j] * vector[j];
      vectors[start + i] = sum;
    }
  }
}

function byPanels(wasm: Kernel, matrix: Matrix, vectors: Float64Array): void {
  const order = matrix.length;
  const panels = new Float64Array((order + 7) * order);
  for (const [i, row] of matrix.entries()) {
    for (let j = 0; j < order; j++) panels[(i & ~7) * order + 8 * j + (i & 7)] = row[j];
  }
  const scratch = new Float64Array(memory().buffer, COLUMNS);
  const step = AREA - (AREA % order);
  for (let start = 0; start < vectors.length; start += step) {
    const part = vectors.subarray(start, start + step);
    scratch.set(part);
    // The last panel goes first, because it spills into the start of the next image.
    for (let i = (order - 1) & ~7; i >= 0; i -= 8) {
      scratch.set(panels.subarray(i * order, (i + 8) * order), PANEL);
      wasm.byPanel(COLUMNS, COLUMNS + part.byteLength, 8 * order, COLUMNS + 8 * PANEL, COLUMNS + 8 * (IMAGES + i));
    }
    part.set(scratch.subarray(IMAGES, IMAGES + part.length));
  }
}
