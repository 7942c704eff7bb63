import type { Unicode } from '../../text/bytes';
import type { Selection } from './editors';

export type KeyPress =
  | { readonly text: Unicode }
  /** The arguments of `vim.remap`, unchecked. */
  | { readonly action: unknown }
  /** A paste by any of VS Code's keys or menus. It waits for `takePaste` or `letPaste` with this number. */
  | { readonly paste: number }
  | SpecialPress;

export interface SpecialPress {
  readonly notation: string;
  /** What VS Code would do with the key, given what is on screen: one of `AIDS`. */
  readonly aid?: string;
  /** The key is VS Code's, but for the modes in which a mapping has it. */
  readonly isBorrowed?: boolean;
}

/** A step of an input method's composition, as VS Code's command for it. */
export interface CompositionStep {
  readonly command: 'compositionStart' | 'type' | 'replacePreviousChar' | 'compositionType' | 'compositionEnd';
  readonly args?: {
    readonly text: Unicode;
    readonly replaceCharCnt?: number;
    readonly replacePrevCharCnt?: number;
    readonly replaceNextCharCnt?: number;
  };
}

export interface InputCalls {
  /** The special keys, in notation, that some mapping uses. */
  mappedKeys(keys: string[]): void;
  /** Closes the suggestions and the like, for Esc. */
  dismissWidgets(): void;
  /** Starts a command without waiting for it. What it does comes as news. */
  startCommand(command: string): void;
  /** Whether Vim is taking text, so that the menus must hand their pastes over too. */
  takesPastes(takes: boolean): void;
  /** Keeps a paste out of the document, and returns its text if VS Code has read that. */
  takePaste(paste: number | undefined): Unicode | undefined;
  /** Lets VS Code paste at its selections, and returns them as that leaves them. */
  letPaste(paste: number | undefined): readonly Selection[] | undefined;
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
