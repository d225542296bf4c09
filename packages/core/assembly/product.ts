// The inner loops of src/linalg/product.ts. Sixteen sums grow side by side, each in the order of its terms.

function grown(sum: v128, factor: v128, at: usize): v128 {
  return f64x2.add(sum, f64x2.mul(factor, v128.load(at)));
}

function putEight(at: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(at, a);
  v128.store(at, b, 16);
  v128.store(at, c, 32);
  v128.store(at, d, 48);
}

/** Multiplies the rows from `from` to `end`, two at a time, by a panel of eight columns. `stride` is a row's bytes. */
export function byPanel(from: usize, end: usize, stride: usize, panel: usize, to: usize): void {
  for (; from < end; from += 2 * stride, to += 2 * stride) {
    let a = f64x2.splat(0);
    let b = a,
      c = a,
      d = a,
      e = a,
      f = a,
      g = a,
      h = a;
    for (let at = from, line = panel; at < from + stride; at += 8, line += 64) {
      const upper = v128.load64_splat(at);
      const lower = v128.load64_splat(at + stride);
      a = grown(a, upper, line);
      e = grown(e, lower, line);
      b = grown(b, upper, line + 16);
      f = grown(f, lower, line + 16);
      c = grown(c, upper, line + 32);
      g = grown(g, lower, line + 32);
      d = grown(d, upper, line + 48);
      h = grown(h, lower, line + 48);
    }
    putEight(to, a, b, c, d);
    putEight(to + stride, e, f, g, h);
  }
}
