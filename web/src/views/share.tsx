import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { fragment } from '../state/address';
import type { LabProps } from './props';
import { TextEditor } from './text-editor';

const LOCAL_HOST = /^(localhost|127\.[\d.]+|\[::1\]|)$/;

export function Share({ lab, state, onOpened }: LabProps & { onOpened: () => void }): JSX.Element {
  const link = new URL(fragment(state), location.href).href;
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState('');
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome('Copied.');
    } catch {
      field.current?.select();
      setOutcome('The browser would not copy it. It is selected, so copy it by hand.');
    }
  };
  const step = state.shown?.frame.step;
  return (
    <div class="share">
      <h3>Link</h3>
      <p>It opens this picture at this step, with the same drawn functions.</p>
      <div class="line">
        <input
          ref={field}
          readOnly
          aria-label="Link"
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
        <button type="button" class="primary" onClick={copy}>
          Copy link
        </button>
      </div>
      <p role="status">{outcome}</p>
      {LOCAL_HOST.test(location.hostname) && (
        <p class="note">
          This address works on this computer only. For students, put the folder <code>dist</code>{' '}
          on any web server and share from there.
        </p>
      )}
      <h3>Text</h3>
      <p>The same scenario, to save in a file or to edit. You can paste another one, or a link.</p>
      <TextEditor
        lab={lab}
        label="Scenario text"
        initial={`${state.shown?.outline.text ?? ''}${step ? `step: ${step}\n` : ''}`}
        onOpened={onOpened}
      />
    </div>
  );
}
