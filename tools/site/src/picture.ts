// The small picture of a distribution's shape, as SVG. Its colours suit light and dark pages.
import type { Histogram } from './histogram.js';

const [WIDTH, TOP, BOTTOM] = [288, 20, 84];

export function picture(title: string, { bins }: Histogram, whole: boolean): string {
  const tallest = Math.max(...bins.map(({ share }) => share));
  const step = WIDTH / bins.length;
  const short = (x: number): number => Number(x.toFixed(1));
  const bars = bins.map(({ share }, i) => {
    const height = ((BOTTOM - TOP) * share) / tallest;
    return `M${short(i * step)} ${BOTTOM}v${short(-height)}h${short(step - 1)}V${BOTTOM}`;
  });

  const inset = whole ? 0.5 : 0;
  const [low, high] = [bins[0].from + inset, bins[bins.length - 1].to - inset];
  // Digits far below the width of the picture say nothing.
  const unit = Number(`1e${(high - low).toExponential().split('e')[1]}`) / 10;
  const label = (x: number): string => {
    const rounded = Number((Math.round(x / unit) * unit).toPrecision(3));
    return Math.abs(rounded) < 1e6 ? String(rounded) : rounded.toExponential();
  };
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="100" font-family="sans-serif" font-size="12" fill="#808791">
<path fill="#4f8be0" d="${bars.join('')}"/>
<text y="12">${title}</text>
<text y="98">${label(low)}</text>
<text x="${WIDTH}" y="98" text-anchor="end">${label(high)}</text>
</svg>
`;
}
