import { use, useEffect, useState, type ReactNode } from 'react';
import { localTime } from './format.js';
import { HostContext } from './hooks.js';

export interface ChartProps {
  /** Epoch milliseconds and a value, oldest first. */
  readonly points?: readonly (readonly [number, number])[];
  /** What it shows, for a screen reader. */
  readonly label?: string;
  readonly unit?: string;
}

const MARGIN = { top: 8, right: 58, bottom: 20, left: 4 };
const LEAST_SPAN_MS = 10_000;
const TICK = new Intl.NumberFormat(undefined, { notation: 'compact', maximumSignificantDigits: 4 });

/** Round values that enclose the range. */
function ticksOf(least: number, most: number, wanted: number): number[] {
  const rough = (most - least || Math.abs(most) || wanted) / wanted;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((each) => each * power >= rough)!;
  const first = Math.floor(least / step);
  const last = Math.max(Math.ceil(most / step), first + 1);
  return Array.from({ length: last - first + 1 }, (_, at) => (first + at) * step);
}

/** A line over time, which fills its element. */
export function Chart({ points = [], label = 'Chart', unit = '' }: ChartProps): ReactNode {
  const { element } = use(HostContext);
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setSize(entry!.contentRect));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const last = points.at(-1);
  if (!last || width === 0) return null;

  const isSmall = height < 100;
  const values = points.map(([, value]) => value);
  const ticks = ticksOf(Math.min(...values, isSmall ? 0 : Infinity), Math.max(...values), isSmall ? 1 : 4);
  const [low, high] = [ticks[0]!, ticks.at(-1)!];
  const [right, bottom] = [width - MARGIN.right, height - (isSmall ? MARGIN.top : MARGIN.bottom)];
  const start = Math.min(points[0]![0], last[0] - LEAST_SPAN_MS);
  const x = (time: number): number => MARGIN.left + ((time - start) / (last[0] - start)) * (right - MARGIN.left);
  const y = (value: number): number => bottom - ((value - low) / (high - low)) * (bottom - MARGIN.top);
  const line = points.map(([time, value]) => `${x(time).toFixed(1)},${y(value).toFixed(1)}`).join(' ');
  const floor = y(Math.min(high, Math.max(low, 0)));
  const clock = (time: number): string => localTime(time).slice(11, 19);
  return (
    <svg className="tw-chart" role="img" aria-label={`${label}: now ${TICK.format(last[1])}${unit}`}>
      {ticks.map((tick) => (
        <g key={tick}>
          <line x1={MARGIN.left} x2={right} y1={y(tick)} y2={y(tick)} />
          <text x={right + 8} y={y(tick) + 4}>
            {TICK.format(tick) + unit}
          </text>
        </g>
      ))}
      {!isSmall && (
        <>
          <text x={MARGIN.left} y={height - 4}>
            {clock(start)}
          </text>
          <text x={right} y={height - 4} textAnchor="end">
            {clock(last[0])}
          </text>
        </>
      )}
      <polygon points={`${x(points[0]![0])},${floor} ${line} ${right},${floor}`} />
      <polyline points={line} />
      <circle cx={right} cy={y(last[1])} r="3" />
    </svg>
  );
}
