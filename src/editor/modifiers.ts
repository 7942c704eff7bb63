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
  readonly noautocmd?: boolean;
  readonly noswapfile?: boolean;
  readonly vertical?: boolean;
  readonly horizontal?: boolean;
  readonly split?: 'aboveleft' | 'belowright' | 'topleft' | 'botright';
  /** For `:tab`: the tab page after which the new one goes. */
  readonly tab?: number;
}
