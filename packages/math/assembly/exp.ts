import { exponential } from './lib/exponential';
import { both } from './lib/lanes';
import { mapColumn } from './lib/passes';

/** There is no second pass: the few values left cost TypeScript little, and the module stays small. */
class Exp {
  @inline first(x: v128, _: v128): v128 {
    return inline.always(exponential(x, both(0), both(0), false));
  }
}

export function all(x: usize, count: usize): void {
  mapColumn<Exp>(x, count, x);
}
