// The options of jobs and channels (:help job-options), checked and typed.
import type { Editor } from '../../../editor/editor';
import type { Bytes } from '../../../text/bytes';
import { vimError } from '../../../text/errors';
import { asInteger, asString } from '../../../values/convert';
import { Dict, type Funcref, type Value } from '../../../values/value';
import { resolveCallback } from '../../script/callbacks';

export type Mode = 'nl' | 'raw' | 'json' | 'js' | 'lsp';
export type Stream = 'in' | 'out' | 'err';
type Reader<Result> = (value: Value, editor: Editor) => Result;

export const oneOf =
  <const Choice extends Bytes>(...choices: Choice[]): Reader<Choice> =>
  (value) => {
    const choice = choices.find((name) => name === asString(value));
    if (choice === undefined) throw vimError('E475', asString(value));
    return choice;
  };

/** An empty name takes a callback away. */
const callback: Reader<Funcref | null> = (value, editor) => (value === '' ? null : resolveCallback(editor, value));
const mode = oneOf('nl', 'raw', 'json', 'js', 'lsp');
const destination = oneOf('null', 'pipe', 'file', 'buffer', 'out');

function environment(value: Value): Dict {
  if (!(value instanceof Dict)) throw vimError('E475b', 'env');
  return value;
}

// prettier-ignore
export const JOB_READERS = {
  callback, out_cb: callback, err_cb: callback, close_cb: callback, exit_cb: callback,
  mode, in_mode: mode, out_mode: mode, err_mode: mode,
  in_io: destination, out_io: destination, err_io: destination,
  in_name: asString, out_name: asString, err_name: asString,
  in_buf: asInteger, out_buf: asInteger, err_buf: asInteger,
  in_top: asInteger, in_bot: asInteger,
  out_modifiable: asInteger, err_modifiable: asInteger, out_msg: asInteger, err_msg: asInteger,
  timeout: asInteger, out_timeout: asInteger, err_timeout: asInteger,
  drop: oneOf('auto', 'never'), part: oneOf('out', 'err'), id: asInteger, waittime: asInteger,
  env: environment, cwd: asString, stoponexit: asString, noblock: asInteger, block_write: asInteger, pty: asInteger,
} satisfies Record<string, Reader<unknown>>;

type Readers = Record<string, Reader<unknown>>;
export type OptionsOf<Table extends Readers> = { [Name in keyof Table]?: ReturnType<Table[Name]> };
export type JobOptions = OptionsOf<typeof JOB_READERS>;

export function readOptions<Table extends Readers>(
  editor: Editor,
  readers: Table,
  given: Dict | undefined,
): OptionsOf<Table> {
  const options: Record<string, unknown> = {};
  for (const [name, value] of given?.entries ?? []) {
    if (!Object.hasOwn(readers, name)) throw vimError('E475', name);
    options[name] = readers[name](value, editor);
  }
  return options as OptionsOf<Table>;
}

export const parseJobOptions = (editor: Editor, given: Dict | undefined): JobOptions =>
  readOptions(editor, JOB_READERS, given);
