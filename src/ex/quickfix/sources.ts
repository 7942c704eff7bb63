// The commands that make a list from output that is at hand: in a file, a buffer or an expression.
import { absolutePath } from '../../files/paths';
import { outputLines } from '../../workspace/quickfix/parse-output';
import type { Editor } from '../../editor/editor';
import type { ExCommand, Invocation } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { List } from '../../values/value';
import { fromOutput, type ListSource, makeList } from './making';
import { type TwinCommand, twins } from './twins';

/** The lines of a file of output, in 'makeencoding'. */
export function readErrorFile(editor: Editor, name: Bytes): Bytes[] {
  const { files } = editor.host;
  const { makeencoding } = editor.buffer.options;
  const bytes = files.read(absolutePath(editor, name));
  if (bytes === undefined) throw vimError('E40', name);
  const text = (makeencoding !== '' && files.convert(bytes, makeencoding, 'utf-8', { lossy: true })) || bytes;
  return outputLines(text.replaceAll('\0', '\x01'));
}

function fromFile(editor: Editor, { argument }: Invocation): ListSource {
  const { options, buffer } = editor;
  if (argument !== '') options.errorfile = argument;
  return fromOutput(editor, readErrorFile(editor, options.errorfile), buffer.options.errorformat);
}

function fromBuffer(editor: Editor, { argument, range, addressCount, source }: Invocation): ListSource {
  const buffer =
    argument === '' ? editor.buffer : /^\d+$/.test(argument) ? editor.buffers.get(Number(argument)) : undefined;
  if (!buffer) throw vimError('E474');
  if (!buffer.isLoaded) throw vimError('E681');
  if (addressCount > 0 && (range.first < 1 || range.last > buffer.lineCount)) throw vimError('E16');
  const title = buffer.name === '' ? undefined : `:${source} (${buffer.name})`;
  return fromOutput(editor, buffer.lines(addressCount > 0 ? range : undefined), buffer.options.errorformat, title);
}

function fromExpression(editor: Editor, { argument }: Invocation): ListSource {
  const value = editor.script.evaluate(argument);
  if (typeof value !== 'string' && !(value instanceof List)) throw vimError('E777');
  const lines = typeof value === 'string' ? outputLines(value) : value.items.filter((item) => typeof item === 'string');
  return fromOutput(editor, lines, editor.options.errorformat);
}

type Names = TwinCommand['names'];

/** The three forms of each: the one that jumps, the one that doesn't, and the one that appends. */
function forms(
  [jumping, getting, adding]: readonly [Names, Names, Names],
  what: string,
  syntax: Pick<TwinCommand, 'argument' | 'range'>,
  read: (editor: Editor, invocation: Invocation) => ListSource,
): ExCommand[] {
  const form = (names: Names, summary: string): ExCommand[] =>
    twins({
      ...syntax,
      names,
      summary,
      bang: names === jumping,
      run: (editor, invocation, isLocation) =>
        makeList(editor, invocation, { isLocation, appends: names === adding, jumps: names === jumping }, () =>
          read(editor, invocation),
        ),
    });
  return [
    ...form(jumping, `Make a {list} from ${what} by 'errorformat', and go to its first entry.`),
    ...form(getting, `Make a {list} from ${what} by 'errorformat'.`),
    ...form(adding, `Add to the {list} from ${what} by 'errorformat'.`),
  ];
}

export const sourceCommands = [
  forms(
    [
      [['cf[ile]'], ['lf[ile]']],
      [['cg[etfile]'], ['lg[etfile]']],
      [['caddf[ile]'], ['laddf[ile]']],
    ],
    "a file, by default 'errorfile',",
    { argument: { files: 'one', completes: 'file' } },
    fromFile,
  ),
  forms(
    [
      [['cb[uffer]'], ['lb[uffer]']],
      [['cgetb[uffer]'], ['lgetb[uffer]']],
      [['cad[dbuffer]'], ['laddb[uffer]']],
    ],
    'the lines of a buffer',
    { argument: {}, range: { unit: 'lines', default: 'all' } },
    fromBuffer,
  ),
  forms(
    [
      [['cex[pr]'], ['lex[pr]']],
      [['cgete[xpr]'], ['lgete[xpr]']],
      [['cadde[xpr]'], ['lad[dexpr]']],
    ],
    'a String or a List',
    { argument: { required: true, ends: 'expression', completes: 'expression' } },
    fromExpression,
  ),
].flat();
