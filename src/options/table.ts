import type { Bytes } from '../text/bytes';
import { EDITING_OPTIONS } from './topics/editing';
import { FILE_OPTIONS } from './topics/files';
import { INPUT_OPTIONS } from './topics/input';
import { REMEMBERED_OPTIONS } from './topics/remembered';
import { SEARCH_OPTIONS } from './topics/search';
import { SPELLING_OPTIONS } from './topics/spelling';
import { WINDOW_OPTIONS } from './topics/windows';

export const OPTIONS = {
  ...EDITING_OPTIONS,
  ...FILE_OPTIONS,
  ...INPUT_OPTIONS,
  ...SEARCH_OPTIONS,
  ...SPELLING_OPTIONS,
  ...WINDOW_OPTIONS,
  ...REMEMBERED_OPTIONS,
};

export type OptionName = keyof typeof OPTIONS;

/** In alphabetical order. */
export const OPTION_NAMES: readonly OptionName[] = (Object.keys(OPTIONS) as OptionName[]).sort();

const BY_NAME = new Map<Bytes, OptionName>();
for (const name of OPTION_NAMES) BY_NAME.set(name, name).set(OPTIONS[name].short || name, name);

/** The full name of an option, from its full or its short name. */
export const optionName = (name: Bytes): OptionName | undefined => BY_NAME.get(name);

// Options of Vi, the GUI and other systems. As in a Vim built without them, setting one does nothing.
const ABSENT = {
  boolean:
    ' altkeymap akm antialias anti autoprint ap ballooneval beval beautify bf bioskey biosk conskey consk fkmap fk' +
    ' flash fl graphic gr guipty macatsui mesg mousefocus mousef mousehide mh mousemoveevent mousemev novice open' +
    ' opendevice odev optimize opt redraw restorescreen rs scrollfocus scf shellslash ssl slowopen slow sourceany' +
    ' wlsteal wst ',
  number:
    ' guiheadroom ghr hardtabs ht imstyle imst linespace lsp mzquantum mzq shelltype st w300 w1200 w9600' +
    ' wltimeoutlen wtm ',
  string:
    ' browsedir bsdir completeslash csl guifont gfn guifontset gfs guifontwide gfw guiligatures gli guioptions go' +
    ' guitablabel gtl guitabtooltip gtt imactivatekey imak luadll mouseshape mouses mzschemedll mzschemegcdll' +
    ' osfiletype oft perldll pythondll pythonhome pythonthreedll renderoptions rop rubydll tcldll termwintype twt' +
    ' toolbar tb toolbariconsize tbis winaltkeys wak winptydll wlseat wse ',
};

/** The type of an option that Vim knows by name but this build lacks. */
export const absentOptionType = (name: Bytes): keyof typeof ABSENT | undefined =>
  (['boolean', 'number', 'string'] as const).find((type) => ABSENT[type].includes(` ${name} `));
