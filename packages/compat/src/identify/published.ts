// A value as someone printed it. A number stands for every value that rounds to its digits.

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const SPECIAL = /^[+-]?(nan|inf|infinity)$/i;
const BOOLEAN = /^(true|false)$/i;

export function isValue(word: string): boolean {
  return DECIMAL.test(word) || SPECIAL.test(word) || BOOLEAN.test(word);
}

export class Published {
  private readonly value: number;
  /** Half a unit in the last digit. */
  private readonly rounding: number = 0;
  /** How many significant digits it has. */
  readonly digits: number = 0;
  readonly kind: 'integer' | 'float' | 'boolean' | 'text';

  /** @param cut - Whether further digits were left off without rounding, as in `0.77395…`. */
  constructor(
    readonly text: string,
    private readonly cut = false,
  ) {
    const [decimal, whole, fraction = '', exponent = 0] = DECIMAL.exec(text) ?? [];
    if (BOOLEAN.test(text)) this.kind = 'boolean';
    else if (/^[+-]?\d+$/.test(text)) this.kind = 'integer';
    else this.kind = isValue(text) ? 'float' : 'text';
    this.value = Number(this.kind === 'boolean' ? /^t/i.test(text) : text.replace(/inf(inity)?$/i, 'Infinity'));
    if (!decimal) return;
    this.rounding = Number(`5e${Number(exponent) - fraction.length - 1}`);
    this.digits = (whole + fraction).replace(/^0+/, '').length;
  }

  /** Whether it has so many digits that it was probably printed in full. */
  get full(): boolean {
    return this.digits >= 15 && !this.cut;
  }

  /** Whether it is this very value. */
  equals(drawn: unknown): boolean {
    if (typeof drawn === 'string' || this.kind === 'text') return drawn === this.text;
    if (typeof drawn === 'bigint' && this.kind === 'integer') return drawn === BigInt(this.text);
    return drawn !== undefined && (Number(drawn) === this.value || (Number.isNaN(drawn) && Number.isNaN(this.value)));
  }

  /** Whether the value rounds to it, or comes within `slack` of doing so. */
  admits(drawn: unknown, slack = 0): boolean {
    if (this.equals(drawn)) return true;
    if (typeof drawn === 'string' || (typeof drawn === 'bigint' && this.kind === 'integer')) return false;
    // So close to the last bit, a difference of doubles is too coarse.
    if (this.full && slack === 0) return Number(Number(drawn).toPrecision(Math.min(this.digits, 100))) === this.value;
    return this.isWithin(drawn, this.cut ? 2 : 1, slack);
  }

  /** Whether a fraction is off by at most one in the last digit, or in the last bits of its type. */
  isNear(drawn: unknown, slack: number): boolean {
    return this.admits(drawn) || (this.kind === 'float' && this.isWithin(drawn, 3, slack));
  }

  private isWithin(drawn: unknown, roundings: number, slack: number): boolean {
    const size = Math.abs(this.value);
    const reach = roundings * this.rounding + Math.max(slack * Math.max(1, size), Number.EPSILON * size);
    return size < Infinity && Math.abs(Number(drawn) - this.value) <= reach;
  }
}
