import type { JSX } from 'preact';
import type { Shown } from '../state/store';
import { AdversaryView } from './adversary-view';
import { FamilyView } from './family-view';
import { PerfectView } from './perfect-view';
import type { LabProps } from './props';
import { TableView } from './table-view';

export interface StageProps extends LabProps {
  shown: Shown;
  hasPlayer: boolean;
  canEdit: boolean;
}

export function Stage(props: StageProps): JSX.Element {
  const { outline, frame } = props.shown;
  const { figure } = frame;
  const isStale = props.state.problem !== undefined;
  return (
    <section class={isStale ? 'stage stale' : 'stage'} aria-label="Figure">
      {isStale && <p class="stale-note">The last figure that ran</p>}
      {outline.title && <h2 class="caption">{outline.title}</h2>}
      {outline.notes.map(({ text }) => (
        <p key={text} class="note">
          {text}
        </p>
      ))}
      {figure.kind === 'tables' && <TableView {...props} figure={figure} />}
      {figure.kind === 'perfect' && <PerfectView {...props} figure={figure} />}
      {figure.kind === 'adversary' && <AdversaryView {...props} figure={figure} />}
      {figure.kind === 'family' && <FamilyView {...props} figure={figure} />}
    </section>
  );
}
