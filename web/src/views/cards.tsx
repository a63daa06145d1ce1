import type { JSX } from 'preact';
import type { Card } from '#wasm';
import { abridge } from '../format';
import { Formula } from './formula';

/** A function as it was understood, with its parameters. */
export function FunctionCard({ card }: { card: Card }): JSX.Element {
  return (
    <div class="card" data-field={card.field}>
      <span class="definition">
        <i>{card.name}</i> = <Formula math={card.reading} />
      </span>
      {card.parameters.map(({ name, value, isDrawn }) => (
        <span
          key={name}
          class={isDrawn ? 'parameter drawn' : 'parameter'}
          title={`${name} = ${value}${isDrawn ? ', drawn at random' : ''}`}
        >
          <i>{name}</i> = {abridge(value, 28)}
        </span>
      ))}
    </div>
  );
}
