// The shared law. A NaN noncentrality gives NaN, after drawing as if it were a number.
import { amended, noncentralChisquare as shared } from '@samestream/core/internal';

export const noncentralChisquare: typeof shared = /* @__PURE__ */ amended(shared, {
  build(parts) {
    const { draw, fill } = shared.build(parts);
    return {
      draw(source, df, nonc) {
        const value = draw(source, df, nonc);
        return Number.isNaN(nonc) ? NaN : value;
      },
      fill,
    };
  },
});
