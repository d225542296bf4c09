// Numbers as someone printed them: each stands for every value that rounds to its digits.
import { invalid } from '@samestream/runtime/internal';

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

export class Published {
  private readonly text: string;
  private readonly value: number;
  /** Half a unit in the last digit. */
  private readonly rounding: number = 0;
  /** Whether it has so many digits that it was probably printed in full. */
  readonly full: boolean = false;

  constructor(given: unknown) {
    this.text = String(typeof given === 'boolean' ? Number(given) : given)
      .trim()
      .replace('−', '-');
    this.value = Number(this.text.replace(/inf(inity)?$/i, 'Infinity'));
    const [digits, whole, fraction = '', exponent = 0] = DECIMAL.exec(this.text) ?? [];
    if (typeof given === 'object' || (!digits && !/^[+-]?(nan|inf|infinity)$/i.test(this.text))) {
      throw invalid('ERR_INVALID_TYPE', 'identify', 'each of values', 'be a number, or its digits as text', given);
    }
    if (!digits) return;
    this.rounding = Number(`5e${Number(exponent) - fraction.length - 1}`);
    this.full = (whole + fraction).replace(/^0+/, '').length >= 15;
  }

  /** Whether it is this very value. */
  equals(drawn: unknown): boolean {
    if (typeof drawn === 'bigint' && /^-?\d+$/.test(this.text)) return drawn === BigInt(this.text);
    return Number(drawn) === this.value || (Number.isNaN(drawn) && Number.isNaN(this.value));
  }

  /** Whether the value rounds to it, or comes within `slack` of doing so. */
  admits(drawn: unknown, slack: number): boolean {
    const size = Math.abs(this.value);
    const reach = this.rounding + Math.max(slack * Math.max(1, size), Number.EPSILON * size);
    return this.equals(drawn) || (size < Infinity && Math.abs(Number(drawn) - this.value) <= reach);
  }
}
