// Arithmetic on columns, two values at a time. An odd count touches one value too many, and a count of 0 two. The loops
// test at their end, because V8 moves constants out of a loop only if the loop is sure to run.

export function shiftAndScale(count: usize, x: usize, shift: usize, scale: usize): void {
  let at: usize = 0;
  do {
    v128.store(x + at, f64x2.add(v128.load(shift + at), f64x2.mul(v128.load(scale + at), v128.load(x + at))));
    at += 16;
  } while (at < count << 3);
}

export function spread(count: usize, x: usize, low: usize, high: usize): void {
  let at: usize = 0;
  do {
    const shift = v128.load(low + at);
    v128.store(x + at, f64x2.add(shift, f64x2.mul(f64x2.sub(v128.load(high + at), shift), v128.load(x + at))));
    at += 16;
  } while (at < count << 3);
}

export function multiply(count: usize, x: usize, y: usize): void {
  let at: usize = 0;
  do {
    v128.store(x + at, f64x2.mul(v128.load(x + at), v128.load(y + at)));
    at += 16;
  } while (at < count << 3);
}

export function divide(count: usize, x: usize, y: usize): void {
  let at: usize = 0;
  do {
    v128.store(x + at, f64x2.div(v128.load(x + at), v128.load(y + at)));
    at += 16;
  } while (at < count << 3);
}

export function scaleBy(count: usize, x: usize, y: usize, shift: f64, scale: f64): void {
  let at: usize = 0;
  do {
    v128.store(x + at, f64x2.add(f64x2.splat(shift), f64x2.mul(f64x2.splat(scale), v128.load(y + at))));
    at += 16;
  } while (at < count << 3);
}

export function add(count: usize, x: usize, y: usize, factor: f64): void {
  let at: usize = 0;
  do {
    v128.store(x + at, f64x2.add(v128.load(x + at), f64x2.mul(f64x2.splat(factor), v128.load(y + at))));
    at += 16;
  } while (at < count << 3);
}

export function replaceAbove(count: usize, x: usize, y: usize, tested: usize, limit: usize): void {
  let at: usize = 0;
  do {
    const kept = f64x2.le(v128.load(tested + at), v128.load(limit + at));
    v128.store(x + at, v128.bitselect(v128.load(x + at), v128.load(y + at), kept));
    at += 16;
  } while (at < count << 3);
}

export function root(count: usize, x: usize): void {
  let at: usize = 0;
  do {
    v128.store(x + at, f64x2.sqrt(v128.load(x + at)));
    at += 16;
  } while (at < count << 3);
}

/** Writes the least and the greatest of 2 or more values to `result`. The least is NaN if any value is. */
export function extremes(count: usize, x: usize, result: usize): void {
  let least = v128.load(x + ((count - 2) << 3));
  let greatest = least;
  let unordered = f64x2.ne(least, least);
  let at: usize = 0;
  do {
    const values = v128.load(x + at);
    least = f64x2.pmin(least, values);
    greatest = f64x2.pmax(greatest, values);
    unordered = v128.or(unordered, f64x2.ne(values, values));
    at += 16;
  } while (at + 8 < count << 3);
  store<f64>(result, v128.any_true(unordered) ? NaN : min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1)));
  store<f64>(result, max(f64x2.extract_lane(greatest, 0), f64x2.extract_lane(greatest, 1)), 8);
}
