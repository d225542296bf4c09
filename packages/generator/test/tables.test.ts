import { expect, test } from 'vitest';
import { exactLogFactorials } from '../dist/algorithms/log-factorial-table.js';
import { exponentialLayers, normalLayers } from '../dist/algorithms/ziggurat-tables.js';
import recorded from './fixtures/tables.json';

test.each([
  ['ki_double', normalLayers().limits],
  ['wi_double', normalLayers().widths],
  ['fi_double', normalLayers().heights],
  ['ke_double', exponentialLayers().limits],
  ['we_double', exponentialLayers().widths],
  ['fe_double', exponentialLayers().heights],
  ['logfactorial', exactLogFactorials()],
])("the computed table is NumPy's %s", (name, table) => {
  expect([...table]).toEqual(recorded[name]);
});
