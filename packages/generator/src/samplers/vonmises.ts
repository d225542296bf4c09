import { bestFisher, type Sampler } from '@samestream/core/internal';

/** Above a kappa of 1e6 the law is taken to be normal. The angle is then wrapped by one turn at most. */
export function vonmises({ standardNormal }: { standardNormal: Sampler }): Sampler<[mu: number, kappa: number]> {
  return {
    draw(source, mu, kappa) {
      if (!(kappa > 1e6)) return bestFisher.draw(source, mu, kappa);
      return wrappedOnce(mu + Math.sqrt(1 / kappa) * standardNormal.draw(source));
    },
  };
}

export function wrappedOnce(angle: number): number {
  if (angle < -Math.PI) return angle + 2 * Math.PI;
  return angle > Math.PI ? angle - 2 * Math.PI : angle;
}
