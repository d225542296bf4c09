// The arguments that describe one call, which draw and identify share.
import { type Command, Option } from 'commander';
import { camelCase, parseList, parseSize, parseValue } from './values.js';

export interface CallFlags {
  seed?: unknown;
  size?: number[];
  bitGenerator?: 'PCG64' | 'PCG64DXSM' | 'MT19937' | 'Philox' | 'SFC64';
}

const KEYWORDS = ['dtype', 'endpoint', 'p', 'axis', 'method', 'nsample', 'checkValid', 'tol'];
const BIT_GENERATORS = ['PCG64', 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64'];

export function withCallOptions(command: Command): Command {
  return command
    .argument('<method>', "NumPy's name for it, in snake_case or camelCase", camelCase)
    .argument(
      '[parameters...]',
      'numbers or JSON arrays, in the order of NumPy',
      (text: string, earlier: unknown[] = []) => [...earlier, parseValue(text)],
    )
    .option('--seed <seed>', 'an integer of any size, or a list of them', parseList)
    .option('--size <shape>', 'how many, or a shape such as 2,3', parseSize)
    .addOption(new Option('--bit-generator <name>', 'the source of bits').choices(BIT_GENERATORS))
    .optionsGroup("NumPy's keywords, for the methods that have them:")
    .option('--dtype <name>', 'such as float32 or uint8')
    .option('--endpoint', 'include the upper bound')
    .option('--no-replace', 'pick each item at most once')
    .option('--no-shuffle', 'leave picks in no particular order')
    .option('--p <probabilities>', 'one for each item', parseList)
    .option('--axis <axis>', 'the axis to pick or shuffle along', parseValue)
    .option('--method <name>', 'such as inv, count or cholesky')
    .option('--nsample <count>', 'the items in one sample of select', parseValue)
    .option('--check-valid <action>', 'warn, raise or ignore')
    .option('--tol <tolerance>', 'the tolerance of that check', parseValue)
    .optionsGroup('Options:');
}

/** The options object that the flags spell, without the size. */
export function keywordsOf(flags: CallFlags): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(flags).filter(
      ([name, value]) => KEYWORDS.includes(name) || (['replace', 'shuffle'].includes(name) && !value),
    ),
  );
}
