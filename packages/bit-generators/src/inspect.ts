/** The key of the method that Node, Deno and Bun print an object with. */
export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
