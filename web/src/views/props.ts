import type { Lab } from '../state/lab';
import type { State } from '../state/store';

export interface LabProps {
  lab: Lab;
  state: State;
}

/** Pseudocode and costs stand beside a figure, unless it has been trimmed to go into a page. */
export function hasAside({ lab, state: { shown } }: LabProps): boolean {
  return (
    shown?.outline.controls === 'all' ||
    (lab.place === 'page' && shown?.outline.controls === 'player')
  );
}
