// Writes the API reports and the tables of versions.
import { apiReport } from './extract.js';
import { FUNCTIONS_FILE, functionsSource } from './functions.js';
import { current, update } from './generated.js';
import { entriesOf, PACKAGES } from './packages.js';
import { streamTables } from './stream-tables.js';

const reports = PACKAGES.flatMap(entriesOf).map((entry) => {
  const [name, subpath] = entry.split('/');
  return [`packages/${name}/${subpath ?? name}.api.md`, apiReport(name, subpath)];
});
const tables = streamTables();

update({
  [FUNCTIONS_FILE]: functionsSource(),
  ...Object.fromEntries(reports),
  'docs/streams.md': current('docs/streams.md').replace(
    /(<!-- generated: (\w+) -->\n).*?(<!-- end -->)/gs,
    (_, start: string, name: string, end: string) => `${start}${tables[name]}\n${end}`,
  ),
});
