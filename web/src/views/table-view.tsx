import type { JSX } from 'preact';
import type { TableFigure } from '#wasm';
import { tableLayout } from '../figures/table';
import { plural } from '../format';
import { describeArray } from '../narration/describe';
import { tellTable } from '../narration/table';
import { CostTable } from './costs';
import { Drawing } from './drawing';
import { Functions, Guarantees } from './functions';
import { HistoryStrip, stopOf } from './history-strip';
import { Pseudocode } from './pseudocode';
import { SlotFinder } from './slot-finder';
import type { StageProps } from './stage';
import { Transport } from './transport';

export function TableView(props: StageProps & { figure: TableFigure }): JSX.Element {
  const { figure, shown, lab } = props;
  const told = tellTable(figure);
  const unit = figure.scheme === 'chaining' ? 'comparison' : 'probe';
  return (
    <div class="spread">
      <div class="sheet">
        <Functions {...props} cards={shown.outline.cards} />
        <Drawing
          layout={tableLayout(figure)}
          label={describeArray(figure.array)}
          reserved={27}
          onPick={(slot) => lab.store.seek(lab.store.index, slot)}
        />
        <SlotFinder lab={lab} array={figure.array} />
        <Transport {...props} sentence={told.sentence} working={figure.working}>
          <HistoryStrip {...props} stops={figure.nearby.map(stopOf)} />
        </Transport>
      </div>
      <aside>
        <div>
          <Pseudocode told={told} />
          <p class="tally">
            {figure.operation &&
              `${plural(figure.probes, unit)}, ${plural(figure.collisions, 'collision')}`}
          </p>
        </div>
        <CostTable costs={figure.costs} />
        <Guarantees cards={shown.outline.cards} />
      </aside>
    </div>
  );
}
