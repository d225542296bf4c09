// Adds to the compiled package in the current folder the rest of its tarball: the licences, and a library's CommonJS.
import { copyFileSync, readFileSync } from 'node:fs';
import { writeCommonJs } from './commonjs.js';

for (const file of ['LICENSE', 'NOTICES.md']) copyFileSync(`../../${file}`, file);
if (!JSON.parse(readFileSync('package.json', 'utf8')).bin) writeCommonJs();
