// Making spell files (:help :mkspell).
import type { Editor } from '../../editor/editor';
import { absolutePath, isDirectory, statusOf, tailOf } from '../../files/paths';
import { encodeNumber } from '../../spelling/files/binary';
import { AffixFile } from '../../spelling/make/affix-file';
import { Draft, type Source } from '../../spelling/make/draft';
import { MOST_REGIONS, readPlainList } from '../../spelling/make/plain-list';
import { readStems } from '../../spelling/make/stems';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';

export interface MakeOptions {
  readonly overwrites?: boolean;
  readonly isAsciiOnly?: boolean;
  /** It says only what is wrong. */
  readonly isQuiet?: boolean;
}

export const sourceOf = ({ host, messages }: Editor, name: Bytes, text: Bytes): Source => ({
  name,
  text,
  convert: (line, encoding) =>
    host.files.convert(
      line,
      asciiLower(encoding)
        .replace(/^(iso)_?(?=8859)/, '$1-')
        .replace(/^microsoft-/, ''),
      'utf-8',
    ),
  warn: (message) => messages.say(message),
});

function readInput(editor: Editor, draft: Draft, name: Bytes, say: (text: Bytes) => void): void {
  const read = (kind: string, file: Bytes): Source => {
    const text = editor.host.files.read(absolutePath(editor, file));
    if (text === undefined) throw vimError('E484', file);
    say(`Reading ${kind} file ${file}...`);
    return sourceOf(editor, file, text);
  };
  if (!statusOf(editor, `${name}.aff`)) return readPlainList(draft, read('word', name));
  const affixes = new AffixFile(draft, read('affix', `${name}.aff`));
  readStems(draft, affixes, read('dictionary', `${name}.dic`), () => checkInterrupt(editor.host.interrupt));
}

function outputName(editor: Editor, [first, ...inputs]: readonly Bytes[], isAsciiOnly: boolean): Bytes {
  if (first.endsWith(inputs.length === 0 ? '.add' : '.spl')) return first.replace(/\.add$/, '.add.spl');
  return `${first}.${isAsciiOnly ? 'ascii' : editor.options.encoding}.spl`;
}

function regionsOf(inputs: readonly Bytes[]): Bytes[] {
  if (inputs.length > MOST_REGIONS) throw vimError('E754', MOST_REGIONS);
  const odd = inputs.find((name) => !/.._..$/.test(name));
  if (inputs.length > 1 && odd !== undefined) throw vimError('E755', odd);
  return inputs.length > 1 ? inputs.map((name) => asciiLower(name.slice(-2))) : [];
}

/** `names` are the output and then the inputs, or one name that gives both. */
export function makeSpellFile(editor: Editor, names: readonly Bytes[], options: MakeOptions): void {
  const { host, messages } = editor;
  const say = (text: Bytes) => (options.isQuiet ? undefined : messages.say(text));
  const output = outputName(editor, names, options.isAsciiOnly ?? false);
  const inputs = names.length > 1 ? names.slice(1) : names;
  // The user's own lists may have any name.
  if (/_/.test(tailOf(editor, output)) && !output.includes('.add.')) throw vimError('E751');
  const draft = new Draft(tailOf(editor, output).includes('.ascii.'));
  draft.list.regions = regionsOf(inputs);
  if (isDirectory(editor, output)) throw vimError('E17', output);
  if (!options.overwrites && statusOf(editor, output)) throw vimError('E13');
  inputs.forEach((name, index) => {
    draft.regions = 1 << index;
    readInput(editor, draft, name, say);
  });
  const { spellFile, soundIndex } = draft.encode(encodeNumber(Math.floor(host.now() / 1000), 8));
  const write = (kind: string, name: Bytes, contents: Bytes): void => {
    say(`Writing ${kind} file ${name}...`);
    const failure = host.files.write(absolutePath(editor, name), contents);
    if (failure) throw failure === 'cannot open' ? vimError('E484', name) : vimError('E80');
  };
  write('spell', output, spellFile);
  if (soundIndex) write('suggestion', output.replace(/spl$/, 'sug'), soundIndex);
  editor.spelling.reload(absolutePath(editor, output));
  say('Done!');
}
