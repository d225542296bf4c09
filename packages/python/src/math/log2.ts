// The binary logarithm of the Arm Optimized Routines (Szabolcs Nagy), with the bits that glibc returns on a processor
// with FMA. It is not log(x) / log(2): that is often a unit in the last place away.
import { fma } from '@samestream/math';
import { highWord, log, two } from '@samestream/math/internal';
import { once } from '@samestream/runtime/internal';

/** 1/ln 2, in two parts. */
const SCALE_HIGH = 1.4426950407214463;
const SCALE_LOW = 1.6751713164886512e-10;

const TABLE_SERIES = [
  -0.7213475204444882, 0.4808983469629985, -0.36067375954075914, 0.2885390073180969, -0.2404693555628422,
  0.2061202382173603,
];
const NEAR_SERIES = [
  -0.7213475204444817, 0.48089834696298744, -0.360673760222145, 0.2885390081805197, -0.24044917405728863,
  0.2060992861022954, -0.18033596705327856, 0.1603032746063156, -0.14483316576701266, 0.13046826811283835,
];

/** 1/c for the centre c of each of 64 intervals. */
const INVERSES = [
  1.4463276106642393, 1.4301675812282968, 1.4143648676229383, 1.3989068970611538, 1.3837838957784339, 1.368983882697786,
  1.3544972916324536, 1.3403139676437443, 1.3264249304188642, 1.3128203652112156, 1.299492412370217, 1.28643198385998,
  1.2736319291846832, 1.2610838968062879, 1.248780314313572, 1.2367150450059063, 1.2248804968401878, 1.2132702353497795,
  1.2018780785715362, 1.190697765061355, 1.1797235410550593, 1.1689498986205256, 1.158371137408455, 1.1479820146386086,
  1.1377775576851088, 1.127753150630225, 1.1179037012282074, 1.1082251967632821, 1.098712461056607, 1.0893619091634283,
  1.0801689912316736, 1.071129489697672, 1.0622406576750423, 1.0534977607927976, 1.044897877982342, 1.0364370289499079,
  1.0281122132034575, 1.0199202450036955, 1.0118577522306755, 1.003921649236766, 0.9922480467550775, 0.9770993366178549,
  0.9624059787315814, 0.9481480598286369, 0.9343065931261065, 0.9208633936884979, 0.9078013641840602,
  0.8951048181512927, 0.882758574260473, 0.8707481902241709, 0.8590602881746972, 0.8476822044336688, 0.8366013284053287,
  0.8258064913621258, 0.8152865101579193, 0.8050314363208223, 0.7950310492640542, 0.7852760432487271,
  0.7757575660314712, 0.7664670566588946, 0.7573965608078645, 0.7485380168514022, 0.7398844213755009,
  0.7314286113178112,
];

/** log2(c), which the choice of c makes a multiple of 2^−42, all but exactly. */
const centres = /* @__PURE__ */ once(() =>
  INVERSES.map((inverse) => Math.round((-log(inverse) / log(2)) * two(42)) * two(-42)),
);

/** For 0, and for normal x up to 1. */
export function log2(x: number): number {
  if (x === 0) return -Infinity;
  return x >= 0.9576029777526855 ? nearOne(x - 1) : byTable(x);
}

/** What rounding r·SCALE_HIGH loses of r/ln 2. */
function lostInScaling(r: number): number {
  return fma(r, SCALE_LOW, fma(r, SCALE_HIGH, -r * SCALE_HIGH));
}

/** Four terms of a series, from the one numbered `first`. */
function fourTerms(series: readonly number[], first: number, r: number): number {
  return fma(r * r, fma(r, series[first + 3], series[first + 2]), fma(r, series[first + 1], series[first]));
}

function byTable(x: number): number {
  const offset = highWord(x) - 0x3fe60000;
  const i = (offset >> 14) & 63;
  const k = offset >> 20;
  const r = fma(x * two(-k), INVERSES[i], -1);
  const r2 = r * r;
  const base = k + centres()[i];
  const high = base + r * SCALE_HIGH;
  const low = base - high + r * SCALE_HIGH + lostInScaling(r);
  const series = fma(r2 * r2, fma(r, TABLE_SERIES[5], TABLE_SERIES[4]), fourTerms(TABLE_SERIES, 0, r));
  return fma(r2, series, low) + high;
}

function nearOne(r: number): number {
  if (r === 0) return 0;
  const r2 = r * r;
  const r4 = r2 * r2;
  const head = fma(r, NEAR_SERIES[1], NEAR_SERIES[0]);
  const high = fma(head, r2, r * SCALE_HIGH);
  const low = lostInScaling(r) + fma(head, r2, r * SCALE_HIGH - high);
  return high + fma(r4, fma(r4, fourTerms(NEAR_SERIES, 6, r), fourTerms(NEAR_SERIES, 2, r)), low);
}
