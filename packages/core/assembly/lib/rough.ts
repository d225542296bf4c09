// Cheap functions for tests that are nearly always far from a tie. They never produce a value.

/** log x for normal x > 0, within 1e-7, and within a relative 1e-7 too. */
export function roughLog(x: f64): f64 {
  const bits = reinterpret<i64>(x);
  const exponent = (bits - 0x3fe6a09e667f3bcd) >> 52;
  const near = reinterpret<f64>(bits - (exponent << 52));
  const s = (near - 1) / (near + 1);
  const z = s * s;
  return f64(exponent) * 0.6931471805599453 + s * (2 + z * (2.0 / 3) + z * z * (0.4 + z * (2.0 / 7)));
}

function square(x: f64): f64 {
  return x * x;
}

/** e^−x, within a relative 2e-8 for x from 0 to 8, and 1e-7 up to 10. */
export function roughDecay(x: f64): f64 {
  const r = x * -0.03125;
  const r2 = r * r;
  const upper = 1.0 / 24 + r * (1.0 / 120) + r2 * (1.0 / 720 + r * (1.0 / 5040));
  const value = 1 + r + r2 * (0.5 + r * (1.0 / 6) + r2 * upper);
  return square(square(square(square(square(value)))));
}

/** The error of {@link crudeLog} is less than this. */
export const CRUDE = 1e-4;

/** log x for normal x > 0, from its high word. For 0 it is −709. */
export function crudeLog(x: f64): f64 {
  const high = i32(reinterpret<i64>(x) >> 32) - 0x3ff00000;
  const f = f64(high & 0xfffff) * (1.0 / 0x100000);
  return f64(high) * (0.6931471805599453 / 0x100000) + (f - f * f) * (0.3041 - 0.1657 * f + 0.05693 * (f * f));
}
