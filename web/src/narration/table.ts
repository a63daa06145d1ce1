import type { TableFigure } from '#wasm';
import { plural } from '../format';
import { chainingCode, tellChaining } from './chaining';
import { openCode, tellOpen } from './open';
import type { Told } from './story';

export function tellTable(figure: TableFigure): Told {
  const { operation, steps, scheme, nearby, array } = figure;
  const [tell, codeOf] =
    scheme === 'chaining' ? [tellChaining, chainingCode] : [tellOpen, openCode];
  const code = codeOf(operation?.verb ?? nearby[0]?.verb ?? 'insert', figure);
  const step = steps.at(-1);
  if (operation && step) return { code, ...tell(figure, operation, step) };
  const next =
    nearby.length > 0 ? 'Press Play to watch the operations.' : 'Type a key and press Insert.';
  return { code, lit: '', sentence: `An empty table of ${plural(array.size, 'slot')}. ${next}` };
}
