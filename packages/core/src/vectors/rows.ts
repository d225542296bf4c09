/** Gives the rows of a flat parameter by number. It holds only the latest, since there may be many millions. */
export function rowsOf(data: Float64Array, width: number): (row: number) => Float64Array {
  let latest = 0;
  let view = data.subarray(0, width);
  return (row) => {
    if (row !== latest) view = data.subarray(row * width, (row + 1) * width);
    latest = row;
    return view;
  };
}
