import { defaultRng } from '@samestream/generator';
import { RandomState, random } from '@samestream/legacy';
import { expect, test } from 'vitest';
import { checkUpgrade, pin } from '../dist/index.js';

// numpy.random.seed(0), and then numpy.random.rand(2)
const FROM_ZERO = [0.5488135039273248, 0.7151893663724195];

function detached({ random: { seed, rand, ranf } }) {
  seed(0);
  return [rand(), ranf()];
}

test.each(['1.16', '2.2+fma', 'corrected-1'])('the random of %s works detached, and keeps its pin', (id) => {
  const np = pin(id);
  expect(detached(np)).toEqual(FROM_ZERO);
  expect(np.random).toBeInstanceOf(np.RandomState);
  expect(np.random.clone().toJSON().stream).toBe(np.id);
});

test('checkUpgrade follows detached methods', () => {
  const report = checkUpgrade({ from: '1.20', to: '1.21' }, (np) => {
    expect(detached(np)).toEqual(FROM_ZERO);
    expect(np.random).toBeInstanceOf(RandomState);
    const { rayleigh } = np.random;
    rayleigh(1, 1000);
  });
  expect(report.call.method).toBe('RandomState.rayleigh');
});

test('a Generator can share the bits of random', () => {
  const rng = defaultRng(random);
  random.seed(0);
  expect([rng.random(), random.rand()]).toEqual(FROM_ZERO);
});
