import { render } from 'preact';
import type { Engine } from './engine/client';
import { Address } from './state/address';
import { Lab } from './state/lab';
import { isFilling } from './state/store';
import { OPENING } from './state/tabs';
import { App } from './views/app';
import { onShortcut } from './views/shortcuts';

/** The style sheet, put in by the build. */
declare const STYLES: string;

export function defineElement(engine: Engine): void {
  class HashLab extends HTMLElement {
    connectedCallback(): void {
      if (this.shadowRoot) return;
      const root = this.attachShadow({ mode: 'open' });
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(STYLES);
      root.adoptedStyleSheets = [sheet];

      const lab = new Lab(engine);
      // Drawn at once, so that `data-state` never says `ready` before the figure is there.
      lab.store.subscribe(() => {
        const { state } = lab.store;
        render(<App lab={lab} state={state} />, root);
        this.dataset.state =
          state.busy || isFilling(state) ? 'busy' : state.problem ? 'error' : 'ready';
      });
      document.addEventListener('keydown', (event) => onShortcut(event, lab));
      new Address(lab.store, OPENING.Tables);
    }
  }
  customElements.define('hash-lab', HashLab);
}
