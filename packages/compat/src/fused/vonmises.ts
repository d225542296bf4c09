// Von Mises angles, whose envelope and cosine are fused. Near 1, acos magnifies the last bit of that cosine.
import {
  acceptedAngle,
  bestFisher,
  drawAngles,
  FLAT,
  type Sampler,
  SHARP,
  side,
  wrapped,
} from '@samestream/core/internal';
import { type GeneratorTable, wrappedOnce } from '@samestream/generator/internal';
import { acos, acosAll, cos, cosAll } from '@samestream/math/internal';
import { fuseAll, fused } from './arithmetic.js';

type Vonmises = Sampler<[mu: number, kappa: number]>;

function envelope(kappa: number): number {
  if (kappa < 1e-5) return 1 / kappa + kappa;
  const tau = 1 + Math.sqrt(fused(4 * kappa, kappa, 1));
  const rho = (tau - Math.sqrt(2 * tau)) / (2 * kappa);
  return fused(rho, rho, 1) / (2 * rho);
}

function bent(z: number, r: number): number {
  return fused(r, z, 1) / (r + z);
}

export const fusedBestFisher: Vonmises = {
  draw(source, mu, kappa) {
    if (!(kappa >= FLAT)) return bestFisher.draw(source, mu, kappa);
    const r = envelope(kappa);
    const cosine = bent(cos(acceptedAngle(source, kappa, r, bent)), r);
    return wrapped(side(source) * acos(cosine) + mu);
  },
  fill(block, x, mu, kappa) {
    const { count, steady } = block;
    if (steady && kappa[0] < FLAT) return bestFisher.fill?.(block, x, mu, kappa) === true;
    if (!block.within(kappa, FLAT, SHARP)) return false;
    const [r, sides] = [block.constant(envelope(kappa[0])), block.spare()];
    for (let i = 0; i < count && !steady; i++) r[i] = envelope(kappa[i]);
    drawAngles(block, x, sides, kappa, r, bent);
    cosAll(x, count);
    for (let i = 0; i < count; i++) x[i] = bent(x[i], r[i]);
    acosAll(x, count);
    for (let i = 0; i < count; i++) x[i] = wrapped(sides[i] * x[i] + mu[i]);
    return true;
  },
};

/** Generator's, which above a kappa of 1e6 is a wrapped normal. */
export function fusedVonmises({ standardNormal }: GeneratorTable): Vonmises {
  return {
    draw: (source, mu, kappa) =>
      kappa > 1e6
        ? wrappedOnce(fused(Math.sqrt(1 / kappa), standardNormal.draw(source), mu))
        : fusedBestFisher.draw(source, mu, kappa),
    fill(block, x, mu, kappa) {
      const { count } = block;
      if (block.within(kappa, 0, 1e6)) return fusedBestFisher.fill?.(block, x, mu, kappa) === true;
      if (!block.within(kappa, 1000000.0000000001, Infinity)) return false;
      const spreads = block.spare();
      for (let i = 0; i < count; i++) spreads[i] = Math.sqrt(1 / kappa[i]);
      standardNormal.fill(block, x);
      fuseAll(x, mu, spreads, count);
      for (let i = 0; i < count; i++) x[i] = wrappedOnce(x[i]);
      return true;
    },
  };
}
