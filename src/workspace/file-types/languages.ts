// 'filetype' from VS Code's languages.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { isInRuntime } from '../../files/runtime-folder';
import { asStore, settingOf } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import { withBuffer } from '../buffers/context';
import { setOption } from '../options/access';
import { detectFileType } from './switches';

/** What Vim's detection settles for when it knows no better. */
const VAGUE_TYPES = ['', 'conf', 'text'];

/** VS Code's languages that Vim knows by another name. Any other keeps its own. */
const LANGUAGE_TYPES: Readonly<Record<string, string>> = {
  bat: 'dosbatch',
  bibtex: 'bib',
  coffeescript: 'coffee',
  csharp: 'cs',
  'cuda-cpp': 'cuda',
  dockercompose: 'yaml',
  dotenv: 'sh',
  erb: 'eruby',
  'git-commit': 'gitcommit',
  'git-rebase': 'gitrebase',
  'github-actions-workflow': 'yaml',
  'go.mod': 'gomod',
  'go.sum': 'gosum',
  ignore: 'gitignore',
  ini: 'dosini',
  jade: 'pug',
  'java-properties': 'jproperties',
  latex: 'tex',
  makefile: 'make',
  'objective-c': 'objc',
  'objective-cpp': 'objcpp',
  'pip-requirements': 'requirements',
  plaintext: '',
  powershell: 'ps1',
  properties: 'dosini',
  proto3: 'proto',
  restructuredtext: 'rst',
  shellscript: 'sh',
  snippets: 'jsonc',
  viml: 'vim',
  vimscript: 'vim',
  xsl: 'xslt',
};

/** Types that no language stands for, with the one that colours them best. */
const NEAREST_LANGUAGES: Readonly<Record<string, string>> = { git: 'diff', bash: 'shellscript', zsh: 'shellscript' };

/** The languages that may show a buffer of this 'filetype', best first. Of `a.b`, each part counts. */
export const languagesOfFileType = (filetype: Bytes): string[] =>
  filetype.split('.').flatMap((type) => [
    type,
    ...Object.keys(LANGUAGE_TYPES)
      .filter((language) => LANGUAGE_TYPES[language] === type)
      .reverse(),
    ...(Object.hasOwn(NEAREST_LANGUAGES, type) ? [NEAREST_LANGUAGES[type]] : []),
  ]);

/** A type that the user's scripts or a modeline chose stays, and so does Vim's guess if the user asked for that. */
function givesWay(editor: Editor, { options }: TextBuffer): boolean {
  const { script, autocommands } = editor;
  const origin = settingOf(asStore(options), 'filetype')?.origin;
  const isGuess = origin !== undefined && isInRuntime(editor, script.scriptPath(origin.script));
  return (
    options.filetype === '' || (isGuess && (autocommands.fileTypes.isByHost || VAGUE_TYPES.includes(options.filetype)))
  );
}

/** Gives a loaded buffer the file type for a language, with its FileType event. `wasChosen`: the user has just picked it. */
export function setFileTypeFromLanguage(editor: Editor, buffer: TextBuffer, language: Bytes, wasChosen = false): void {
  const known = Object.hasOwn(LANGUAGE_TYPES, language) ? LANGUAGE_TYPES[language] : language.replace(/[^-.\w]/g, '');
  const isUnknown = known === '' && !wasChosen && buffer.options.filetype === '';
  // A text file is often the first that is opened, and is not worth loading Vim's detection for.
  const type = isUnknown && editor.autocommands.fileTypes.isByHost && buffer.name.endsWith('.txt') ? 'text' : known;
  if (type === '' && isUnknown && editor.autocommands.fileTypes.isByHost && buffer.name !== '')
    withBuffer(editor, buffer, () => detectFileType(editor));
  else if (type !== buffer.options.filetype && (wasChosen || (type !== '' && givesWay(editor, buffer))))
    withBuffer(editor, buffer, () => setOption(editor, 'filetype', type, 'local'));
}
