import type { Bytes } from '../../text/bytes';

/** The modifiers before the ex command that is running (:help :command-modifiers). */
export interface Modifiers {
  readonly keepjumps?: boolean;
  readonly keepmarks?: boolean;
  readonly keepalt?: boolean;
  readonly keeppatterns?: boolean;
  readonly lockmarks?: boolean;
  readonly hide?: boolean;
  readonly confirm?: boolean;
  readonly browse?: boolean;
  readonly noswapfile?: boolean;
  readonly vertical?: boolean;
  readonly horizontal?: boolean;
  readonly split?: 'aboveleft' | 'belowright' | 'topleft' | 'botright';
  /** Every one of those that was given. */
  readonly splits?: readonly NonNullable<Modifiers['split']>[];
  /** For `:tab`: the tab page after which the new one goes. */
  readonly tab?: number;
  /** For `:filter`: whether a listing shows the entry with this text. */
  readonly filter?: (text: Bytes) => boolean;
  /** These have already taken effect, and are here for `<mods>`. */
  readonly silent?: 'messages' | 'errors';
  readonly unsilent?: boolean;
  readonly verbose?: number;
  readonly noautocmd?: boolean;
  readonly sandbox?: boolean;
}

export const passesFilter = ({ modifiers }: { modifiers: Modifiers }, text: Bytes): boolean =>
  modifiers.filter?.(text) ?? true;
