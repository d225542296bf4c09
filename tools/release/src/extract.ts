// Runs API Extractor on a built package.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { ROOT } from './packages.js';

const TEMP = fileURLToPath(new URL('../temp', import.meta.url));

export function apiReport(name: string, entry = 'index'): string {
  const projectFolder = join(ROOT, 'packages', name);
  const reportFileName = `${name}-${entry}`;
  mkdirSync(TEMP, { recursive: true });
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: `dist/${entry}.d.ts`,
      newlineKind: 'lf',
      compiler: { tsconfigFilePath: 'tsconfig.json' },
      apiReport: { enabled: true, reportFileName, reportFolder: TEMP, reportTempFolder: join(TEMP, 'drafts') },
      messages: {
        extractorMessageReporting: {
          default: { logLevel: ExtractorLogLevel.Error },
          // A subpath may use the types that the main entry exports.
          'ae-forgotten-export': { logLevel: entry === 'index' ? ExtractorLogLevel.Error : ExtractorLogLevel.None },
          'ae-missing-release-tag': { logLevel: ExtractorLogLevel.None },
          'ae-undocumented': { logLevel: ExtractorLogLevel.None },
        },
        tsdocMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => {
      message.handled = message.logLevel !== ExtractorLogLevel.Error;
    },
  });
  if (!succeeded) throw new Error(`API Extractor found errors in ${name}.`);
  return readFileSync(join(TEMP, `${reportFileName}.api.md`), 'utf8');
}
