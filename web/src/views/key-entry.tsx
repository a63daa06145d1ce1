import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Problem, Verb } from '#wasm';
import { Message } from './message';
import type { LabProps } from './props';

const RANDOM_KEYS = 'random 5';

export function KeyEntry({
  lab,
  state,
  canDelete,
  canRehash,
}: LabProps & { canDelete: boolean; canRehash: boolean }): JSX.Element {
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<Problem>();
  const apply = async (verb: Verb): Promise<void> => {
    // Emptied at once so that the next key can be typed, and put back if these are refused.
    setText('');
    const refused = await lab.operations.apply(verb, text);
    setProblem(refused);
    if (refused) setText((typedSince) => [text, typedSince].filter(Boolean).join(', '));
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    void apply('insert');
  };
  // A fault in another field is already shown beside that field.
  const isShown = problem && (!state.problem || problem.field !== state.problem.field);
  return (
    <>
      <form class="line entry" onSubmit={submit}>
        <input
          aria-label="Keys"
          aria-invalid={Boolean(isShown)}
          placeholder="Type keys: 26, 7, cat"
          spellcheck={false}
          autocomplete="off"
          autocapitalize="off"
          value={text}
          onInput={(event) => {
            setText(event.currentTarget.value);
            setProblem(undefined);
          }}
          onPaste={(event) => keepLines(event, setText)}
        />
        <button type="submit" class="primary">
          Insert
        </button>
        <button type="button" onClick={() => apply('search')}>
          Search
        </button>
        {canDelete && (
          <button type="button" onClick={() => apply('delete')}>
            Delete
          </button>
        )}
        {canRehash && (
          <button
            type="button"
            title="To the number of slots that is typed"
            onClick={() => apply('rehash')}
          >
            Rehash
          </button>
        )}
        <span class="extras">
          <button
            type="button"
            class="link"
            onClick={async () => setProblem(await lab.operations.apply('insert', RANDOM_KEYS))}
          >
            Random keys
          </button>
          <button
            type="button"
            class="link"
            disabled={!state.draft.ops}
            onClick={async () => setProblem(await lab.operations.undo())}
          >
            Undo
          </button>
          <button
            type="button"
            class="link"
            disabled={!state.draft.ops && !state.draft.start}
            onClick={() => lab.act({ ops: '', start: '', title: '' })}
          >
            Clear
          </button>
        </span>
      </form>
      {isShown && <Message problem={problem} />}
    </>
  );
}

/** Some browsers drop the line breaks of what is pasted into one line, which would merge keys. */
function keepLines(event: ClipboardEvent, setText: (text: string) => void): void {
  const pasted = event.clipboardData?.getData('text') ?? '';
  const input = event.currentTarget as HTMLInputElement;
  if (!/[\r\n]/.test(pasted)) return;
  event.preventDefault();
  input.setRangeText(
    pasted.trim().replace(/\s*[\r\n]\s*/g, ', '),
    input.selectionStart ?? 0,
    input.selectionEnd ?? 0,
    'end',
  );
  setText(input.value);
}
