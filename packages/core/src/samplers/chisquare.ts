// The chi-square law and its relatives, from their definitions. Numerators are drawn first.
import { add, type Whole } from '@samestream/runtime/internal';
import type { Sampler } from './sampler.js';

interface Parts {
  standardNormal: Sampler;
  standardGamma: Sampler<[shape: number]>;
  gamma: Sampler<[shape: number, scale: number]>;
  chisquare: Sampler<[df: number]>;
  poisson: Sampler<[lam: number], Whole>;
  noncentralChisquare: Sampler<[df: number, nonc: number]>;
}

export function chisquare({ gamma }: Parts): Sampler<[df: number]> {
  return {
    draw: (source, df) => gamma.draw(source, df / 2, 2),
    fill: (source, out, df) => gamma.fill?.(source, out, df / 2, 2) ?? false,
  };
}

export function f({ chisquare }: Parts): Sampler<[dfnum: number, dfden: number]> {
  return {
    draw: (source, dfnum, dfden) => (chisquare.draw(source, dfnum) * dfden) / (chisquare.draw(source, dfden) * dfnum),
  };
}

export function standardT({ standardNormal, standardGamma }: Parts): Sampler<[df: number]> {
  return {
    draw: (source, df) =>
      (Math.sqrt(df / 2) * standardNormal.draw(source)) / Math.sqrt(standardGamma.draw(source, df / 2)),
  };
}

/** Above one degree of freedom, one of them carries the noncentrality; otherwise this is a Poisson mixture. */
export function noncentralChisquare({
  standardNormal,
  chisquare,
  poisson,
}: Pick<Parts, 'standardNormal' | 'chisquare' | 'poisson'>): Sampler<[df: number, nonc: number]> {
  return {
    draw(source, df, nonc) {
      if (nonc === 0) return chisquare.draw(source, df);
      if (df > 1) {
        const central = chisquare.draw(source, df - 1);
        const shifted = standardNormal.draw(source) + Math.sqrt(nonc);
        return central + shifted * shifted;
      }
      const pairs = poisson.draw(source, nonc / 2);
      return chisquare.draw(source, df + Number(add(pairs, pairs)));
    },
  };
}

export function noncentralF(table: Parts): Sampler<[dfnum: number, dfden: number, nonc: number]> {
  const { noncentralChisquare, chisquare } = table;
  return {
    draw: (source, dfnum, dfden, nonc) =>
      (noncentralChisquare.draw(source, dfnum, nonc) * dfden) / (chisquare.draw(source, dfden) * dfnum),
  };
}
