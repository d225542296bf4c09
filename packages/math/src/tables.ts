// Tables of the Arm Optimized Routines (Szabolcs Nagy), as glibc 2.36 holds them. Those that have a definition are
// computed from it, in whole numbers of 2^−128 where a double is too short.
import { two } from './bits.js';

const ONE = 0x100000000000000000000000000000000n;

/** The middle of the i-th of 128 intervals that span a factor of two. They are twice as wide above 1 as below. */
function middle(start: number, i: number): number {
  const z = start + (i + 0.5) / 256;
  return z < 1 ? z : 2 * z - 1;
}

/** The authors' search moved each inverse by this many units of 2^−53, to where its logarithm is short. */
const NUDGES = [
  -46284764, -115287508, -468669678, -249329608, 38090024, -246646796, -1002326510, 684959852, -469186612, 114842368,
  1027234976, -481782956, 170339482, 57318300, 568107598, 685126114, -136840918, -692289424, -180227532, -928045960,
  570685416, -979097650, 752109696, 94795624, -847275702, -521977068, 672214042, 896483156, 308354710, 895786768,
  482455110, -841273428, -436853460, -193753368, -411670436, -736356396, -690257420, -1020569004, 963527462, 418672224,
  858672620, 30978658, 884706354, -835668660, 146366742, 1030465360, 1015969072, 167574550, 660819904, 303193368,
  755488408, 396605714, 429596542, -691915432, 712326214, 431020044, -459795920, -263419452, 430427236, -929038414,
  -665643992, 771561040, -800689572, 512416278, 956713054, 691440674, 256933754, 435031502, -324096686, 590255160,
  -471785550, -138738694, 187333682, -545720260, 183830348, 58036118, 517786458, 772018560, -483266014, 136798762,
  386341370, 408940642, 65060217, -120872168, 189498853, -32395328, -49955913, 154042178, -346113480, 148348366,
  -396488327, -427431396, 107119491, -500798201, 212184347, 305888811, -330297730, -91422864, 6707636, 273897542,
  -512931067, -500150233, 485589437, -280752730, 106848032, 30953893, -291342514, -408884927, 149302919, -107851081,
  225432558, 460497078, -452391632, -490679353, 508304210, 493208081, 336502878, 526975298, -457361038, -312310462,
  -365194252, -421357131, 362015322, 310793228, -441535439, -69145545, -528727990, 433364383,
];

/** 1/c for the centre c of each of 128 intervals. */
export const LOG_INVERSE: Float64Array = /* @__PURE__ */ Float64Array.from(
  NUDGES,
  (nudge, i) => 1 / middle(0.6875, i) + nudge * two(-53),
);

/** −log of an inverse, to the nearest multiple of 2^−43, by the series of atanh. */
function shortLog(inverse: number): number {
  const s = (1 - inverse) / (1 + inverse);
  let series = 0;
  for (let n = 23; n > 0; n -= 2) series = series * s * s + 1 / n;
  return Math.round(2 * s * series * 0x80000000000) / 0x80000000000;
}

/** log c. */
export const LOG_CENTRE: Float64Array = /* @__PURE__ */ LOG_INVERSE.map(shortLog);

function rootsOfTwo(): bigint[] {
  const roots = [ONE];
  for (let j = 1; j < 128; j++) roots.push((roots[j - 1] * 0x10163da9fb33356d84a66ae336dcdfa40n) / ONE);
  return roots;
}
const ROOTS = /* @__PURE__ */ rootsOfTwo();

/** 2^(j/128), rounded. */
export const EXP_SCALE: Float64Array = /* @__PURE__ */ Float64Array.from(ROOTS, (root) => Number(root) * two(-128));

/** What that rounding lost, relative to the scale. */
export const EXP_TAIL: Float64Array = /* @__PURE__ */ Float64Array.from(
  ROOTS,
  (root) => Number((root * ONE) / BigInt(Number(root)) - ONE) * two(-128),
);

/** 1/c, cut to 8 bits so that products with it are exact. */
export const POW_INVERSE: Float64Array = /* @__PURE__ */ Float64Array.from({ length: 128 }, (_, i) => {
  const centre = middle(0.7057290077209473, i);
  const grid = centre < 1 ? 128 : 256;
  return Math.round(grid / centre) / grid;
});

/** log c, high part. */
export const POW_CENTRE: Float64Array = /* @__PURE__ */ POW_INVERSE.map(shortLog);

/** log(a/b) = 2·atanh((a − b)/(a + b)). */
function longLog(a: bigint, b: bigint): bigint {
  let sum = 0n;
  let power = (2n * ONE * (a - b)) / (a + b);
  for (let n = 1n; power !== 0n; n += 2n) {
    sum += power / n;
    power = (power * (a - b) * (a - b)) / ((a + b) * (a + b));
  }
  return sum;
}

/** Each logarithm comes from the one before, so that its series is short. */
function logsOfCentres(inverses: Float64Array): bigint[] {
  let [previous, sum] = [ONE, 0n];
  return Array.from(inverses, (inverse) => {
    const next = BigInt(inverse * two(128));
    sum = inverse === 1 ? 0n : sum + longLog(previous, next);
    previous = next;
    return sum;
  });
}

/** log c, low part. */
export const POW_CENTRE_LOW: Float64Array = /* @__PURE__ */ Float64Array.from(
  /* @__PURE__ */ logsOfCentres(POW_INVERSE),
  (long, i) => Number(long - BigInt(POW_CENTRE[i] * two(128))) * two(-128),
);

/** 1/c for the 16 intervals of the single-precision functions. */
export const FLOAT_INVERSE: Float64Array = /* @__PURE__ */ new Float64Array([
  1.398907162146528, 1.3403141896637998, 1.286432210124115, 1.2367150214269895, 1.1906977166711752, 1.1479821020556429,
  1.1082251448272158, 1.0711297413057381, 1.036437278977283, 1, 0.9492859795739057, 0.8951049428609004,
  0.8476821620351103, 0.8050314851692001, 0.7664671008843108, 0.731428603316328,
]);

const FLOAT_LOGS = /* @__PURE__ */ logsOfCentres(FLOAT_INVERSE);

/** log c. */
export const FLOAT_CENTRE: Float64Array = /* @__PURE__ */ Float64Array.from(
  FLOAT_LOGS,
  (long) => Number(long) * two(-128),
);

/** log2 c. */
export const FLOAT_CENTRE_LOG2: Float64Array = /* @__PURE__ */ Float64Array.from(
  FLOAT_LOGS,
  (long) => Number((long * ONE) / 0xb17217f7d1cf79abc9e3b39803f2f6afn) * two(-128),
);
