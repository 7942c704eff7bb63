import { MAX_COL } from '../../text/position';
import { MAX_NUMBER, MIN_NUMBER } from '../../values/numbers';
import { TYPE_NUMBERS } from '../../values/types';
import { Dict, FALSE, List, NONE, NULL, TRUE, type Value } from '../../values/value';

/** A v: variable. Compiled code holds on to it. One with no value, such as `v:val` outside `map()`, is undefined. */
interface VimVariable {
  value: Value | undefined;
  readonly isWritable: boolean;
}

const each = (names: string, value: Value | undefined): Record<string, Value | undefined> =>
  Object.fromEntries(names.split(' ').map((name) => [name, value]));

function fixedDict(): Dict {
  const dict = new Dict();
  dict.lock = 'fixed';
  return dict;
}

const readOnlyVariables = (): Record<string, Value | undefined> => ({
  ...each('count prevcount shell_error cmdbang dying foldstart foldend foldlevel profiling windowid', 0),
  ...each('beval_bufnr beval_winnr beval_winid beval_lnum beval_col vim_did_enter vim_did_init python3_version', 0),
  ...each('beval_text charconvert_from charconvert_to cmdarg exception throwpoint fcs_reason folddashes', ''),
  ...each('fname fname_in fname_out fname_new fname_diff insertmode operator servername swapname swapcommand', ''),
  ...each('option_new option_old option_oldlocal option_oldglobal option_type option_command wayland_display', ''),
  ...each('termresponse termblinkresp termstyleresp termrbgresp termrfgresp termu7resp termda1 termosc', ''),
  ...each('collate ctype lang lc_time', 'C'),
  ...each('progname progpath', 'vimwright'),
  ...each('key val', undefined),
  ...Object.fromEntries(Object.entries(TYPE_NUMBERS).map(([name, number]) => [`t_${name}`, number])),
  argv: new List(),
  clipmethod: 'none',
  clipproviders: new Dict(),
  colornames: new Dict(),
  count1: 1,
  echospace: 0,
  event: fixedDict(),
  exiting: NULL,
  false: FALSE,
  maxcol: MAX_COL,
  none: NONE,
  null: NULL,
  numbermax: MAX_NUMBER,
  numbermin: MIN_NUMBER,
  numbersize: 64,
  register: '"',
  sizeofint: 4,
  sizeoflong: 8,
  sizeofpointer: 8,
  stacktrace: new List(),
  true: TRUE,
  version: 902,
  versionlong: 9020193,
});

const writableVariables = (): Record<string, Value | undefined> => ({
  ...each('char errmsg fcs_choice scrollstart statusmsg swapchoice this_session warningmsg', ''),
  ...each('hlsearch lnum mouse_win mouse_winid mouse_lnum mouse_col testing', 0),
  completed_item: new Dict(),
  errors: new List(),
  oldfiles: new List(),
  searchforward: 1,
});

/** The g: and v: scopes. Names of v: variables have no prefix here. */
export class Variables {
  readonly global = new Dict();
  readonly vim = new Map<string, VimVariable>();

  constructor() {
    this.global.scope = 'default';
    for (const [name, value] of Object.entries(readOnlyVariables())) this.vim.set(name, { value, isWritable: false });
    for (const [name, value] of Object.entries(writableVariables())) this.vim.set(name, { value, isWritable: true });
  }

  get(name: string): Value {
    return this.variable(name).value ?? '';
  }

  set(name: string, value: Value): void {
    this.variable(name).value = value;
  }

  variable(name: string): VimVariable {
    const variable = this.vim.get(name);
    if (!variable) throw new Error(`There is no v:${name}`);
    return variable;
  }

  /** Gives some variables other values while `work` runs. */
  with<Result>(values: Readonly<Record<string, Value>>, work: () => Result): Result {
    const saved = Object.keys(values).map((name) => [name, this.variable(name).value] as const);
    for (const name in values) this.set(name, values[name]);
    try {
      return work();
    } finally {
      for (const [name, value] of saved) this.variable(name).value = value;
    }
  }

  /** Makes a variable a view of state that is kept elsewhere. Call it before any script runs. */
  bind(name: string, read: () => Value, write?: (value: Value) => void): void {
    this.vim.set(name, {
      isWritable: this.variable(name).isWritable,
      get value() {
        return read();
      },
      set value(value) {
        write?.(value);
      },
    });
  }
}
