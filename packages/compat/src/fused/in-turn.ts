// The kernels of interleaved variates, compiled with fused arithmetic.
import { type InTurn, inTurnBy, inTurnModule } from '@samestream/core/internal';
import { type GeneratorTable, writeBothZiggurats } from '@samestream/generator/internal';
import { findCarry, type LegacyTable, runWithCarry } from '@samestream/legacy/internal';
import { logForKernels } from '@samestream/math/internal';
import { GENERATOR_IN_TURN_WASM, LEGACY_IN_TURN_WASM } from '../wasm.generated.js';

const loadGenerator = /* @__PURE__ */ inTurnModule(GENERATOR_IN_TURN_WASM, logForKernels, writeBothZiggurats);
const loadLegacy = /* @__PURE__ */ inTurnModule(LEGACY_IN_TURN_WASM, logForKernels, findCarry);

export function fusedGeneratorInTurn(table: GeneratorTable): InTurn {
  return inTurnBy(loadGenerator, table);
}

export function fusedLegacyInTurn(table: LegacyTable): InTurn {
  return inTurnBy(loadLegacy, table, runWithCarry);
}
