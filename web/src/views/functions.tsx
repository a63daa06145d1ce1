import type { JSX } from 'preact';
import type { Card } from '#wasm';
import { FunctionCard } from './cards';
import type { StageProps } from './stage';

/** The functions above a figure, with a way to draw others where they are drawn. */
export function Functions({ cards, lab, canEdit }: StageProps & { cards: Card[] }): JSX.Element {
  return (
    <div class="functions">
      {cards.map((card) => (
        <FunctionCard key={card.name} card={card} />
      ))}
      {canEdit && cards.some(({ isDrawn }) => isDrawn) && (
        <button type="button" onClick={() => lab.drawAgain()}>
          Draw again
        </button>
      )}
    </div>
  );
}

export function Guarantees({ cards }: { cards: Card[] }): JSX.Element | null {
  const guarantees = [...new Set(cards.flatMap(({ guarantee }) => guarantee ?? []))];
  if (guarantees.length === 0) return null;
  return (
    <section class="guarantees" aria-label="Guarantee">
      <h3>Guarantee</h3>
      {guarantees.map((guarantee) => (
        <p key={guarantee}>{guarantee}</p>
      ))}
    </section>
  );
}
