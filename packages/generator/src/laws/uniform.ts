// The shared law, but with its bounds in order.
import { amended, uniform as eitherOrder } from '@samestream/core/internal';

export const uniform: typeof eitherOrder = /* @__PURE__ */ amended(eitherOrder, {
  joint: (low, high) =>
    high < low || Object.is(Number(high) - Number(low), -0)
      ? 'high must be at least low'
      : eitherOrder.joint?.(low, high, 0),
});
