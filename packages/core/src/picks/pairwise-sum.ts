// Pairwise summation (Higham, "The accuracy of floating point summation", 1993), in the order of NumPy's `sum`: a list
// is halved at multiples of 8 until a part has at most 128 terms, and such a part is summed in 8 interleaved lanes.

/** With `single`, every addition is rounded to 32 bits. */
export function pairwiseSum(values: Float64Array, start: number, count: number, single: boolean): number {
  const add = (a: number, b: number): number => (single ? Math.fround(a + b) : a + b);
  const run = (sum: number, from: number, end: number, step: number): number => {
    for (let i = from; i < end; i += step) sum = add(sum, values[i]);
    return sum;
  };
  const lanes = (from: number, end: number, width: number): number =>
    width === 1 ? run(0, from, end, 8) : add(lanes(from, end, width / 2), lanes(from + width / 2, end, width / 2));
  const part = (from: number, length: number): number => {
    const half = (length >> 4) << 3;
    if (length > 128) return add(part(from, half), part(from + half, length - half));
    const rest = from + (length & -8);
    return run(rest > from ? lanes(from, rest, 8) : 0, rest, from + length, 1);
  };
  return part(start, count);
}
