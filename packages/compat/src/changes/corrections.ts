// The corrections that make corrected-1. It is frozen: a further one needs a new stream.
import * as binomial from '../corrected/binomial.js';
import * as gamma from '../corrected/gamma.js';
import * as geometric from '../corrected/geometric.js';
import * as poisson from '../corrected/poisson.js';
import * as ratios from '../corrected/ratios.js';
import * as scaling from '../corrected/scaling.js';
import * as shares from '../corrected/shares.js';
import * as vonmises from '../corrected/vonmises.js';
import * as wald from '../corrected/wald.js';
import * as zipf from '../corrected/zipf.js';
import { CORRECTED } from '../releases.js';
import { type Entry, generator, ON_GAMMA } from './change.js';

export const CORRECTIONS: readonly Entry[] = [
  {
    id: 'gamma-huge-shape',
    since: CORRECTED,
    methods: generator(ON_GAMMA),
    trigger: 'A gamma shape above 1e20, or above 1e6 in float32.',
    effect: 'values and position',
    reason: 'The acceptance test cancels and the values fall on a grid. The law is then a normal with a small skew.',
    alternative: { generator: gamma.hugeShapes },
  },
  {
    id: 'gamma-float32-tiny-shape',
    since: CORRECTED,
    methods: generator('standardGamma'),
    trigger: "dtype 'float32' and a shape below 0.001.",
    effect: 'values and position',
    reason: 'A 24-bit uniform cannot resolve the tail. The variate is drawn in double precision and rounded.',
    alternative: { generator: gamma.tinySingleShapes },
  },
  {
    id: 'gamma-underflow',
    since: CORRECTED,
    methods: generator('gamma chisquare noncentralChisquare'),
    trigger: 'A shape below 0.04 with a scale above 1; df below 0.08.',
    effect: 'values and position',
    reason: 'The variate underflowed to 0 before it was scaled. Its logarithm is drawn instead.',
    alternative: { generator: gamma.scaledBeforeUnderflow },
  },
  {
    id: 'ratio-range',
    since: CORRECTED,
    methods: generator('f noncentralF standardT'),
    trigger: 'Degrees of freedom below 0.08; in f and noncentralF also any parameter above 1e150.',
    effect: 'values and position',
    reason:
      'The two sides of the ratio underflowed or overflowed, giving NaN, 0 or infinity. It is formed from logarithms.',
    alternative: { generator: ratios.ratiosInRange },
  },
  {
    id: 'beta-range',
    since: CORRECTED,
    methods: generator('beta'),
    trigger: 'a below 0.04 with b above 1; a + b above 1e300; a and b below 1e-300.',
    effect: 'values and position',
    reason: 'A gamma underflowed or their sum overflowed, giving 0, and subnormal parameters gave the wrong odds.',
    alternative: { generator: shares.betaInRange },
  },
  {
    id: 'dirichlet-range',
    since: CORRECTED,
    methods: generator('dirichlet'),
    trigger: 'Every alpha below 0.1; a positive alpha below 0.04; a sum above 1e300.',
    effect: 'values and position',
    reason: 'Stick breaking cancelled in 1 - v, and gammas underflowed, so components were 0 too often.',
    alternative: { generator: shares.dirichletInRange },
  },
  {
    id: 'location-scale-overflow',
    since: CORRECTED,
    methods: generator('normal laplace gumbel logistic'),
    trigger: 'A scale above 1e300.',
    effect: 'values',
    reason: 'The scaled variate overflowed even when adding loc would have brought it back.',
    alternative: { generator: scaling.halvedScales },
  },
  {
    id: 'triangular-range',
    since: CORRECTED,
    methods: generator('triangular'),
    trigger: 'right - left above 1e150 or below 1e-140.',
    effect: 'values',
    reason: 'The square of the width overflowed or underflowed. The triangle is rescaled by a power of two.',
    alternative: { generator: scaling.rescaledTriangle },
  },
  {
    id: 'wald-range',
    since: CORRECTED,
    methods: generator('wald'),
    trigger: 'A mean above 1e9 times the scale, above 1e150 or below 1e-150.',
    effect: 'values',
    reason: 'The root cancelled to 0, and the square of the mean left the range of doubles.',
    alternative: { generator: wald.stableWald },
  },
  {
    id: 'vonmises-precision',
    since: CORRECTED,
    methods: generator('vonmises'),
    trigger: 'kappa above 1e4, or mu beyond ±1e6.',
    effect: 'values and position',
    reason:
      'acos near 1 put the angles on a grid, a large mu swamped them, and above a kappa of 1e6 they could lie outside [-π, π].',
    alternative: { generator: vonmises.preciseAngles },
  },
  {
    id: 'poisson-large-mean',
    since: CORRECTED,
    methods: generator('poisson negativeBinomial noncentralChisquare noncentralF'),
    trigger: 'A Poisson mean above 1e10.',
    effect: 'values and position',
    reason:
      'The acceptance test cancelled, and counts carried in doubles lost their low bits. Exact offsets from the mode are drawn.',
    alternative: { generator: poisson.largeMeans },
  },
  {
    id: 'binomial-large-n',
    since: CORRECTED,
    methods: generator('binomial multinomial'),
    trigger: 'n above 1e11; in binomial, with a mean above 30.',
    effect: 'values and position',
    reason:
      'The acceptance test cancelled, and counts carried in doubles lost their low bits. Exact offsets from the mode are drawn.',
    alternative: { generator: binomial.manyTrials },
  },
  {
    id: 'geometric-low-bits',
    since: CORRECTED,
    methods: generator('geometric logseries'),
    trigger: 'geometric with p below 1e-11; logseries with p above 1 - 1e-11.',
    effect: 'values and position',
    reason:
      'Counts carried in doubles lost their low bits, and those past 64 bits were clipped. The low bits are drawn apart, and overflow is an error.',
    alternative: { generator: geometric.exactLowBits },
  },
  {
    id: 'zipf-heavy-tail',
    since: CORRECTED,
    methods: generator('zipf'),
    trigger: 'a below 1.5.',
    effect: 'values and position',
    reason:
      'The acceptance test cancelled for counts above 1e13, which also lost their low bits. An octave is drawn, then an integer in it.',
    alternative: { generator: zipf.byOctaves },
  },
];
