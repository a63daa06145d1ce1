// An array with at most one key in a slot, and the arcs of a probe sequence above it.
import type { ArrayPicture, SlotPicture } from '#wasm';
import { type Area, drawOverview, grid, INDEX_SIZE } from './grid';
import type { Lettering } from './keys';
import type { Hop, Marks } from './marks';
import { bottom, centreX, centreY, type Rect, type Scene } from './scene';

export interface CellStyle {
  lettering: Lettering;
  prefix: string;
}

const HAND = 30;

/** Gives the height that it took, and where each slot that is shown lies. */
export function drawCells(
  scene: Scene,
  array: ArrayPicture,
  area: Area,
  marks: Marks,
  style: CellStyle,
): { height: number; cells: Map<number, Rect> } {
  const { lettering } = style;
  const isMany = array.slots.length > 64;
  const least = Math.max(isMany ? 34 : 42, lettering.width);
  const { rows, pitch } = grid(array, area, least, Math.max(56, least + 10));
  const isTall = rows.length > 3;
  const [lane, height] = isTall
    ? [22, lettering.hasValues ? 40 : 32]
    : [rows.length > 1 ? 50 : 82, 48];
  const cells = new Map<number, Rect>();
  scene.wraps ||= rows.length > 1;
  let y = area.y + drawOverview(scene, array, area) + (isTall ? 22 : 0);
  for (const row of rows) {
    for (const { slot, x } of row) {
      const cell = { x, y: y + lane, width: pitch, height };
      if (slot) {
        cells.set(slot.index, cell);
        drawCell(scene, slot, cell, marks, style);
      } else scene.label(centreX(cell), centreY(cell), '…', { size: 16 });
    }
    y += lane + height + 22;
  }
  for (const hop of marks.hops) drawHop(scene, hop, cells, Math.min(lane, 56));

  const { hand } = marks;
  const under = hand && cells.get(hand.slot);
  if (hand && under) {
    const [x, width] = [centreX(under), Math.min(pitch, lettering.width + 12)];
    const rect = { x: x - width / 2, y: under.y - Math.max(lane, 44) + 2, width, height: HAND };
    scene.tokens.push(
      lettering.token({ key: hand.key }, rect, hand.tone, { id: style.prefix + hand.id }),
    );
    const tail = [
      { x, y: bottom(rect) },
      { x, y: under.y - 2 },
    ];
    scene.stroke(tail, hand.tone, {
      arrow: marks.hops.length === 0,
      dashed: marks.hops.length > 0,
    });
  }
  return { height: y - area.y + 2, cells };
}

function drawCell(
  scene: Scene,
  slot: SlotPicture,
  cell: Rect,
  marks: Marks,
  { lettering, prefix }: CellStyle,
): void {
  const [mark, entry] = [marks.slots.get(slot.index), slot.entries[0]];
  const resting = slot.tombstone ? 'deleted' : entry ? 'plain' : 'quiet';
  scene.box(cell, mark?.tone ?? resting, { slot: slot.index });
  scene.label(centreX(cell), bottom(cell) + 12, String(slot.index), {
    size: INDEX_SIZE,
    tone: mark?.tone ?? 'quiet',
  });
  if (slot.tombstone)
    scene.label(centreX(cell), centreY(cell), 'DEL', { size: 12, tone: 'deleted' });
  if (entry) {
    const more = { id: `${prefix}key ${entry.key}`, bare: true, slot: slot.index };
    scene.tokens.push(lettering.token(entry, cell, mark?.tone ?? 'plain', more));
  }
  if (mark?.sign) {
    // On the lower edge, as the arcs use the upper one.
    scene.badge({ ...cell, y: bottom(cell) - 3, width: cell.width - 5 }, mark.sign, mark.tone);
  }
}

function drawHop(
  scene: Scene,
  { from, to, tone, dashed }: Hop,
  cells: Map<number, Rect>,
  lane: number,
): void {
  const [start, end] = [cells.get(from), cells.get(to)];
  const way = to >= from ? 1 : -1;
  const arc = (x1: number, x2: number, y: number, lean: number): void => {
    const rise = Math.min(lane, 20 + Math.sqrt(Math.abs(x2 - x1)) * 1.7);
    const points = [
      { x: x1, y },
      { x: x1 + lean, y: y - rise },
      { x: x2 - lean, y: y - rise },
      { x: x2, y: y - 1 },
    ];
    scene.arrow(points, tone, dashed);
  };
  if (start && end && start.y === end.y) {
    const [x1, x2] = [centreX(start) + 5 * way, centreX(end) - 5 * way];
    arc(x1, x2, start.y, from === to ? 14 : (x2 - x1) / 7);
    return;
  }
  // Between rows an arc would cross other cells, so only its two ends are drawn.
  const stub = (cell: Rect, side: number) => {
    const [x, y, rise] = [centreX(cell) + 5 * side, cell.y - 1, Math.min(lane - 6, 20)];
    return [
      { x, y },
      { x: x + 4 * side, y: y - rise * 0.7 },
      { x: x + 10 * side, y: y - rise },
      { x: x + 20 * side, y: y - rise },
    ];
  };
  if (start) scene.stroke(stub(start, way), tone, { dashed: dashed ?? false });
  if (end) scene.arrow(stub(end, -way).reverse(), tone, dashed);
}
