import { BIT_GENERATOR_NAMES } from '@samestream/bit-generators/internal';
import { failure, invalid, quietly, readOptions, readWord } from '@samestream/runtime/internal';
import { flatten } from '../upgrade/values.js';
import { matchesOf } from './match.js';
import { nearMissOf } from './near-miss.js';
import { type Reading, readingsOf } from './reader.js';
import { type Call, type Run, runsOf, type Survey, splitArguments, survey } from './survey.js';
import type { Investigation, Match, Sighting } from './types.js';

function readCall(sighting: Sighting): Call {
  readOptions('identify', sighting ?? null, ['seed', 'method', 'args', 'values', 'bitGenerator']);
  const { seed, method, args = [], bitGenerator } = sighting;
  if (seed === undefined || seed === null) throw invalid('ERR_INVALID_TYPE', 'identify', 'seed', 'be given', seed);
  if (!Array.isArray(args)) throw invalid('ERR_INVALID_TYPE', 'identify', 'args', 'be an array', args);
  if (bitGenerator !== undefined) readWord('identify', 'bitGenerator', bitGenerator, BIT_GENERATOR_NAMES);
  const name = String(method).replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return { seed, method: name, ...splitArguments(args), bitGenerator };
}

/** Only Python's `random` picks from the characters of a string. */
function textItems({ parameters: [items] }: Call): string[] {
  return typeof items === 'string' ? [...items] : Array.from(flatten(items)).filter((item) => typeof item === 'string');
}

/** Whether a call gives integers or fractions settles most doubts about commas. */
function plausible(readings: Reading[], run: Run): Reading[] {
  const fractions = [0, 1, 2, 3].some((i) => typeof run.at(i) === 'number' && !Number.isInteger(run.at(i)));
  const share = ({ entries }: Reading): number =>
    entries.filter(({ value }) => (value.kind === 'float') === fractions).length / entries.length;
  const best = Math.max(...readings.map(share));
  return readings.filter((reading) => share(reading) === best);
}

function ambiguityOf(readings: readonly Reading[]): string | undefined {
  if (readings.length < 2) return undefined;
  const ways = readings.map(({ assumes, words }) => `with ${assumes} (${words.slice(0, 4).join(' ')})`);
  return `The text can be read ${ways.join(' or ')}, and no reading matches. Write it as a list, such as [1, 2.5].`;
}

interface Search extends Investigation {
  findNearest(): Investigation['nearest'];
}

function search(sighting: Sighting): Search {
  const call = readCall(sighting);
  const all = readingsOf(sighting.values, textItems(call));
  const surveys = survey(call);
  if (surveys.length === 0) {
    const rule = "be a method that draws, of Generator, RandomState or Python's Random";
    throw invalid('ERR_OUT_OF_RANGE', 'identify', 'method', rule, sighting.method);
  }
  const runs = runsOf(surveys);
  const working = runs.find(({ error }) => !error);
  if (!working) throw runs[0].error;

  const readings = plausible(all, working);
  const surveyed = (form: Call): Survey[] => (form === call ? surveys : survey(form));
  for (const reading of readings) {
    const matches = matchesOf(reading, call, surveyed);
    if (matches.length > 0) return { read: reading.words, matches, findNearest: () => undefined };
  }
  const findNearest = (): Investigation['nearest'] =>
    readings.map((reading) => nearMissOf(reading, call, surveys)).find(Boolean);
  return { read: readings[0].words, matches: [], ambiguity: ambiguityOf(readings), findNearest };
}

/**
 * Finds the releases and the API that give published numbers. A few digits of one number can match by chance.
 *
 * @param sighting - The seed, the call and the numbers.
 * @returns Every way that works. If numbers printed in full match some streams exactly, only those are listed. A text
 * that cannot be read, or that has several readings of which none matches, is an error and never an empty list.
 *
 * @example
 * ```ts
 * identify({ seed: 42, method: 'randint', args: [1, 101], values: '[52 93 15 72 61]' })[0].api; // 'RandomState'
 * ```
 */
export function identify(sighting: Sighting): Match[] {
  const { matches, ambiguity } = quietly(() => search(sighting));
  if (ambiguity) throw failure('ERR_INVALID_TYPE', 'identify', `values is ambiguous. ${ambiguity}`);
  return matches;
}

/**
 * Does what `identify` does, and also tells what it read and, for a miss, the nearest thing that it found.
 *
 * @param sighting - The seed, the call and the numbers.
 *
 * @example
 * ```ts
 * investigate({ seed: 42, method: 'random', values: '0.85859792 0.69736803' }).nearest?.kind; // 'position'
 * ```
 */
export function investigate(sighting: Sighting): Investigation {
  return quietly(() => {
    const { read, matches, ambiguity, findNearest } = search(sighting);
    const nearest = findNearest();
    return { read, matches, ...(ambiguity && { ambiguity }), ...(nearest && { nearest }) };
  });
}
