// What changes when the compiler fuses. Within one C expression, clang fuses a product that is an operand of + or −,
// and of two such products the left one.
import { fusedBinomial } from '../fused/binomial.js';
import { fusedDoubles } from '../fused/doubles.js';
import { fusedFloat32 } from '../fused/float32.js';
import { fusedZipf } from '../fused/zipf.js';
import { FIRST_FUSED } from '../releases.js';
import { type Entry, generator, legacy, ON_GAMMA } from './change.js';

const WITH_SUMS = 'uniform normal lognormal laplace gumbel logistic wald vonmises';

export const FUSED_FLOAT64: Entry = {
  id: 'fma-float64',
  since: FIRST_FUSED,
  methods: [
    ...generator(WITH_SUMS, ON_GAMMA),
    ...legacy(WITH_SUMS, ON_GAMMA, 'standardNormal randn standardCauchy multivariateNormal'),
  ],
  trigger: "Most arguments, in up to half the draws. Generator's wald is reached only before 2.3.4.",
  effect: 'last bits',
  reason: 'The compiler fuses a multiplication with an addition, as in loc + scale * x, which rounds once, not twice.',
  alternative: fusedDoubles,
};

export const FUSED_CHANGES: readonly Entry[] = [
  FUSED_FLOAT64,
  {
    id: 'fma-float32',
    since: FIRST_FUSED,
    methods: generator('standardGamma standardNormal standardExponential'),
    trigger: "dtype 'float32': the last bits of many gammas, and very rarely whether a trial is accepted.",
    effect: 'values and position',
    reason: 'The compiler fuses in single precision too, where one rounding less can turn a close test.',
    alternative: fusedFloat32,
  },
  {
    id: 'fma-binomial-hat',
    since: FIRST_FUSED,
    methods: [...generator('binomial multinomial'), ...legacy('binomial multinomial')],
    trigger: 'A mean above 30, for some n and p: chiefly where (n + 1)·p is a whole number.',
    effect: 'values and position',
    reason: 'The mode and the width of the hat are fused sums rounded down, so either can differ by 1.',
    alternative: fusedBinomial,
  },
  {
    id: 'fma-zipf',
    since: FIRST_FUSED,
    methods: generator('zipf'),
    trigger: 'From 2.1 on, with a below about 1.4, in very large counts.',
    effect: 'values and position',
    reason: 'The uniform behind a proposal is a fused sum, and a high power magnifies its last bit.',
    alternative: fusedZipf,
  },
];
