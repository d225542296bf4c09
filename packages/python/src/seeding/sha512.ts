// SHA-512, from FIPS 180-4. The one in Web Crypto is asynchronous, and a constructor cannot wait for it.
import { once } from '@samestream/runtime/internal';

/** The first 64 bits after the point of a square or cube root, by Newton's method from above. */
function fractionOfRoot(prime: bigint, degree: 2n | 3n): bigint {
  const scaled = prime << (64n * degree);
  for (let root = 1n << 67n; ; ) {
    const next = ((degree - 1n) * root + scaled / (degree === 2n ? root : root * root)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

const constants = /* @__PURE__ */ once(() => {
  const primes: bigint[] = [];
  for (let n = 2n; primes.length < 80; n++) if (primes.every((prime) => n % prime !== 0n)) primes.push(n);
  return {
    initial: BigUint64Array.from(primes.slice(0, 8), (prime) => fractionOfRoot(prime, 2n)),
    rounds: BigUint64Array.from(primes, (prime) => fractionOfRoot(prime, 3n)),
  };
});

/** Three shifts to the right, combined. Those of a word written twice over are rotations. */
function mix(word: bigint, first: bigint, second: bigint, third: bigint, thirdRotates: boolean): bigint {
  const twice = (word << 64n) | word;
  return (twice >> first) ^ (twice >> second) ^ ((thirdRotates ? twice : word) >> third);
}

/** Takes in the block that is in the first 16 words of the schedule. Storing a word cuts it to 64 bits. */
function compress(hash: BigUint64Array, schedule: BigUint64Array): void {
  const { rounds } = constants();
  for (let t = 16; t < 80; t++) {
    const mixed = mix(schedule[t - 2], 19n, 61n, 6n, false) + mix(schedule[t - 15], 1n, 8n, 7n, false);
    schedule[t] = mixed + schedule[t - 7] + schedule[t - 16];
  }
  let [a, b, c, d, e, f, g, h] = hash;
  for (let t = 0; t < 80; t++) {
    const first = h + mix(e, 14n, 18n, 41n, true) + (g ^ (e & (f ^ g))) + rounds[t] + schedule[t];
    const second = mix(a, 28n, 34n, 39n, true) + ((a & b) | (c & (a | b)));
    [h, g, f, e] = [g, f, e, BigInt.asUintN(64, d + first)];
    [d, c, b, a] = [c, b, a, BigInt.asUintN(64, first + second)];
  }
  for (const [i, word] of [a, b, c, d, e, f, g, h].entries()) hash[i] += word;
}

export function sha512(message: Uint8Array): Uint8Array {
  const padded = new Uint8Array(128 * Math.ceil((message.length + 17) / 128));
  const view = new DataView(padded.buffer);
  padded.set(message);
  padded[message.length] = 0x80;
  view.setBigUint64(padded.length - 8, BigInt(8 * message.length));

  const hash = constants().initial.slice();
  const schedule = new BigUint64Array(80);
  for (let start = 0; start < padded.length; start += 128) {
    for (let t = 0; t < 16; t++) schedule[t] = view.getBigUint64(start + 8 * t);
    compress(hash, schedule);
  }
  for (const [i, word] of hash.entries()) view.setBigUint64(8 * i, word);
  return padded.slice(0, 64);
}
