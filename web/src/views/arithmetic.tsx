import type { JSX } from 'preact';

/** The engine puts the digits or bits that a function keeps between ⟦ and ⟧. */
export function Arithmetic({ lines }: { lines: string[] }): JSX.Element {
  return (
    <p class="arithmetic">
      {lines.map((line) => (
        <span>
          {line.split(/⟦(\d*)⟧/).map((part, at) => (at % 2 ? <mark>{part}</mark> : part))}
        </span>
      ))}
    </p>
  );
}
