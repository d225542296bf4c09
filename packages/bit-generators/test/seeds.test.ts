import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { MT19937, NdArray, PCG64, PCG64DXSM, Philox, SeedSequence, SFC64 } from '../dist/index.js';

test("a SeedSequence has NumPy's pool and state", () => {
  expect(new SeedSequence(0).pool).toEqual(Uint32Array.of(4265667335, 1328953910, 1320288413, 3365567143));
  expect(new SeedSequence([1, 2n ** 70n], { spawnKey: [3], poolSize: 5 }).pool).toEqual(
    Uint32Array.of(1049288671, 441271308, 2332005702, 321050436, 2451700714),
  );
  expect(new SeedSequence(0).state).toEqual({ entropy: 0, spawn_key: [], pool_size: 4, n_children_spawned: 0 });
});

test("a SeedSequence opens from its JSON, and from NumPy's state", () => {
  const seeds = new SeedSequence([1, 2n ** 70n], { spawnKey: [3], poolSize: 5, nChildrenSpawned: 2 });
  const printed = `{'entropy': [1, ${2n ** 70n}], 'spawn_key': (3,), 'pool_size': 5, 'n_children_spawned': 2}`;
  for (const saved of [JSON.stringify({ seeds }), seeds.state, printed]) {
    expect(SeedSequence.fromJSON(saved).state).toEqual(seeds.state);
  }
});

test.each([SeedSequence, PCG64, PCG64DXSM, MT19937, Philox, SFC64])('%o prints in one line', (Kind) => {
  const made = new Kind(Array(1000).fill(7));
  expect(inspect(made)).toBe(String(made));
  expect(String(made)).toMatch(new RegExp(`^${Kind.name}\\(.{9,80}\\)$`));
});

test('an NdArray of one dimension is a seed', () => {
  expect(new PCG64(new NdArray(Float64Array.of(1, 2), [2])).state).toEqual(new PCG64([1, 2]).state);
  expect(() => new PCG64(new NdArray([1, 2], [1, 2]))).toRefuse('ERR_INVALID_TYPE', /flat/);
});
