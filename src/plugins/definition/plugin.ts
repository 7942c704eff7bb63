// What VS Code users expect beyond Vim: built-in plugins and keys for VS Code's own features. The headless program has
// none of them.
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import type { Value } from '../../values/value';
import type { Layer } from '../../drawing/canvas';
import type { PluginSettings } from './settings';

export interface PluginContext {
  readonly editor: Editor;
  readonly settings: PluginSettings;
  /** A Vimscript expression whose value is a Funcref for `action`: for 'operatorfunc', `call()` and autocommands. */
  functionFor(name: string, action: (...args: Value[]) => Value | void): Bytes;
  /** Keys that run `action` as `<Cmd>` would, so that the dot command repeats it after an operator. */
  keysFor(name: string, action: () => void): Bytes;
}

/** A mapping of last resort: one of the user's with the same keys, or with keys that start alike, wins. */
export interface PluginMapping {
  /** Any of `n`, `x`, `o` and `i`. */
  readonly modes: string;
  /** In key notation, with `<Leader>`. */
  readonly keys: string;
  readonly summary: string;
  /** While this is false, the keys are Vim's own. */
  readonly when?: () => boolean;
  /** The keys that it stands for, which are not mapped again. A function is evaluated as `<expr>` is. */
  readonly does: Bytes | (() => Bytes);
}

interface Installed {
  readonly mappings?: readonly PluginMapping[];
  /** Paints each window at each redraw. */
  readonly layer?: Layer;
  remove?(): void;
}

/** Runs after the plugins have loaded, and again when the settings change. Undefined when it is switched off. */
export type Plugin = (context: PluginContext) => Installed | undefined;
