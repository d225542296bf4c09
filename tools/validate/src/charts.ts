import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Finding, Subject } from './examine.js';

export interface Panel {
  readonly row: string;
  readonly column: string;
  readonly finding: Finding;
}

export interface Examined {
  readonly name: string;
  readonly findings: Readonly<Record<Subject, Finding>>;
}

interface Bar {
  from: number;
  to: number;
  height: number;
}

/** A grid of histograms on [0, 1], each of which should be flat at a height of 1. */
function grid(
  panels: Panel[],
  barsOf: (finding: Finding) => Bar[],
  label: string,
  rowHeight: number,
  top: number,
): string {
  const bars = panels.flatMap(({ row, column, finding }) =>
    barsOf(finding).map((bar) => ({
      ...bar,
      height: Math.min(top, bar.height),
      row,
      column,
      verdict: finding.verdict,
    })),
  );
  const [rows, columns] = (['row', 'column'] as const).map((key) => [...new Set(panels.map((panel) => panel[key]))]);
  const chart = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 1000,
    height: 80 + rowHeight * rows.length,
    marginLeft: 420,
    marginBottom: 40,
    style: { background: 'white', color: '#222' },
    x: { domain: [0, 1], ticks: 2, label, labelAnchor: 'center' },
    y: { domain: [0, top], axis: null },
    fx: { domain: columns, label: null },
    fy: { domain: rows, label: null, axis: 'left' },
    color: { domain: ['passes', 'rejected'], range: ['#3b7ea1', '#d1603d'] },
    marks: [
      Plot.rectY(bars, { x1: 'from', x2: 'to', y: 'height', fx: 'column', fy: 'row', fill: 'verdict' }),
      Plot.ruleY([1], { strokeDasharray: '2,2' }),
    ],
  });
  chart.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return chart.outerHTML;
}

function bins(count: number, shareIn: (from: number, to: number) => number): Bar[] {
  return Array.from({ length: count }, (_, i) => ({
    from: i / count,
    to: (i + 1) / count,
    height: count * shareIn(i / count, (i + 1) / count),
  }));
}

export function pValueChart(results: Examined[]): string {
  const panels = results.flatMap(({ name, findings }) =>
    Object.entries(findings).map(([column, finding]) => ({ row: name, column, finding })),
  );
  const histogram = ({ pValues }: Finding): Bar[] =>
    pValues.length === 0
      ? []
      : bins(10, (from, to) => pValues.filter((p) => p >= from && (p < to || to === 1)).length / pValues.length);
  return grid(panels, histogram, 'p-value', 28, 4);
}

/** Observed over expected counts, cell by cell, against the exact distribution function. */
export function fitChart(panels: Panel[]): string {
  function cells({ counts, masses }: Finding): Bar[] {
    const total = counts.reduce((a, b) => a + b);
    let below = 0;
    return masses.flatMap((mass, i) => {
      below += mass;
      return mass > 1e-3 ? [{ from: below - mass, to: below, height: counts[i] / total / mass }] : [];
    });
  }
  return grid(panels, cells, 'Exact distribution function; bars are observed over expected counts', 70, 3);
}
