// How one value is written. Its digits read back to the same value, and a float never looks like an integer.

/** An item that is itself a list or an object, and is only passed through. */
export class Opaque {
  constructor(readonly json: string) {}
}

/** NumPy's code for the type of the elements, such as '<f8', '|b1' or '<U5'. '|O' is for any mixture. */
export type Descr = string;

function float(value: number): string {
  if (!Number.isInteger(value)) return String(value);
  if (Math.abs(value) >= 1e16) return value.toExponential();
  return `${Object.is(value, -0) ? '-0' : value}.0`;
}

export function quoted(text: string): string {
  return JSON.stringify(text).replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

/** JSON has no NaN or infinity, so those are strings. */
export function jsonOf(value: unknown): string {
  if (typeof value === 'number') return Number.isFinite(value) ? float(value) : `"${value}"`;
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return `[${value.map(jsonOf).join()}]`;
  return value instanceof Opaque ? value.json : String(value);
}

/** Integers and booleans arrive as plain numbers too, so the type of the array decides how a number is written. */
export function cellWriter(descr: Descr, other: (value: unknown) => string, json = false): (value: unknown) => string {
  if (descr === '|b1') return (value) => String(Boolean(value));
  if (/^.[iu]/.test(descr)) return String;
  return (value) => (typeof value === 'number' && !json ? float(value) : other(value));
}
