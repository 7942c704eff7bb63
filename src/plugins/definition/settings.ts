type Switch =
  | 'camelCaseMotion.enable'
  | 'commentary'
  | 'easymotion'
  | 'easymotionDimBackground'
  | 'highlightedyank.enable'
  | 'keyGuide.enable'
  | 'overrideCopy'
  | 'quickScope'
  | 'replaceWithRegister'
  | 'showMarksInGutter'
  | 'sneak'
  | 'sneakReplacesF'
  | 'sneakUseIgnorecaseAndSmartcase'
  | 'surround'
  | `targets.${'bracketObjects' | 'smartQuotes'}.enable`
  | `targets.smartQuotes.${'aIncludesSurroundingSpaces' | 'breakThroughLines'}`
  | 'textObjects'
  | 'visualstar';

export type LabelColour =
  | 'DimColor'
  | 'IncSearchForegroundColor'
  | 'MarkerBackgroundColor'
  | `MarkerForegroundColor${'OneChar' | 'TwoCharFirst' | 'TwoCharSecond'}`;

type Text =
  | `easymotion${LabelColour | 'JumpToAnywhereRegex' | 'Keys' | 'MarkerFontWeight'}`
  | `highlightedyank.${'color' | 'textColor'}`;

/** What the host must tell the plugins. It has the defaults. */
export type PluginSettings = Readonly<
  Record<Switch, boolean> &
    Record<Text, string> &
    Record<'highlightedyank.duration' | 'keyGuide.delay', number> &
    Record<`argumentObject${'Separators' | 'OpeningDelimiters' | 'ClosingDelimiters'}`, readonly string[]>
>;
