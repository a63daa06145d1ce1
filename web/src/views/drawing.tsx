// Draws a scene as SVG, at the scale that fits the room.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { fit, type Layout } from '../figures/fit';
import { DETAIL_SIZE, textWidth } from '../figures/keys';
import {
  arrowhead,
  type Badge,
  type Box,
  type Point,
  type Ruler,
  type Stroke,
  type Token,
} from '../figures/scene';

interface Props {
  layout: Layout;
  label: string;
  /** The height, in em, of all else that should be in view with it. Without it the scale stays 1. */
  reserved?: number | undefined;
  onPick?: (slot: number) => void;
}

const pair = ({ x, y }: Point): string => `${x.toFixed(1)},${y.toFixed(1)}`;

/** Marked cells come last, so that no neighbour's edge covers theirs. */
const ORDER = { quiet: 0, plain: 1, deleted: 2, current: 3, collision: 3, success: 4 };
const rank = ({ look, tone }: Box): number => (look === 'cell' ? ORDER[tone] : 5);

export function Drawing({ layout, label, reserved, onPick }: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const measure = (): void => {
      const em = holder.current ? Number.parseFloat(getComputedStyle(holder.current).fontSize) : 0;
      const [width, height] = [
        holder.current?.clientWidth ?? 0,
        innerHeight - (reserved ?? Infinity) * em,
      ];
      setRoom((old) => (old.width === width && old.height === height ? old : { width, height }));
    };
    measure();
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    if (holder.current) observer.observe(holder.current);
    addEventListener('resize', measure);
    return () => {
      observer.disconnect();
      removeEventListener('resize', measure);
    };
  }, [reserved]);
  const width = room.width || 800;
  const { scene, scale } = fit(layout, width, room.height);
  // Moving an element in the document would cut its transition short, so tokens keep one order.
  const tokens = scene.tokens.toSorted((one, other) => (one.id < other.id ? -1 : 1));
  return (
    <div class="drawing" ref={holder}>
      <svg
        key={width}
        role="img"
        aria-label={label}
        width={width}
        height={scene.height * scale}
        viewBox={`0 0 ${scene.width} ${scene.height}`}
      >
        <g>
          {scene.boxes
            .toSorted((one, other) => rank(one) - rank(other))
            .map(({ look, tone, slot, ...rect }) => (
              <rect {...rect} class={`${look} ${tone}`} data-slot={slot} />
            ))}
        </g>
        <g>{scene.strokes.map(drawStroke)}</g>
        <g>
          {scene.labels.map(({ x, y, text, size, tone, anchor, serif }) => (
            <text
              x={x}
              y={y}
              font-size={size}
              text-anchor={anchor}
              class={serif ? `${tone} serif` : tone}
            >
              {text}
            </text>
          ))}
        </g>
        <g>{tokens.map(drawToken)}</g>
        <g>{scene.badges.map(drawBadge)}</g>
        <g>{onPick && scene.rulers.map((ruler) => drawRuler(ruler, onPick))}</g>
      </svg>
    </div>
  );
}

function drawStroke({ points, tone, arrow, dashed, faint }: Stroke): JSX.Element {
  const [first, ...rest] = points.map(pair);
  return (
    <g class={`stroke ${tone}`} opacity={faint ? 0.5 : undefined}>
      <path
        d={`M${first}${rest.length === 3 ? 'C' : 'L'}${rest.join(' ')}`}
        stroke-dasharray={dashed ? '3 3' : undefined}
      />
      {arrow && <polygon points={arrowhead(points).map(pair).join(' ')} />}
    </g>
  );
}

function drawToken({
  id,
  key,
  x,
  y,
  width,
  height,
  text,
  size,
  detail,
  tone,
  bare,
  slot,
}: Token): JSX.Element {
  return (
    <g
      key={id}
      class={`token ${tone}`}
      data-key={key}
      data-in={slot}
      style={{ transform: `translate(${x + width / 2}px, ${y + height / 2}px)` }}
    >
      <title>{key}</title>
      {!bare && <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={5} />}
      <text y={detail ? -6 : 0} font-size={size} text-anchor="middle">
        {text}
      </text>
      {detail && (
        <text y={size / 2 + 1} font-size={DETAIL_SIZE} text-anchor="middle" class="quiet">
          {detail}
        </text>
      )}
    </g>
  );
}

function drawBadge({ x, y, text, tone }: Badge): JSX.Element {
  const width = Math.max(15, textWidth(text, 10.5) + 8);
  return (
    <g class={`badge ${tone}`}>
      <rect x={x - width / 2} y={y - 7.5} width={width} height={15} rx={7.5} />
      <text x={x} y={y} font-size={10.5} text-anchor="middle">
        {text}
      </text>
    </g>
  );
}

function drawRuler({ size, ...rect }: Ruler, onPick: (slot: number) => void): JSX.Element {
  const pick = (event: PointerEvent): void => {
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
    if (event.buttons)
      onPick(Math.max(0, Math.min(size - 1, Math.floor((size * (event.clientX - left)) / width))));
  };
  return <rect {...rect} class="ruler" onPointerDown={pick} onPointerMove={pick} />;
}
