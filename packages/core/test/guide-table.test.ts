import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countUpTo, GuideTable } from '../dist/picks/guide-table.js';

test('a guide table finds what a plain count finds, at the entries themselves too', () => {
  const unit = fc.oneof(
    fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true }),
    fc.nat(63).map((k) => k / 64),
  );
  fc.assert(
    fc.property(fc.array(unit, { minLength: 1 }), fc.array(unit), (entries, others) => {
      const sums = Float64Array.from(entries).sort();
      const guide = new GuideTable(sums);
      for (const u of [...entries, ...others]) {
        const count = entries.filter((entry) => entry <= u).length;
        expect([guide.countUpTo(u), countUpTo(sums, u)]).toEqual([count, count]);
      }
    }),
  );
});
