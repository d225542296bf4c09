export { NdArray, setWarningHandler, useWasm } from '@samestream/core';
export type { Change, Effect } from './changes/change.js';
export { identify, investigate } from './identify/identify.js';
export type { BitGeneratorName, Investigation, Match, NearMiss, Sighting } from './identify/types.js';
export { type NestedSeed, type Pin, pin, restore } from './pin.js';
export { checkUpgrade, type Divergence, type ProgramCall, type UpgradeReport } from './upgrade/check-upgrade.js';
export { type Difference, diffStreams, type StreamInfo, streams } from './upgrade/streams.js';
