import { memory } from './memory.js';
import { readSpelling } from './spelling.js';

/** What a module needs besides the memory. */
export interface ModuleNeeds {
  /** The functions that it declares with `@external('env', name)`. */
  imports?(): object;
  /** Writes its tables. */
  prepare?(buffer: ArrayBuffer): void;
}

/**
 * An embedded module, compiled on first use. The function gives its exports, or undefined while WebAssembly is switched
 * off, and for good once it has proved missing or blocked.
 */
export function lazyModule<Exports>(code: string, needs: ModuleNeeds = {}): () => Exports | undefined {
  let tried = false;
  let loaded: Exports | undefined;
  return () => {
    const { wasm } = memory();
    if (!wasm) return undefined;
    if (!tried) {
      tried = true;
      loaded = instantiate(code, { ...needs.imports?.(), memory: wasm }) as Exports | undefined;
      needs.prepare?.(wasm.buffer);
    }
    return loaded;
  };
}

export function instantiate(code: string, env: object): object | undefined {
  const bytes = readSpelling(code);
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { ...env } }).exports;
  } catch {
    return undefined;
  }
}
