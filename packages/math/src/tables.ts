// Tables of the Arm Optimized Routines (Szabolcs Nagy), as glibc 2.36 holds them. Those that have a definition are
// computed from it, in whole numbers of 2^−128 where a double is too short.
import { two } from './bits.js';

const ONE = 0x100000000000000000000000000000000n;

/** The middle of the i-th of 128 intervals that span a factor of two. They are twice as wide above 1 as below. */
function middle(start: number, i: number): number {
  const z = start + (i + 0.5) / 256;
  return z < 1 ? z : 2 * z - 1;
}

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

/** To the nearest multiple of 2^−43. */
function shortened(long: bigint): number {
  return Math.round(Number(long) * two(-85)) * two(-43);
}

/** The authors' search moved each centre by this many units of 2^−43 in its logarithm, to where 1/c is a double. */
const NUDGES = [
  31163, 78062, 319128, 170725, -26227, 170770, 697802, -479470, 330219, -81265, -730817, 344598, -122486, -41435,
  -412844, -500495, 100486, 511009, 133721, 692112, -427779, 737655, -569511, -72143, 648036, 401224, -519269, -695932,
  -240549, -702225, -380047, 665910, 347458, 154844, 330569, 594099, 559539, 831190, -788409, -344177, -709162, -25703,
  -737413, 699727, -123115, -870697, -862324, -142872, -565926, -260811, -652764, -344192, -374461, 605753, -626340,
  -380635, 407801, 234636, -385037, 834612, 600528, -699027, 728472, -468154, -877722, -636989, -237680, -404092,
  302283, -552779, 443631, 130988, -177583, 519399, -175665, -55680, -498738, -746562, 469174, -133332, -378760,
  -404036, -64776, 121267, -191563, 32995, 51262, -159246, 360447, -155624, 418958, 454915, -114825, 540641, -230684,
  -334893, 364136, 101486, -7497, -308227, 581133, 570469, -557565, 324509, -124316, -36250, 343418, 485089, -178268,
  129597, -272606, -560374, 553962, 604589, -630184, -615231, -422323, -665393, 580983, 399109, 469477, 544892, -470914,
  -406655, 581092, 91528, 703911, -580257,
];

const MIDDLES = /* @__PURE__ */ Float64Array.from(NUDGES, (_, i) => 1 / middle(0.6875, i));
const MIDDLE_LOGS = /* @__PURE__ */ logsOfCentres(MIDDLES);

/** log c for the centre c of each of 128 intervals. */
export const LOG_CENTRE: Float64Array = /* @__PURE__ */ Float64Array.from(
  MIDDLE_LOGS,
  (long, i) => shortened(long) + NUDGES[i] * two(-43),
);

/** What a logarithm has beyond a double. */
function excess(long: bigint, short: number): number {
  return Number(long - BigInt(short * two(128))) * two(-128);
}

/** 1/c. */
export const LOG_INVERSE: Float64Array = /* @__PURE__ */ MIDDLES.map((inverse, i) => {
  const step = excess(MIDDLE_LOGS[i], LOG_CENTRE[i]);
  return inverse + inverse * (step + 0.5 * step * step);
});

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

const POW_LOGS = /* @__PURE__ */ logsOfCentres(POW_INVERSE);

/** log c, high part. */
export const POW_CENTRE: Float64Array = /* @__PURE__ */ Float64Array.from(POW_LOGS, shortened);

/** log c, low part. */
export const POW_CENTRE_LOW: Float64Array = /* @__PURE__ */ Float64Array.from(POW_LOGS, (long, i) =>
  excess(long, POW_CENTRE[i]),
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
