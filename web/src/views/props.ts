import type { Lab } from '../state/lab';
import type { State } from '../state/store';

export interface LabProps {
  lab: Lab;
  state: State;
}
