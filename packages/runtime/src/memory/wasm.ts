import { memory } from './memory.js';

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

/**
 * The commonest bytes, from −3 to 84, are one letter each, and the others have a prefix. Repeated bytes thus stay
 * repeated letters, so gzip leaves a third less than it does of base64.
 */
function decode(code: string): Uint8Array<ArrayBuffer> {
  const bytes: number[] = [];
  for (let i = 0; i < code.length; i++) {
    const page = code[i] > 'z' ? code.charCodeAt(i++) - 122 : 0;
    bytes.push(88 * page + code.charCodeAt(i) - 38);
  }
  return new Uint8Array(bytes);
}

export function instantiate(code: string, env: object): object | undefined {
  const bytes = decode(code);
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { ...env } }).exports;
  } catch {
    return undefined;
  }
}
