import type { TableFigure } from '#wasm';
import { drawCells } from './cells';
import { drawChains } from './chains';
import type { Layout } from './fit';
import { Lettering } from './keys';
import { Scene } from './scene';
import { tableMarks } from './table-marks';

export function tableLayout(figure: TableFigure): Layout {
  const { array, nearby, depth, scheme } = figure;
  const entries = [...nearby, ...array.slots.flatMap((slot) => slot.entries)];
  const lettering = new Lettering(entries, array.slots.length > 64 ? 14 : 18);
  const marks = tableMarks(figure);
  return (width) => {
    const scene = new Scene(width);
    const area = { x: 4, y: 2, width: width - 8 };
    scene.height =
      scheme === 'chaining'
        ? drawChains(scene, array, area, marks, {
            lettering,
            depth: Math.max(depth, 2),
            compact: false,
            prefix: '',
          })
        : drawCells(scene, array, area, marks, { lettering, prefix: '' }).height;
    return scene;
  };
}
