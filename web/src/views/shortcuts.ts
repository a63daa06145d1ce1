import type { Lab } from '../state/lab';

/** The arrow keys step and the space bar plays, wherever they have no job of their own. */
export function onShortcut(event: KeyboardEvent, { player, store }: Lab): void {
  const path = event.composedPath().filter((node) => node instanceof Element);
  const isIn = (selector: string): boolean => path.some((node) => node.matches(selector));
  const frame = store.state.shown?.frame;
  if (!frame || event.ctrlKey || event.metaKey || event.altKey) return;
  if (isIn('input, textarea, select, dialog')) return;
  if (event.key === 'ArrowRight') player.go(event.shiftKey ? frame.nextStop : store.index + 1);
  else if (event.key === 'ArrowLeft')
    player.go(event.shiftKey ? frame.previousStop : store.index - 1);
  else if (event.key === ' ' && !isIn('button, a, summary')) player.toggle();
  else return;
  event.preventDefault();
}
