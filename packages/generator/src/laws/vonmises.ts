// Von Mises angles by Best and Fisher's method. Above a kappa of 1e6 the law is taken to be normal, and the angle is
// wrapped by one turn at most.
import { bestFisher, type Law, parameter, type Sampler, type Variate } from '@samestream/core/internal';

export function wrappedOnce(angle: number): number {
  if (angle < -Math.PI) return angle + 2 * Math.PI;
  return angle > Math.PI ? angle - 2 * Math.PI : angle;
}

function nearlyNormal(z: number, mu: number, kappa: number): number {
  return wrappedOnce(mu + Math.sqrt(1 / kappa) * z);
}

export const vonmises: Law<{ standardNormal: Variate }, Sampler<[mu: number, kappa: number]>> = {
  parameters: [/* @__PURE__ */ parameter('mu', 'any'), /* @__PURE__ */ parameter('kappa', 'unsigned')],
  build: ({ standardNormal }) => ({
    draw: (source, mu, kappa) =>
      kappa > 1e6 ? nearlyNormal(standardNormal.draw(source), mu, kappa) : bestFisher.draw(source, mu, kappa),
    fill(block, x, mu, kappa) {
      if (block.within(kappa, 0, 1e6)) return bestFisher.fill?.(block, x, mu, kappa) === true;
      if (!block.within(kappa, 1000000.0000000001, Infinity)) return false;
      standardNormal.fill(block, x);
      for (let i = 0; i < block.count; i++) x[i] = nearlyNormal(x[i], mu[i], kappa[i]);
      return true;
    },
  }),
};
