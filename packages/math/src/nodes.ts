import { cosine, sine } from './double-double.js';

let table: Float64Array | undefined;

function tabulate(): Float64Array {
  const rows = new Float64Array(4 * 111);
  for (let k = 0; k < 111; k++) rows.set([...sine([k / 128, 0]), ...cosine([k / 128, 0])], 4 * k);
  return rows;
}

/** Row k has four entries: the sine of k/128 in two parts, then its cosine in two parts. */
export function nodes(): Float64Array {
  table ??= tabulate();
  return table;
}
