import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { TABS, tabOf } from '../state/tabs';
import { Dialog } from './dialog';
import { lazy } from './lazy';
import type { LabProps } from './props';

const ExampleList = lazy(async () => (await import('./example-list')).ExampleList);
const Share = lazy(async () => (await import('./share')).Share);

export function Header({ lab, state }: LabProps): JSX.Element {
  const [dialog, setDialog] = useState<'Examples' | 'Share'>();
  const close = (): void => setDialog(undefined);
  const current = tabOf(state.draft);
  return (
    <header class="top">
      <h1>
        hash<span>lab</span>
      </h1>
      <nav aria-label="Views">
        {TABS.map((tab) => (
          <button
            key={tab}
            type="button"
            aria-current={tab === current ? 'page' : undefined}
            onClick={() => lab.openTab(tab)}
          >
            {tab}
          </button>
        ))}
      </nav>
      <div class="actions">
        <button type="button" onClick={() => setDialog('Examples')}>
          Examples
        </button>
        <button type="button" disabled={!state.shown} onClick={() => setDialog('Share')}>
          Share
        </button>
      </div>
      {dialog && (
        <Dialog title={dialog} onClose={close}>
          {dialog === 'Examples' ? (
            <ExampleList lab={lab} onChosen={close} />
          ) : (
            <Share lab={lab} state={state} onOpened={close} />
          )}
        </Dialog>
      )}
    </header>
  );
}
