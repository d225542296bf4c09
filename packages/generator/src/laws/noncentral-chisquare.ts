// The shared law. A NaN noncentrality gives NaN, and draws nothing.
import { amended, noncentralChisquare as shared } from '@samestream/core/internal';

export const noncentralChisquare: typeof shared = /* @__PURE__ */ amended(shared, {
  build(parts) {
    const { draw, fill } = shared.build(parts);
    return { draw: (source, df, nonc) => (Number.isNaN(nonc) ? NaN : draw(source, df, nonc)), fill };
  },
});
