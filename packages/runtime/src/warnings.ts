import { invalid } from './errors.js';

/** A known defect of a frozen algorithm. */
export interface Fault {
  /** What goes wrong, and for which arguments. */
  readonly problem: string;
  /** The call that does it right. */
  readonly remedy: string;
}

let handler: ((message: string) => void) | undefined;
let muted = false;
const reported = /* @__PURE__ */ new Set<Fault | string>();

/**
 * Sends warnings to a function instead of `console.warn`. Each fault is reported once to each handler that is set.
 * A handler that throws stops the call before it draws anything.
 *
 * @param next - Receives the text of each warning. Leave it out to go back to `console.warn`.
 */
export function setWarningHandler(next?: (message: string) => void): void {
  if (next !== undefined && typeof next !== 'function') {
    throw invalid('ERR_INVALID_TYPE', 'setWarningHandler', 'the handler', 'be a function', next);
  }
  handler = next;
  reported.clear();
}

export function warn(method: string, message: string): void {
  if (!muted) (handler ?? console.warn)(`samestream: ${method}: ${message}`);
}

function reportOnce(key: Fault | string, method: string, message: string): void {
  reported.add(key);
  try {
    warn(method, message);
  } catch (error) {
    reported.delete(key);
    throw error;
  }
}

export function warnOnce(method: string, fault: Fault | undefined): void {
  if (fault === undefined || muted || reported.has(fault)) return;
  const advice = `These are NumPy's numbers; for the right distribution use ${fault.remedy}.`;
  reportOnce(fault, method, `${fault.problem}. ${advice}`);
}

/** For a call that is merely suspect. The message must not hold the arguments, or each call would be a new warning. */
export function adviseOnce(method: string, message: string): void {
  if (!muted && !reported.has(method + message)) reportOnce(method + message, method, message);
}

/** For draws that the user did not ask for, which must not use up a warning. */
export function quietly<T>(work: () => T): T {
  const before = muted;
  muted = true;
  try {
    return work();
  } finally {
    muted = before;
  }
}
