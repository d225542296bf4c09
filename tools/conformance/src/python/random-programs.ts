// Makes programs at random, with arguments of every size and now and then a bad one.
import type { Generator } from '@samestream/generator';
import { big, type Call, type Program, type Value } from './program.js';

type Arguments = Pick<Call, 'args' | 'keywords'>;

export function randomProgram(rng: Generator, id: string): Program {
  const below = (n: number): number => rng.integers(n);
  const oneOf = <T>(...makers: (() => T)[]): T => makers[below(makers.length)]();
  const listOf = <T>(length: number, make: () => T): T[] => Array.from({ length }, make);

  const positive = (): number =>
    oneOf(
      () => 1 + below(3),
      () => rng.uniform(0, 3),
      () => 10 ** rng.uniform(-3, 8),
    );
  const real = (): number => (below(3) === 0 ? -positive() : below(20) === 0 ? 0 : positive());
  const shape = (): number => (below(30) === 0 ? real() : positive());
  /** Often next to a power of two, where the number of bits changes. */
  const natural = (bits: number): bigint => {
    const top = 1n << BigInt(below(bits));
    return below(3) === 0 ? top + BigInt(below(3) - 1) : (top * BigInt(below(2 ** 53))) >> 53n;
  };
  const whole = (n: bigint): Value => (BigInt.asIntN(53, n) === n && below(8) > 0 ? Number(n) : big(n));
  const signed = (): bigint =>
    natural(
      oneOf(
        () => 10,
        () => 56,
        () => 140,
        () => 1100,
      ),
    ) * (below(3) === 0 ? -1n : 1n);
  const text = (): string => String.fromCodePoint(...listOf(below(150), () => below(below(9) === 0 ? 0xd800 : 128)));

  const range = (): Value[] => {
    const [start, step] = [signed(), below(2) === 0 ? signed() : 1n];
    return [start, start + step * natural(70) + BigInt(below(3)), step].map(whole);
  };
  const seed = (): Value[] =>
    oneOf<Value[]>(
      () => [whole(signed())],
      () => [rng.normal() * 10 ** rng.uniform(-30, 12)],
      () => [text(), 1 + below(2)],
      () => [{ bytes: listOf(below(150), () => below(256)) }, 1 + below(2)],
    );

  const makers: Record<string, () => Value[] | Arguments> = {
    seed,
    random: () => [],
    getrandbits: () => [below(150)],
    randbytes: () => [below(20)],
    randrange: () => (below(3) === 0 ? [whole(signed())] : range().slice(0, 2 + below(2))),
    randint: () => range().slice(0, 2),
    choice: () => [{ list: Number(natural(11)) }],
    shuffle: () => [{ list: Number(natural(9)) }, ...(below(5) === 0 ? ['random'] : [])],
    sample() {
      const [n, k] = [below(12), Number(natural(8))];
      return oneOf<Value[] | Arguments>(
        () => [{ list: k * below(14) + below(24) }, k],
        () => [whole(natural(63)), k],
        () => ({ args: [n + 1, k], keywords: { counts: [...listOf(n, () => whole(natural(12))), 1] } }),
      );
    },
    choices() {
      const weights = [...listOf(below(12), () => (below(5) === 0 ? 0 : positive())), positive()];
      const [args, k] = [[{ list: weights.length }], below(20)];
      return oneOf<Arguments>(
        () => ({ args, keywords: { k } }),
        () => ({ args: [...args, weights], keywords: { k } }),
        () => ({ args, keywords: { cumWeights: weights.sort((a, b) => a - b), k } }),
      );
    },
    uniform: () => [real(), real()],
    triangular: () => listOf(below(4), real),
    gauss: () => [real(), real()],
    normalvariate: () => [real(), real()],
    lognormvariate: () => [real(), real()],
    expovariate: () => [real()],
    vonmisesvariate: () => [real(), shape()],
    gammavariate: () => [shape(), shape()],
    // Python overlooks a bad second shape when the first gamma is 0.
    betavariate: () => [shape(), positive()],
    paretovariate: () => [real()],
    weibullvariate: () => [real(), real()],
    binomialvariate() {
      const n = natural(below(2) === 0 ? 12 : 44);
      return [whole(n), below(2) === 0 ? rng.random() : rng.uniform(0, 20) / Number(n + 1n)];
    },
  };

  const calls = listOf(2 + below(8), (): Call => {
    const method = rng.choice(Object.keys(makers));
    const made = makers[method]();
    return { method, ...(Array.isArray(made) ? { args: made } : made), times: method === 'seed' ? 1 : 1 + below(12) };
  });
  return { id, calls: [{ method: 'seed', args: [below(2 ** 32)] }, ...calls, { method: 'random' }] };
}
