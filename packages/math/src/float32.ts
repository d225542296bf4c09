// Single-precision functions with glibc's bits: logf, expf and powf after the Arm Optimized Routines, which work in
// double precision and round once, and log1pf after fdlibm, which rounds every operation.
import { half, highWord, nearest, two } from './bits.js';
import { fma } from './fma.js';
import { powWithEdges } from './pow.js';
import { EXP_SCALE, FLOAT_CENTRE, FLOAT_CENTRE_LOG2, FLOAT_INVERSE } from './tables.js';

const f32 = Math.fround;
const SMALLEST = 1.401298464324817e-45;

/** Fusing changes no result of this function, for any float. */
export function logf(x: number): number {
  if (!(x > 0)) return x === 0 ? -Infinity : NaN;
  if (x === Infinity) return x;
  const offset = highWord(x) - 0x3fe66000;
  const i = (offset >> 16) & 15;
  const k = offset >> 20;
  const r = x * half(k) * FLOAT_INVERSE[i] - 1;
  const r2 = r * r;
  const series = r2 * -0.25089342214237154 + (r * 0.333456765744066 - 0.4999997485802103);
  return f32(r2 * series + (r + (k * 0.6931471805599453 + FLOAT_CENTRE[i])));
}

/** 2^(n/32) times a cubic in r. */
function scaledCubic(n: number, r: number, c3: number, c2: number, c1: number): number {
  return f32(fma(fma(r, c3, c2), r * r, fma(r, c1, 1)) * (EXP_SCALE[(n & 31) * 4] * two(n >> 5)));
}

export function expf(x: number): number {
  if (!(x <= 88.72283172607422)) return x + Infinity;
  if (x < -103.27892303466797) return x < -103.97207641601562 ? 0 : SMALLEST;
  const n = fma(x, 46.16624130844683, 0x18000000000000) - 0x18000000000000;
  const r = fma(x, 46.16624130844683, -n);
  return scaledCubic(n, r, 1.6938359250920212e-6, 0.00023459809789509004, 0.021660849396613134);
}

export function powf(x: number, y: number): number {
  return (x > 0 && x < Infinity && quickPowf(x, y)) || powWithEdges(x, y, positivePowf);
}

/** {@link positivePowf} unfused, which moves its last double by under 2e-12, or 0 if that could change the float. */
function quickPowf(x: number, y: number): number {
  const offset = highWord(x) - 0x3fe66000;
  const i = (offset >> 16) & 15;
  const k = offset >> 20;
  const u = x * half(k) * FLOAT_INVERSE[i] - 1;
  const u2 = u * u;
  const cubic =
    u2 * (u * 0.480898481472577 - 0.7213474675006291) + (u * 1.4426950408774342 + (k + FLOAT_CENTRE_LOG2[i]));
  const exponent = y * ((u * 0.288457581109214 - 0.36092606229713164) * (u2 * u2) + cubic);
  const n = nearest(32 * exponent);
  const r = exponent - n / 32;
  if (!(Math.abs(exponent) < 125 && Math.abs(r) < 0.01562499)) return 0;
  const growth = (r * 0.05550361559341535 + 0.2402284522445722) * (r * r) + (r * 0.6931471806916203 + 1);
  const value = growth * (EXP_SCALE[(n & 31) * 4] * two(n >> 5));
  return f32(value * (1 + 1e-11)) === f32(value * (1 - 1e-11)) ? f32(value) : 0;
}

function positivePowf(x: number, y: number): number {
  const offset = highWord(x) - 0x3fe66000;
  const i = (offset >> 16) & 15;
  const k = offset >> 20;
  const u = fma(x * half(k), FLOAT_INVERSE[i], -1);
  const u2 = u * u;
  const linear = fma(u, 1.4426950408774342, k + FLOAT_CENTRE_LOG2[i]);
  const cubic = fma(u2, fma(u, 0.480898481472577, -0.7213474675006291), linear);
  const exponent = y * fma(fma(u, 0.288457581109214, -0.36092606229713164), u2 * u2, cubic);
  if (exponent > 127.99999995700433) return Infinity;
  if (exponent < -149) return exponent <= -150 ? 0 : SMALLEST;
  const n = nearest(32 * exponent);
  return scaledCubic(n, exponent - n / 32, 0.05550361559341535, 0.2402284522445722, 0.6931471806916203);
}

const SERIES = [
  0.14798198640346527, 0.15313838422298431, 0.18183572590351105, 0.2222219854593277, 0.2857142984867096,
  0.4000000059604645, 0.6666666865348816,
];

/** log(1 + f) − f + f²/2. */
function series(f: number, halfSquare: number): number {
  const s = f32(f / f32(2 + f));
  const z = f32(s * s);
  let sum = 0;
  for (const coefficient of SERIES) sum = f32(z * f32(coefficient + sum));
  return f32(s * f32(halfSquare + sum));
}

function unscaled(f: number): number {
  const halfSquare = f32(0.5 * f * f);
  return f32(f - f32(halfSquare - series(f, halfSquare)));
}

const single = /* @__PURE__ */ new Float32Array(1);
const pattern = /* @__PURE__ */ new Int32Array(single.buffer);

function bitsOf(x: number): number {
  single[0] = x;
  return pattern[0];
}

export function log1pf(x: number): number {
  if (!(x > -1)) return x === -1 ? -Infinity : NaN;
  const size = Math.abs(x);
  if (size < 5.551115123125783e-17 || x === Infinity) return x;
  if (size < 1.862645149230957e-9) return f32(x - f32(x * x) * 0.5);
  if (bitsOf(size) < (x > 0 ? 0x3ed413d7 : 0x3e95f620)) return unscaled(x);

  const huge = x >= 0x20000000000000;
  const sum = huge ? x : f32(1 + x);
  const lost = huge ? 0 : f32(f32(sum >= 2 ? 1 - f32(sum - x) : x - f32(sum - 1)) / sum);
  const fraction = bitsOf(sum) & 0x7fffff;
  const k = (bitsOf(sum) >> 23) - (fraction >= 0x3504f7 ? 126 : 127);
  const f = sum * half(k) - 1;
  if (k === 0) return unscaled(f);
  const high = f32(k * 0.6931381225585938);
  const low = f32(f32(k * 9.05800061445916e-6) + lost);
  if (f === 0) return f32(high + low);
  const halfSquare = f32(0.5 * f * f);
  const shortfall =
    fraction === 0 || fraction >= 0x7ffffd
      ? f32(f32(1 - f32(SERIES[6] * f)) * halfSquare) - low
      : halfSquare - f32(low + series(f, halfSquare));
  return f32(high - f32(f32(shortfall) - f));
}
