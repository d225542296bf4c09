import { expect, test } from 'vitest';
import { LOG_FACTORIAL } from '../dist/samplers/log-factorial-table.js';
import { EXPONENTIAL, NORMAL } from '../dist/samplers/ziggurat-tables.js';
import recorded from './fixtures/tables.json';

test.each([
  ['ki_double', NORMAL.limits],
  ['wi_double', NORMAL.widths],
  ['fi_double', NORMAL.heights],
  ['ke_double', EXPONENTIAL.limits],
  ['we_double', EXPONENTIAL.widths],
  ['fe_double', EXPONENTIAL.heights],
  ['logfactorial', LOG_FACTORIAL],
])("the computed table is NumPy's %s", (name, table) => {
  expect([...table]).toEqual(recorded[name]);
});
