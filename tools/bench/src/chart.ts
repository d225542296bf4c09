import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';

export interface Ratio {
  name: string;
  ratio: number;
}

/** Bars from 1 on a logarithmic axis, as SVG. */
export function ratioChart(ratios: Ratio[], label: string): string {
  const chart = Plot.plot({
    document: parseHTML('<html></html>').document,
    marginLeft: 180,
    marginRight: 40,
    marginBottom: 40,
    style: { background: 'white', color: '#222' },
    x: {
      type: 'log',
      base: 2,
      nice: true,
      tickFormat: (x: number) => `${x}×`,
      label,
      grid: true,
    },
    y: { label: null },
    marks: [
      Plot.barX(ratios, {
        y: 'name',
        x1: 1,
        x2: 'ratio',
        fill: ({ ratio }: Ratio) => (ratio < 1 ? '#d1603d' : '#3b7ea1'),
        sort: { y: '-x2' },
      }),
      Plot.text(ratios, {
        y: 'name',
        x: ({ ratio }: Ratio) => Math.max(1, ratio),
        text: ({ ratio }: Ratio) => ratio.toFixed(2),
        dx: 16,
      }),
      Plot.ruleX([1]),
    ],
  });
  chart.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return chart.outerHTML;
}
