import { MIN_NORMAL } from '../src/constants/double';
import { NEAR_END, NEAR_START } from '../src/constants/log';
import { only, within } from './lib/lanes';
import { byTable, nearOne } from './lib/logarithm';
import { mapColumn } from './lib/passes';

class Log {
  @inline first(x: v128, _: usize): v128 {
    const tabulated = v128.andnot(within(x, MIN_NORMAL, Infinity), within(x, NEAR_START, NEAR_END));
    return only(tabulated, inline.always(byTable(x)));
  }

  @inline second(x: v128): v128 {
    return only(within(x, NEAR_START, NEAR_END), nearOne(x));
  }
}

export function all(x: usize, count: usize): void {
  mapColumn<Log>(x, count, x);
}
