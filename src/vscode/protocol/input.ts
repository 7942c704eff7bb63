import type { Unicode } from '../../text/bytes';

export type KeyPress =
  | { readonly text: Unicode }
  /** The arguments of `vim.remap`, unchecked. */
  | { readonly action: unknown }
  /** `aid` is the command that VS Code would run for the key, given the suggestions or the snippet on screen. */
  | { readonly notation: string; readonly aid?: string };

/** A step of an input method's composition, as VS Code's command for it. */
export interface CompositionStep {
  readonly command: 'compositionStart' | 'type' | 'replacePreviousChar' | 'compositionType' | 'compositionEnd';
  readonly args?: { readonly text: Unicode; readonly replaceCharCnt?: number; readonly replacePrevCharCnt?: number };
}

export interface InputCalls {
  /** The special keys, in notation, that some mapping uses. */
  mappedKeys(keys: string[]): void;
  /** Closes the suggestions, the find box and the like, for Esc. */
  dismissWidgets(): void;
  readClipboard(): Unicode;
  writeClipboard(text: Unicode): true;
}

export interface InputEvents {
  key(press: KeyPress): void;
  compose(step: CompositionStep): void;
  /** Ctrl-C, which was key number `sent`, has stopped the engine: the keys up to it are dropped, as in Vim. */
  interrupted(sent: number): void;
  /** Runs ex commands between keys. */
  command(commands: Unicode): void;
}
