import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';

export interface Ratio {
  group: string;
  name: string;
  ratio: number;
}

/** A dot for each row on a logarithmic axis, group by group, as SVG. */
export function ratioChart(ratios: Ratio[], label: string): string {
  const chart = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 760,
    height: 420,
    marginLeft: 260,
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
    fy: { label: null, domain: [...new Set(ratios.map(({ group }) => group))] },
    marks: [
      Plot.dot(
        ratios,
        Plot.dodgeY('middle', {
          fy: 'group',
          x: 'ratio',
          r: 2,
          title: 'name',
          fill: ({ ratio }: Ratio) => (ratio < 1 ? '#d1603d' : '#3b7ea1'),
        }),
      ),
      Plot.ruleX([1]),
    ],
  });
  chart.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return chart.outerHTML;
}
