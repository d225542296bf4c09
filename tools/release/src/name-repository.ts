// npm accepts provenance only from the repository that a manifest names. This names the one whose workflow is running.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf, PACKAGES, ROOT } from './packages.js';

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: path } = process.env;
if (!server || !path) throw new Error('Releases are made by the GitHub workflow. See docs/architecture.md.');

for (const name of PACKAGES) {
  const repository = { type: 'git', url: `git+${server}/${path}.git`, directory: `packages/${name}` };
  const text = JSON.stringify({ ...manifestOf(name), repository }, null, 2);
  writeFileSync(join(ROOT, repository.directory, 'package.json'), `${text}\n`);
}
