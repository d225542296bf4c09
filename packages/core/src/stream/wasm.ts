import { invalid } from '../errors.js';

let enabled = true;

/**
 * Switches WebAssembly off or back on. The numbers are the same either way. Called before the first draw,
 * `useWasm(false)` keeps the library from touching WebAssembly at all, which a content security policy would report.
 *
 * @param on - Whether to use WebAssembly where it works. It is on at first.
 */
export function useWasm(on: boolean): void {
  if (typeof on !== 'boolean') throw invalid('ERR_INVALID_TYPE', 'useWasm', 'on', 'be true or false', on);
  enabled = on;
}

/**
 * An embedded module, compiled on first use. The function gives undefined while WebAssembly is switched off, and for
 * good once it has proved missing or blocked.
 */
export function lazyWasm<Exports, View>(base64: string, view: (exports: Exports) => View): () => View | undefined {
  let tried = false;
  let loaded: View | undefined;
  return () => {
    if (!enabled) return undefined;
    if (!tried) {
      tried = true;
      const exports = instantiate(base64);
      loaded = exports && view(exports as Exports);
    }
    return loaded;
  };
}

function instantiate(base64: string): WebAssembly.Exports | undefined {
  try {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
  } catch {
    return undefined;
  }
}
