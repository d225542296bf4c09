import { memory } from './memory.js';

/** What a module needs besides the memory. */
export interface ModuleNeeds {
  /** The functions that it declares with `@external('env', name)`. */
  imports?(): WebAssembly.ModuleImports;
  /** Writes its tables. */
  prepare?(buffer: ArrayBuffer): void;
}

/**
 * An embedded module, compiled on first use. The function gives its exports, or undefined while WebAssembly is switched
 * off, and for good once it has proved missing or blocked.
 */
export function lazyModule<Exports>(hex: string, needs: ModuleNeeds = {}): () => Exports | undefined {
  let tried = false;
  let loaded: Exports | undefined;
  return () => {
    const { wasm } = memory();
    if (!wasm) return undefined;
    if (!tried) {
      tried = true;
      loaded = instantiate(hex, { ...needs.imports?.(), memory: wasm }) as Exports | undefined;
      needs.prepare?.(wasm.buffer);
    }
    return loaded;
  };
}

export function instantiate(hex: string, env: WebAssembly.ModuleImports): WebAssembly.Exports | undefined {
  const bytes = new Uint8Array(hex.length / 2).map((_, i) => Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16));
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes), { env }).exports;
  } catch {
    return undefined;
  }
}
