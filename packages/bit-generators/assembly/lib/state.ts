// The state of an engine, as src/engines/engine.ts copies it in.
import { STATE } from '../../../runtime/src/memory/layout';

export function get(index: usize): u64 {
  return load<u64>(index << 3, STATE);
}

export function limbAt(index: i32): u32 {
  return load<u32>(usize(index) << 2, STATE);
}

export function set(index: usize, value: u64): void {
  store<u64>(index << 3, value, STATE);
}
