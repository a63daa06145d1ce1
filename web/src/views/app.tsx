import type { JSX } from 'preact';
import { Header } from './header';
import type { LabProps } from './props';
import { Settings } from './settings';
import { Stage } from './stage';
import { Status } from './status';

export function App(props: LabProps): JSX.Element {
  const { shown } = props.state;
  const controls = props.state.problem ? 'all' : (shown?.outline.controls ?? 'all');
  return (
    <div class="app">
      {controls === 'all' && <Header {...props} />}
      <main>
        <Status {...props} />
        {controls === 'all' && (shown || props.state.problem) && <Settings {...props} />}
        {shown && (
          <Stage
            {...props}
            shown={shown}
            hasPlayer={controls !== 'none'}
            canEdit={controls === 'all'}
          />
        )}
      </main>
    </div>
  );
}
