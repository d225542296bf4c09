// What runs inside each engine.
import { useWasm } from '@samestream/compat';
import { type Corpus, checkEverything, type Lock, type PythonData, type Tally } from 'samestream-conformance';

export interface Report extends Tally {
  /** How many WebAssembly modules the library managed to start. */
  modules: number;
  /** How many breaches of the content security policy the page was told of. */
  violations: number;
}

function check(corpus: Corpus, lock: Lock, python: PythonData): Omit<Report, 'violations'> {
  let modules = 0;
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, args) {
      modules++;
      return Reflect.construct(Instance, args);
    },
  });
  return { ...checkEverything(corpus, lock, python), modules };
}

/** `home` is the test's own server, which has the data and takes the report. */
async function probe(home: URL): Promise<void> {
  let violations = 0;
  globalThis.document?.addEventListener('securitypolicyviolation', () => violations++);
  useWasm(!home.searchParams.has('off'));
  const [corpus, lock, python] = (await (await fetch(new URL('/data', home))).json()) as [Corpus, Lock, PythonData];
  let found: Omit<Report, 'violations'>;
  try {
    found = check(corpus, lock, python);
  } catch (error) {
    found = { checked: 0, failures: [String(error)], modules: 0 };
  }
  // Violations are announced in tasks of their own.
  await new Promise((resolve) => setTimeout(resolve, 500));
  await fetch(new URL('/report', home), { method: 'POST', body: JSON.stringify({ ...found, violations }) });
}

await probe(new URL(globalThis.location?.href ?? process.argv[2]));
