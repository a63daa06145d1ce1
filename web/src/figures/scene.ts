// A figure as plain shapes. Layout code makes one without a DOM, and a renderer draws it.

/** Each colour has one meaning, in every figure. */
export type Tone = 'plain' | 'quiet' | 'current' | 'collision' | 'success' | 'deleted';

export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point {
  width: number;
  height: number;
}

export interface Box extends Rect {
  tone: Tone;
  /** A `cell` has a wash and an outline, a `bar` is solid, and a `frame` is an outline alone. */
  look: 'cell' | 'bar' | 'frame';
  slot?: number;
}

export interface Label extends Point {
  text: string;
  size: number;
  tone: Tone;
  anchor: 'start' | 'middle' | 'end';
  serif: boolean;
}

/** Four points make a cubic curve, and any other number straight lines. */
export interface Stroke {
  points: Point[];
  tone: Tone;
  arrow: boolean;
  dashed: boolean;
  faint?: boolean;
}

/** A key. One with the same `id` in the next scene travels there. */
export interface Token extends Rect {
  id: string;
  key: string;
  text: string;
  size: number;
  /** Smaller, under the key. */
  detail: string;
  tone: Tone;
  /** Whether it is only a key's text, on a cell that is drawn by itself. */
  bare: boolean;
  slot?: number;
}

/** A sign on the edge of a cell, so that colour is never the only one. */
export interface Badge extends Point {
  text: string;
  tone: Tone;
}

/** Clicking along it picks one of `size` slots. */
export interface Ruler extends Rect {
  size: number;
}

export class Scene {
  boxes: Box[] = [];
  labels: Label[] = [];
  strokes: Stroke[] = [];
  tokens: Token[] = [];
  badges: Badge[] = [];
  rulers: Ruler[] = [];
  height = 0;
  /** Whether a row had to be broken, which a smaller scale might avoid. */
  wraps = false;

  constructor(readonly width: number) {}

  box(rect: Rect, tone: Tone = 'plain', more: Partial<Box> = {}): void {
    const { x, y, width, height } = rect;
    this.boxes.push({ x, y, width, height, tone, look: 'cell', ...more });
  }

  label(x: number, y: number, text: string, more: Partial<Label> = {}): void {
    this.labels.push({
      x,
      y,
      text,
      size: 13,
      tone: 'quiet',
      anchor: 'middle',
      serif: false,
      ...more,
    });
  }

  stroke(points: Point[], tone: Tone = 'plain', more: Partial<Stroke> = {}): void {
    this.strokes.push({ points, tone, arrow: false, dashed: false, ...more });
  }

  arrow(points: Point[], tone: Tone = 'plain', dashed = false): void {
    this.stroke(points, tone, { arrow: true, dashed });
  }

  /** The stroke through a pointer's box that textbooks use for nil. */
  nil({ x, y, width, height }: Rect): void {
    const reach = Math.min(width, height) / 4;
    const [cx, cy] = [x + width / 2, y + height / 2];
    this.stroke(
      [
        { x: cx - reach, y: cy + reach },
        { x: cx + reach, y: cy - reach },
      ],
      'quiet',
    );
  }

  badge({ x, y, width }: Rect, text: string, tone: Tone): void {
    this.badges.push({ x: x + width - 3, y: y + 1, text, tone });
  }
}

export const centreX = ({ x, width }: Rect): number => x + width / 2;
export const centreY = ({ y, height }: Rect): number => y + height / 2;
export const bottom = ({ y, height }: Rect): number => y + height;

/** The tip and the two back corners of a stroke's arrowhead. */
export function arrowhead(points: Point[], length = 7): Point[] {
  const [tip, from] = [points.at(-1), points.at(-2)];
  if (!tip || !from) return [];
  const angle = Math.atan2(from.y - tip.y, from.x - tip.x);
  const corner = (turn: number): Point => ({
    x: tip.x + length * Math.cos(angle + turn),
    y: tip.y + length * Math.sin(angle + turn),
  });
  return [tip, corner(0.45), corner(-0.45)];
}
