// One side of the adversary's view: the chosen keys under one function.
import type { AdversaryFigure, Side } from '#wasm';
import { drawChains } from './chains';
import type { Layout } from './fit';
import { Lettering } from './keys';
import { noMarks } from './marks';
import { Scene } from './scene';
import { FOUND, OTHER } from './table-marks';

export function sideLayout(figure: AdversaryFigure, side: Side): Layout {
  const entries = [figure.fixed, figure.drawn].flatMap(({ array }) =>
    array.slots.flatMap((slot) => slot.entries),
  );
  const lettering = new Lettering([{ key: '000' }, ...entries], 14);
  const marks = noMarks();
  if (side.home !== null && figure.key !== null) {
    marks.slots.set(side.home, { tone: 'current' });
    const chain = side.array.slots.find(({ index }) => index === side.home)?.entries ?? [];
    for (const { key } of figure.isSearch ? chain : []) marks.nodes.set(key, OTHER);
    marks.nodes.set(figure.key, figure.isSearch ? FOUND : { tone: 'current' });
  }
  return (width) => {
    const scene = new Scene(width);
    // Side by side, both keep the height of the pile; one above the other, that would be waste.
    const depth = side === figure.fixed || width > 420 ? figure.depth : 0;
    const style = { lettering, depth, compact: true };
    scene.height = drawChains(scene, side.array, { x: 6, y: 2, width: width - 12 }, marks, style);
    return scene;
  };
}
