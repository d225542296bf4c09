// Runs a program on two streams at once. The program sees the objects of the first; each has a twin on the second,
// and every call is made on both. Nothing is recorded, so a program of any length runs in the memory that it needs.
import { copySeedSequence, isBitGenerator, isSeedSequence, systemEntropy } from '@samestream/bit-generators/internal';
import { once, quietly } from '@samestream/runtime/internal';
import type { Pin } from '../pin.js';
import { invoke, isDrawing, type Outcome, outcomeOf } from './blame.js';
import { spareArguments } from './values.js';

export type Twins = readonly [first: object, second: object];

export interface Step {
  /** What the method was called on. A constructor or a function has none. */
  readonly targets: Twins | undefined;
  readonly method: string;
  readonly args: unknown[];
}

export interface Observer {
  /** Once true, the second stream is left behind. */
  readonly done: boolean;
  /** Called before a step. What it gives is called after it. */
  watch(step: Step): (first: Outcome, second: Outcome) => void;
}

export function isOurs(value: unknown): value is object {
  return isDrawing(value) || isBitGenerator(value) || isSeedSequence(value);
}

/** Gives both calls the same system entropy, so that unseeded generators can be compared too. */
function withSameEntropy(first: () => unknown, second: () => unknown): [Outcome, Outcome] {
  const { draw } = systemEntropy;
  const drawn: bigint[] = [];
  try {
    systemEntropy.draw = (words) => drawn[drawn.push(draw(words)) - 1];
    const outcome = outcomeOf(first);
    systemEntropy.draw = (words) => drawn.shift() ?? draw(words);
    return [outcome, quietly(() => outcomeOf(second))];
  } finally {
    systemEntropy.draw = draw;
  }
}

type Callable = (...args: unknown[]) => unknown;

export class Lockstep {
  private readonly twins = new WeakMap<object, Twins>();
  private readonly proxies = new WeakMap<object, object>();

  constructor(
    private readonly from: Pin,
    private readonly to: Pin,
    private readonly observer: Observer,
  ) {}

  /** What the program is given in place of a pin. */
  api(): Pin {
    const { from, to } = this;
    const names = Object.keys(from).filter((name) => name !== 'id' && name !== 'random') as (keyof Pin)[];
    const api = Object.fromEntries(names.map((name) => [name, this.wrap(from[name], to[name])])) as unknown as Pin;
    const shared = once(() => new api.RandomState());
    return {
      ...api,
      id: from.id,
      get random() {
        return shared();
      },
    };
  }

  private wrap(first: unknown, second: unknown): unknown {
    if (Array.isArray(first) && isOurs(first[0]))
      return first.map((item, i) => this.wrap(item, (second as unknown[])?.[i]));
    if (!isOurs(first) && typeof first !== 'function') return first;
    const twins = [first, second ?? first] as Twins;
    const proxy = this.proxies.get(first) ?? new Proxy(first, this.handler(twins));
    this.proxies.set(first, proxy);
    this.twins.set(proxy, twins);
    return proxy;
  }

  private handler(twins: Twins): ProxyHandler<object> {
    const { name } = twins[0] as Callable;
    return {
      construct: (_, args) =>
        this.run({ targets: undefined, method: name, args }, (side, given) =>
          Reflect.construct(twins[side] as Callable, given),
        ) as object,
      apply: (_, _this, args) =>
        this.run({ targets: undefined, method: 'defaultRng', args }, (side, given) =>
          (twins[side] as Callable)(...given),
        ),
      set: (_, key, value) => twins.every((twin) => Reflect.set(twin, key, value)),
      get: (_, key) => {
        const [first, second] = twins.map((twin) => Reflect.get(twin, key) as unknown);
        if (key === 'prototype' || key === 'constructor' || typeof key === 'symbol') return first;
        if (typeof first !== 'function') return this.wrap(first, second);
        return (...args: unknown[]) => {
          const result = this.run({ targets: twins, method: key, args }, (side, given) =>
            invoke(twins[side], key, given),
          );
          return key === 'shuffle' ? undefined : result;
        };
      },
    };
  }

  private run(step: Step, call: (side: 0 | 1, args: unknown[]) => unknown): unknown {
    const args = step.args.map((arg) => this.sideOf(arg, 0));
    if (this.observer.done) return call(0, args);
    const twinArgs = spareArguments(step.method, step.args).map((arg) =>
      step.method === 'fromJSON' ? this.relabelled(arg) : this.sideOf(arg, 1),
    );
    const report = this.observer.watch({ ...step, args });
    const [first, second] = withSameEntropy(
      () => call(0, args),
      () => call(1, twinArgs),
    );
    report(first, second);
    if (first.threw) throw first.value;
    return step.method === 'choice' ? first.value : this.wrap(first.value, second.value);
  }

  /** A bit generator or seed sequence that the program made without the pin gets a copy as its twin. */
  private sideOf(arg: unknown, side: 0 | 1): unknown {
    if (!isOurs(arg)) return arg;
    if (!this.twins.has(arg))
      this.twins.set(arg, [arg, isSeedSequence(arg) ? copySeedSequence(arg) : (arg as { clone(): object }).clone()]);
    return this.twins.get(arg)?.[side];
  }

  private relabelled(snapshot: unknown): unknown {
    const text = typeof snapshot === 'string' ? snapshot : JSON.stringify(snapshot);
    return text?.replaceAll(`"${this.from.id}"`, `"${this.to.id}"`);
  }
}
