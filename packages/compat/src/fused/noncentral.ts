// The noncentral laws, which above one degree of freedom add the square of a shifted normal.
import {
  type Block,
  finishRatio,
  halves,
  isPlainChisquare,
  isShiftedSquare,
  NORMAL,
  type NoncentralParts,
  type Sampler,
  setLinear,
} from '@samestream/core/internal';
import { fuseAll, fused } from './arithmetic.js';

type Chisquare = Sampler<[df: number, nonc: number]>;
type F = Sampler<[dfnum: number, dfden: number, nonc: number]>;

/** x = 2·gamma + (normal + √nonc)². */
function setSquares(x: Float64Array, [gammas, normals]: Float64Array[], nonc: Float64Array, count: number): true {
  for (let i = 0; i < count; i++) x[i] = normals[i] + Math.sqrt(nonc[i]);
  return fuseAll(x, setLinear(gammas, 2, gammas, count), x, count);
}

function addsNoSquare(block: Block, df: Float64Array, nonc: Float64Array): boolean {
  return block.within(nonc, 0, 0) || block.within(df, 0, 1);
}

export function fusedNoncentralChisquare(table: NoncentralParts, usual: Chisquare): Chisquare {
  const { chisquare, standardNormal, standardGamma, inTurn } = table;
  return {
    draw(source, df, nonc) {
      if (!(df > 1 && nonc > 0)) return usual.draw(source, df, nonc);
      const central = chisquare.draw(source, df - 1);
      const shifted = standardNormal.draw(source) + Math.sqrt(nonc);
      return fused(shifted, shifted, central);
    },
    fill(block, x, df, nonc) {
      if (addsNoSquare(block, df, nonc)) return usual.fill?.(block, x, df, nonc) === true;
      if (!isShiftedSquare(block, df, nonc)) return false;
      const variates = [halves(block, df, 1), block.constant(NORMAL)];
      return inTurn(block, variates, standardGamma.draw) && setSquares(x, variates, nonc, block.count);
    },
  };
}

/** A single draw is already built on the fused chi-square. */
export function fusedNoncentralF({ standardGamma, inTurn }: NoncentralParts, usual: F): F {
  return {
    draw: usual.draw,
    fill(block, x, dfnum, dfden, nonc) {
      if (addsNoSquare(block, dfnum, nonc)) return usual.fill?.(block, x, dfnum, dfden, nonc) === true;
      if (!isShiftedSquare(block, dfnum, nonc) || !isPlainChisquare(block, dfden)) return false;
      const variates = [halves(block, dfnum, 1), block.constant(NORMAL), halves(block, dfden)];
      if (!inTurn(block, variates, standardGamma.draw)) return false;
      setSquares(x, variates, nonc, block.count);
      return finishRatio(x, variates[2], dfnum, dfden, block.count);
    },
  };
}
