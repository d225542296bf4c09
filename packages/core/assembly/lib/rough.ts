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

/** e^−x, within a relative 2e-8 for x from 0 to 8, and 1e-7 up to 10. */
export function roughDecay(x: f64): f64 {
  const r = x * -0.03125;
  const r2 = r * r;
  const upper = 1.0 / 24 + r * (1.0 / 120) + r2 * (1.0 / 720 + r * (1.0 / 5040));
  let value = 1 + r + r2 * (0.5 + r * (1.0 / 6) + r2 * upper);
  for (let i = 0; i < 5; i++) value *= value;
  return value;
}
