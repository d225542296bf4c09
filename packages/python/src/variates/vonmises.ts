// Best and Fisher, "Efficient simulation of the von Mises distribution" (1979). The last bit of the arc cosine may not
// be glibc's, so the angle is Python's within 1e-9. It takes the same uniforms.
import { acos, cos, exp } from '@samestream/math/internal';
import { invalid, type Source } from '@samestream/runtime/internal';
import type { Twister } from '../twister.js';

const TURN = 2 * Math.PI;

export function vonmises(source: Twister, mu: number, kappa: number): number {
  if (Number.isNaN(kappa)) {
    throw invalid('ERR_NO_ANSWER', 'vonmisesvariate', 'kappa', 'be a number, or Python never returns', kappa);
  }
  if (kappa <= 1e-6) return TURN * source.double();
  return source.attempt(() => {
    const cosine = drawCosine(source, kappa);
    if (Math.abs(cosine) > 1) {
      const rule = 'be small enough that rounding does not push a cosine past 1, where Python raises an exception';
      throw invalid('ERR_OUT_OF_RANGE', 'vonmisesvariate', 'kappa', rule, kappa);
    }
    const angle = (source.double() > 0.5 ? mu + acos(cosine) : mu - acos(cosine)) % TURN;
    return angle < 0 ? angle + TURN : angle + 0;
  });
}

/** The cosine of the distance from the mean. */
function drawCosine(source: Source, kappa: number): number {
  const half = 0.5 / kappa;
  const envelope = half + Math.sqrt(1 + half * half);
  const inverse = 1 / envelope;
  for (;;) {
    const z = cos(Math.PI * source.double());
    const gap = z / (envelope + z);
    const u = source.double();
    if (u < 1 - gap * gap || u <= (1 - gap) * exp(gap)) return (inverse + z) / (1 + inverse * z);
  }
}
