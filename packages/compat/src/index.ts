export { NdArray, setWarningHandler, useWasm } from '@samestream/core';
export type { Change, Effect } from './changes/change.js';
export { type Pin, pin, restore } from './pin.js';
export { checkUpgrade, type Divergence, type ProgramCall, type UpgradeReport } from './upgrade/check-upgrade.js';
export { type BitGeneratorName, identify, type Match, type Sighting } from './upgrade/identify.js';
export { type Difference, diffStreams, type StreamInfo, streams } from './upgrade/streams.js';
