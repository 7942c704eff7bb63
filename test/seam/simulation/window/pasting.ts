// A paste waits for the extensions' paste providers, and is dropped if the text or the selections change meanwhile.
import type { Window } from './window';

export class Pasting {
  private cancelPending: (() => void) | undefined;

  constructor(private readonly window: Window) {}

  cancel(): void {
    this.cancelPending?.();
    this.cancelPending = undefined;
  }

  /** The browser's paste event. */
  async paste(): Promise<void> {
    const { window } = this;
    const { focus: view, clipboard: text } = window;
    const { host } = window.world;
    if (!view || view.isReadOnly || text === '') return;
    if (host.pasteProviders.size === 0) return void (await window.execute('paste', { text }));
    this.cancel();
    const listeners = [];
    const cancel = (this.cancelPending = () => window.tell(() => listeners.forEach((listener) => listener())));
    const state = () => `${view.model.version} ${view.selections}`;
    const before = state();
    await window.clock.work(2);
    const token = { onCancellationRequested: (listener) => listeners.push(listener) };
    if (this.cancelPending === cancel) await window.ask(() => host.providePaste(view.model, text, token));
    if (this.cancelPending !== cancel) return;
    this.cancelPending = undefined;
    if (state() === before && window.focus === view) await window.execute('default:paste', { text });
  }
}
