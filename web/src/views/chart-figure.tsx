import type { JSX } from 'preact';
import type { Chart } from '#wasm';
import { chartLayout } from '../figures/chart';
import { short } from '../format';
import { Drawing } from './drawing';

const POINTS_TOLD = 16;

/** What a chart shows, for those who cannot see it. */
function describeChart({ title, x, y, series }: Chart): string {
  const told = series.map(({ name, look, points }) => {
    const every = Math.ceil(points.length / POINTS_TOLD);
    const values = points
      .filter((_, at) => at % every === 0)
      .map((point) =>
        look === 'rule'
          ? short(point.x)
          : `${short(point.y)} at ${x.names[point.x] ?? short(point.x)}`,
      );
    return `${name || 'measured'}: ${values.join(', ')}.`;
  });
  return [`${title}: ${y.title} against ${x.title}.`, ...told].join(' ');
}

export function ChartFigure({
  chart,
  height = 260,
}: {
  chart: Chart;
  height?: number;
}): JSX.Element {
  return <Drawing layout={chartLayout(chart, height)} label={describeChart(chart)} />;
}
