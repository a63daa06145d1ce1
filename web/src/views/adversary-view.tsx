import type { JSX } from 'preact';
import type { AdversaryFigure, Side } from '#wasm';
import { sideLayout } from '../figures/adversary';
import { count, decimal } from '../format';
import { searchCost, tellAdversary } from '../narration/adversary';
import { describeArray } from '../narration/describe';
import { Fraction } from './costs';
import { Drawing } from './drawing';
import { Functions } from './functions';
import type { StageProps } from './stage';
import { Transport } from './transport';

export function AdversaryView(props: StageProps & { figure: AdversaryFigure }): JSX.Element {
  const { figure } = props;
  const isDrawn = figure.cards[1]?.isDrawn;
  const panel = (side: Side, at: number, heading: string): JSX.Element => (
    <section class="panel" aria-label={heading}>
      <h3>{heading}</h3>
      <Functions {...props} cards={figure.cards.slice(at, at + 1)} />
      <dl class="figures">
        <div>
          <dt>{figure.isSearch ? 'This search' : 'Longest chain'}</dt>
          <dd>
            <b>{count(figure.isSearch ? searchCost(side) : side.costs.longest)}</b>
          </dd>
        </div>
        <div>
          <dt>Average search</dt>
          <dd>
            <Fraction average={side.costs.hit} />
          </dd>
        </div>
        {at === 1 && isDrawn && figure.bound !== null && (
          <div title="The mean over all draws from a universal family is at most 1 + (n − 1)/2m.">
            <dt>Universal bound</dt>
            <dd>{decimal(figure.bound)}</dd>
          </div>
        )}
      </dl>
      <Drawing layout={sideLayout(figure, side)} label={describeArray(side.array)} reserved={26} />
    </section>
  );
  return (
    <div class="sheet">
      <div class="panels">
        {panel(figure.fixed, 0, 'Fixed, and known to the adversary')}
        {panel(
          figure.drawn,
          1,
          isDrawn ? 'Drawn after the keys are chosen' : 'Another fixed function',
        )}
      </div>
      <Transport {...props} sentence={tellAdversary(figure)} working={figure.working} />
    </div>
  );
}
