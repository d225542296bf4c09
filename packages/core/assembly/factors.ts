// The twins of the loops in src/linalg/rows.ts. They may write to the padding after a row, and read three rows too many.

export function rotate(first: usize, second: usize, bytes: usize, cos: f64, sin: f64): void {
  const cosines = f64x2.splat(cos);
  const sines = f64x2.splat(sin);
  const end = first + bytes;
  do {
    const x = v128.load(first);
    const y = v128.load(second);
    v128.store(first, f64x2.add(f64x2.mul(cosines, x), f64x2.mul(sines, y)));
    v128.store(second, f64x2.sub(f64x2.mul(cosines, y), f64x2.mul(sines, x)));
    first += 16;
    second += 16;
  } while (first < end);
}

function lessen(at: usize, part: v128, dots: v128): void {
  v128.store(at, f64x2.sub(v128.load(at), f64x2.mul(part, dots)));
}

/** The normal lies at address 0. The columns run from the address `column` to `end` in the first row. */
export function reflectColumns(column: usize, end: usize, stride: usize, normalBytes: usize, weight: f64): void {
  const weights = f64x2.splat(weight);
  for (; column < end; column += 64) {
    let a = f64x2.splat(0);
    let b = a,
      c = a,
      d = a;
    for (let i: usize = 0, at = column; i < normalBytes; i += 8, at += stride) {
      const part = v128.load64_splat(i);
      a = f64x2.add(a, f64x2.mul(part, v128.load(at)));
      b = f64x2.add(b, f64x2.mul(part, v128.load(at + 16)));
      c = f64x2.add(c, f64x2.mul(part, v128.load(at + 32)));
      d = f64x2.add(d, f64x2.mul(part, v128.load(at + 48)));
    }
    a = f64x2.mul(a, weights);
    b = f64x2.mul(b, weights);
    c = f64x2.mul(c, weights);
    d = f64x2.mul(d, weights);
    for (let i: usize = 0, at = column; i < normalBytes; i += 8, at += stride) {
      const part = v128.load64_splat(i);
      lessen(at, part, a);
      lessen(at + 16, part, b);
      lessen(at + 32, part, c);
      lessen(at + 48, part, d);
    }
  }
}

function pairAt(at: usize, stride: usize): v128 {
  return v128.load64_lane(at + stride, v128.load64_zero(at), 1);
}

/** Works from the address `row` in each row up to `end`, four rows at once. */
export function reflectRows(row: usize, end: usize, stride: usize, normalBytes: usize, weight: f64): void {
  for (; row < end; row += 4 * stride) {
    let upper = f64x2.splat(0);
    let lower = upper;
    for (let i: usize = 0; i < normalBytes; i += 8) {
      const part = v128.load64_splat(i);
      upper = f64x2.add(upper, f64x2.mul(part, pairAt(row + i, stride)));
      lower = f64x2.add(lower, f64x2.mul(part, pairAt(row + 2 * stride + i, stride)));
    }
    for (let at = row; at < min(end, row + 4 * stride); at += stride) {
      const scale = f64x2.splat(weight * f64x2.extract_lane(upper, 0));
      for (let i: usize = 0; i < normalBytes; i += 16) lessen(at + i, v128.load(i), scale);
      upper = v128.shuffle<f64>(upper, lower, 1, 2);
      lower = v128.shuffle<f64>(lower, lower, 1, 1);
    }
  }
}
