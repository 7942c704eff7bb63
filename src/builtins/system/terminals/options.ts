// The options of term_start(): those of a job, and its own.
import type { Editor } from '../../../editor/editor';
import { vimError } from '../../../text/errors';
import { asBoolean, asInteger, asString } from '../../../values/convert';
import type { Dict, Value } from '../../../values/value';
import { JOB_READERS, oneOf, type OptionsOf, readOptions } from '../jobs/options';

const MOST_CELLS = 1000;

const size = (name: string) => (value: Value) => {
  const cells = asInteger(value);
  if (cells < 0 || cells > MOST_CELLS) throw vimError('E475b', name);
  return cells;
};

function openingCommand(value: Value) {
  if (!/^[^%]*%d[^%]*$/.test(asString(value))) throw vimError('E475b', 'term_opencmd');
  return asString(value);
}

/** VS Code decides how its terminals look, and no session has one. */
const ignored = () => undefined;

// prettier-ignore
const READERS = {
  ...JOB_READERS,
  term_name: asString, term_rows: size('term_rows'), term_cols: size('term_cols'),
  vertical: asBoolean, curwin: asBoolean, hidden: asBoolean,
  term_kill: asString, term_finish: oneOf('close', 'open'), term_opencmd: openingCommand,
  norestore: ignored, term_highlight: ignored, ansi_colors: ignored, tty_type: ignored, term_api: ignored, eof_chars: ignored,
};

export type TerminalOptions = OptionsOf<typeof READERS>;

export const parseTerminalOptions = (editor: Editor, given: Dict | undefined): TerminalOptions =>
  readOptions(editor, READERS, given);
