// A rejection method accepts a trial (u, y) if y lies above some curve of u. Where the parameters are steady, a table of
// that border settles all but the few trials that fall between its heights at the two ends of their step.
import { memory, TABLES } from '@samestream/runtime/internal';
import type { Block } from '../block/block.js';
import { BORDER, BORDER_STEPS, KEYS } from './border-layout.js';

/** Below this many values, a table costs more than it saves. */
const WORTH_A_BORDER = 4000;

/** How many values the last calls have asked for, and the sum of their parameters. */
const wanted = { values: 0, sum: NaN };

/** Where the heights start among the memory's cells. */
const HEIGHTS = (TABLES + BORDER) / 8;

/**
 * Makes the one table that of the parameters `a` and `b`, unless too few values have been asked for. Says whether it is.
 *
 * @param height - The border at u, or NaN to leave the trials there in doubt.
 * @param turns - Each u at which the border turns back.
 * @param limit - Trials with a y from here up stay in doubt.
 */
export function traceBorder(
  block: Block,
  a: number,
  b: number,
  height: (u: number) => number,
  turns: number[],
  limit = Infinity,
): boolean {
  const { cells } = memory();
  if (cells[HEIGHTS + KEYS] === a && cells[HEIGHTS + KEYS + 1] === b) return true;
  wanted.values = block.total + (a + b === wanted.sum ? wanted.values : 0);
  wanted.sum = a + b;
  if (wanted.values < WORTH_A_BORDER) return false;
  wanted.values = 0;
  for (let i = 0; i < KEYS; i++) {
    cells[HEIGHTS + i] = turns.some((u) => Math.abs(u * BORDER_STEPS - i) < 1) ? NaN : height(i / BORDER_STEPS);
  }
  cells.set([a, b, limit], HEIGHTS + KEYS);
  return true;
}

/** Positive to accept, negative to reject, and 0 if `y` is within 1e-4 of the heights of its step, or between them. */
export function borderVerdict(cells: Float64Array, u: number, y: number): number {
  const at = HEIGHTS + ((u * BORDER_STEPS) | 0);
  const above = y - cells[at];
  const aboveNext = y - cells[at + 1];
  return above * aboveNext > 1e-4 * Math.abs(above + aboveNext) ? above : 0;
}
