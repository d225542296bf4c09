import { exponential } from './lib/exponential';
import { both } from './lib/lanes';
import { mapColumn } from './lib/passes';

class Exp {
  @inline first(x: v128, _: usize): v128 {
    return inline.always(exponential(x, both(0), both(0)));
  }
}

export function all(x: usize, count: usize): void {
  mapColumn<Exp>(x, count, x);
}
