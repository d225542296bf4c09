import { COLUMN_BYTES, COLUMNS } from '../../../runtime/src/memory/layout';

export const RESULTS = COLUMNS;
export const PARAMETERS = COLUMNS + COLUMN_BYTES;

export function put<T>(slot: i32, value: T): void {
  store<T>(usize(slot) << 3, value, RESULTS);
}
