// Each shape of a scene, as SVG.
import type { JSX } from 'preact';
import { DETAIL_SIZE, textWidth } from '../figures/keys';
import {
  arrowhead,
  type Badge,
  type Box,
  type Dot,
  type Label,
  markerOutline,
  type Patch,
  type Point,
  type Scene,
  type Stroke,
  type Token,
} from '../figures/scene';

const round = (value: number): number => Math.round(value * 100) / 100;
const pair = ({ x, y }: Point): string => `${round(x)},${round(y)}`;

export function Shapes({ scene }: { scene: Scene }): JSX.Element {
  // Moving an element in the document would cut its transition short, so tokens keep one order.
  const tokens = scene.tokens.toSorted((one, other) => (one.id < other.id ? -1 : 1));
  return (
    <>
      <g>{scene.stackedBoxes().map(drawBox)}</g>
      <g>{scene.patches.map(drawPatch)}</g>
      <g>
        {scene.frames.map((frame) => (
          <rect {...frame} class="frame plain" />
        ))}
      </g>
      <g>{scene.strokes.map(drawStroke)}</g>
      <g>{scene.dots.map(drawDot)}</g>
      <g>{scene.labels.map(drawLabel)}</g>
      <g>{tokens.map(drawToken)}</g>
      <g>{scene.badges.map(drawBadge)}</g>
    </>
  );
}

function drawBox({ look, tone, slot, ...rect }: Box): JSX.Element {
  return <rect {...rect} class={`${look} ${tone}`} data-slot={slot} />;
}

function drawPatch({ rects, tone, strength, hue }: Patch): JSX.Element {
  const outline = rects.map(
    (rect) => `M${pair(rect)}h${round(rect.width)}v${round(rect.height)}h${round(-rect.width)}z`,
  );
  return (
    <path
      d={outline.join('')}
      class={hue === undefined ? `bar ${tone}` : undefined}
      fill={hue === undefined ? undefined : `hsl(${hue}, 70%, 52%)`}
      opacity={strength}
    />
  );
}

function drawDot(dot: Dot): JSX.Element {
  return <polygon class={`dot ${dot.tone}`} points={markerOutline(dot).map(pair).join(' ')} />;
}

function drawLabel({ x, y, text, size, tone, anchor, serif, halo }: Label): JSX.Element {
  return (
    <text
      x={round(x)}
      y={round(y)}
      font-size={size}
      text-anchor={anchor}
      class={[tone, serif && 'serif', halo && 'halo'].filter(Boolean).join(' ')}
    >
      {text}
    </text>
  );
}

function drawStroke({ points, tone, arrow, dashed, faint, hair, straight }: Stroke): JSX.Element {
  const [first, ...rest] = points.map(pair);
  return (
    <g class={`stroke ${tone}`} opacity={hair ? 0.2 : faint ? 0.5 : undefined}>
      <path
        d={`M${first}${rest.length === 3 && !straight ? 'C' : 'L'}${rest.join(' ')}`}
        stroke-dasharray={dashed ? '4 3' : undefined}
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
