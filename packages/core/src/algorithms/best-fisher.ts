// Von Mises angles, after Best and Fisher, "Efficient simulation of the von Mises distribution" (1979). Each trial
// takes two uniforms, and one more picks the side. The envelope collapses as kappa nears 1e16.

import { acosAll, acosOfOne, cos, cosAll, exp, log } from '@samestream/math/internal';
import { BLOCK, memory, noAnswer, type Source } from '@samestream/runtime/internal';
import { addAll, divideAll, multiplyAll, setLinear } from '../block/arithmetic.js';
import type { Block } from '../block/block.js';
import { uniforms } from '../block/uniforms.js';
import type { Sampler } from '../law.js';
import { borderVerdict, traceBorder } from './border.js';
import { roughCos } from './rough.js';

const MAX_TRIALS = 2e6;

/** Up to this kappa, rough functions can judge a trial. */
export const SHARP = 1e7;

function envelope(kappa: number): number {
  if (kappa < 1e-5) return 1 / kappa + kappa;
  const tau = 1 + Math.sqrt(1 + 4 * kappa * kappa);
  const rho = (tau - Math.sqrt(2 * tau)) / (2 * kappa);
  return (1 + rho * rho) / (2 * rho);
}

export function wrapped(angle: number): number {
  const shifted = Math.abs(angle) + Math.PI;
  // Within two turns the remainder is one exact subtraction, which is far quicker.
  const rest = shifted < 4 * Math.PI ? shifted - 2 * Math.PI * Number(shifted >= 2 * Math.PI) : shifted % (2 * Math.PI);
  return (rest - Math.PI) * (1 - 2 * Number(angle < 0));
}

/** The cosine of the variate that the envelope `r` gives for the cosine `z` of a uniform angle. */
function bent(z: number, r: number): number {
  return (1 + r * z) / (r + z);
}

function isAccepted(angle: number, u: number, kappa: number, r: number, bend: typeof bent): boolean {
  // The test is u·e^x ≤ 1 + x. A cubic is below e^x, and up to x = 2 falls short by less than 0.07·x⁴.
  const x = kappa * (r - bent(roughCos(angle), r)) - 1;
  const least = u * (1 + x + x * x * (0.5 + x * (1 / 6))) - x;
  const surely = Number(least + u * 0.07 * (x * x) * (x * x) < 0.999999) & Number(x < 2);
  if (kappa <= SHARP && surely | Number(least > 1.000001)) return surely === 1;
  return isExactlyAccepted(angle, u, kappa, r, bend);
}

function isExactlyAccepted(angle: number, u: number, kappa: number, r: number, bend: typeof bent): boolean {
  const c = kappa * (r - bend(cos(angle), r));
  return c * (2 - c) - u >= 0 || log(c / u) + 1 - c >= 0;
}

/** The uniform angle of the first trial that is accepted. `bend` only settles close tests. */
export function acceptedAngle(source: Source, kappa: number, r: number, bend = bent): number {
  for (let trial = 0; trial < MAX_TRIALS && r !== 1 && !Number.isNaN(r); trial++) {
    const angle = Math.PI * source.double();
    if (isAccepted(angle, source.double(), kappa, r, bend)) return angle;
  }
  throw noAnswer('Generator.vonmises of numpy-1.21 or later');
}

export function side(source: Source): number {
  return 1 - 2 * Number(source.double() < 0.5);
}

/** {@link acceptedAngle} and {@link side} for a block in which no kappa is above SHARP. */
export function drawAngles(
  block: Block,
  x: Float64Array,
  sides: Float64Array,
  kappa: Float64Array,
  r: Float64Array,
  bend = bent,
): void {
  const { source, count } = block;
  const { cells } = memory();
  const height = (u: number): number => {
    const c = kappa[0] * (r[0] - bent(cos(Math.PI * u), r[0]));
    return -c * exp(1 - c);
  };
  // Where this border turns, it passes the ends of its step by less than 1e-5.
  const traced = block.steady && traceBorder(block, kappa[0], -1, height, []);
  const batch = block.spare();
  for (let i = 0, at = 0, end = 0; i < count; ) {
    if (at === end) {
      // Each value takes at least three uniforms. A trial that runs past them takes the rest from the source.
      at = 0;
      end = Math.min(BLOCK, 3 * (count - i));
      uniforms(source, batch, end);
    }
    const u = batch[at++];
    const v = at < end ? batch[at++] : source.double();
    x[i] = Math.PI * u;
    const verdict = traced ? borderVerdict(cells, u, -v) : 0;
    if (verdict < 0 || (verdict === 0 && !isAccepted(x[i], v, kappa[i], r[i], bend))) continue;
    sides[i++] = at < end ? 1 - 2 * Number(batch[at++] < 0.5) : side(source);
  }
}

/** Below this kappa the law is taken to be uniform. */
export const FLAT = 1e-8;

export const bestFisher: Sampler<[mu: number, kappa: number]> = {
  draw(source, mu, kappa) {
    if (Number.isNaN(kappa)) return NaN;
    if (kappa < FLAT) return Math.PI * (2 * source.double() - 1);
    const r = envelope(kappa);
    const offset = acosOfOne(bent(cos(acceptedAngle(source, kappa, r)), r));
    return wrapped(side(source) * offset + mu);
  },
  fill(block, x, mu, kappa) {
    const { source, count, steady } = block;
    if (steady && kappa[0] < FLAT) {
      uniforms(source, x, count);
      setLinear(x, Math.PI, setLinear(x, 2, x, count, -1), count);
      return true;
    }
    if (!block.within(kappa, FLAT, SHARP)) return false;
    const [r, sides] = [block.constant(envelope(kappa[0])), block.spare()];
    for (let i = 0; i < count && !steady; i++) r[i] = envelope(kappa[i]);
    drawAngles(block, x, sides, kappa, r);
    cosAll(x, count);
    const sums = addAll(block.copy(r), x, count);
    multiplyAll(x, r, count);
    divideAll(setLinear(x, 1, x, count, 1), sums, count);
    acosAll(x, count);
    for (let i = 0; i < count; i++) x[i] = wrapped(sides[i] * x[i] + mu[i]);
    return true;
  },
};
