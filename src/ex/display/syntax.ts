import { findInRuntimePath } from '../../files/glob';
import { isAbsolute } from '../../files/paths';
import { skipPattern } from '../../navigation/search/patterns';
import { clusterNamed } from '../../display/syntax/arguments';
import { clearSyntaxGroup, defineCluster, defineKeywords, readMatch, readRegion } from '../../display/syntax/define';
import { listSync, listSyntax } from '../../display/syntax/listing';
import { defineSync } from '../../display/syntax/define-sync';
import { switchSyntaxOff, switchSyntaxOn } from '../../workspace/runtime/syntax-files';
import { noteSyntaxChange } from '../../display/syntax/scanner';
import { expandArgument } from '../../workspace/arguments/specials';
import type { Editor } from '../../editor/editor';
import { exCommand } from '../../script/ex-command';
import { asciiLower, trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { parseCharSet } from '../../text/char-set';
import { vimError } from '../../text/errors';

type Action = (editor: Editor, text: Bytes) => void;

const wordsOf = (text: Bytes): Bytes[] =>
  text
    .replace(/(^|[ \t])".*/, '')
    .split(/[ \t]+/)
    .filter(Boolean);

/** A setting that takes one of some words, and shows itself with none. */
const choice =
  (name: 'case' | 'conceal' | 'spell' | 'foldlevel', words: string): Action =>
  ({ buffer: { syntax }, messages }, text) => {
    const [word, more] = wordsOf(asciiLower(text));
    if (word === undefined) messages.say(`syntax ${name} ${syntax.settings[name]}`);
    else if (words.split(' ').includes(word) && !(more && name === 'foldlevel')) syntax.settings[name] = word;
    else throw vimError('E390', text);
  };

const setKeywordChars: Action = ({ buffer: { syntax }, messages }, text) => {
  if (text === '') return messages.say(`syntax iskeyword ${syntax.settings.iskeyword || 'not set'}`);
  if (text !== 'clear' && !parseCharSet(text)) throw vimError('E474');
  syntax.settings.iskeyword = text === 'clear' ? '' : text;
};

const include: Action = (editor, text) => {
  const { syntax } = editor.buffer;
  const [, clusterName, given] = /^(?:@([^ \t]*)[ \t]*)?(.*)$/.exec(text)!;
  if (given === '') throw vimError('E397');
  const name = /^[<$~]/.test(given) ? expandArgument(editor, given, 'one') : given;
  const paths = isAbsolute(editor, name) || name !== given ? [name] : findInRuntimePath(editor, name);
  const outer = syntax.inclusion;
  syntax.inclusion = {
    number: ++syntax.inclusions,
    cluster: clusterName ? clusterNamed(editor.buffer, clusterName) : undefined,
  };
  try {
    const sourced = paths.filter((path) => editor.commands.source(path));
    if (sourced.length === 0) throw vimError('E484', name);
  } finally {
    syntax.inclusion = outer;
  }
};

const clear: Action = (editor, text) => {
  const { syntax, variables } = editor.buffer;
  // An included file may not clear the rules of the one that includes it.
  if (syntax.inclusion.cluster) return;
  for (const name of wordsOf(text)) clearSyntaxGroup(editor, name);
  if (wordsOf(text).length > 0) return;
  syntax.clear();
  variables.entries.delete('current_syntax');
};

const list: Action = (editor, text) => listSyntax(editor, wordsOf(text));

const ACTIONS = new Map<Bytes, Action>(
  Object.entries({
    '': list,
    list,
    case: choice('case', 'match ignore'),
    conceal: choice('conceal', 'on off'),
    spell: choice('spell', 'toplevel notoplevel default'),
    foldlevel: choice('foldlevel', 'start minimum'),
    iskeyword: setKeywordChars,
    keyword: defineKeywords,
    match: (editor, text) => void editor.buffer.syntax.rules.push(readMatch(editor, text)),
    region: (editor, text) => void editor.buffer.syntax.rules.push(readRegion(editor, text)),
    cluster: defineCluster,
    sync: (editor, text) => (wordsOf(text).length === 0 ? listSync(editor) : defineSync(editor, text)),
    include,
    clear,
    on: (editor) => switchSyntaxOn(editor),
    enable: (editor) => switchSyntaxOn(editor),
    manual: (editor) => switchSyntaxOn(editor, { isManual: true }),
    off: switchSyntaxOff,
    reset: ({ highlights, options }) => highlights.applyDefaults(options.background),
  }),
);

const FLAG =
  /(?:(?:contains|containedin|nextgroup|matchgroup|grouphere|groupthere)[ \t]*[= \t][ \t]*(?:[^ \t,\n]|[ \t]*,[ \t]*)*|cchar=.[^ \t\n]*|[a-zA-Z]+(?=[ \t\n]|$))[ \t]*/y;

/** A `|` ends the command where a word could start, but not inside a pattern. */
function argumentEnd(text: Bytes): number {
  if (!/(?<!\\)\||\n/.test(text) && /^(match|region|keyword|cluster)/.test(text)) return text.length;
  const head = /^(?:sync[ \t]+)?(match|region|linecont)[ \t]+(?:(?<!linecont[ \t]+)[^ \t]+[ \t]*)?/.exec(text);
  if (!head) {
    const bar = text.search(/^(keyword|cluster|iskeyword)/.test(text) ? /(?<=[ \t])\||\n/ : /[|\n]/);
    const isInComment = text[bar] === '|' && /[ \t]"/.test(text.slice(0, bar));
    return bar < 0 || isInComment ? text.length : bar;
  }
  let at = head[0].length;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    return pattern.test(text) && (at = pattern.lastIndex) > 0;
  };
  for (let wantsPattern = head[1] !== 'region'; at < text.length;) {
    if (take(/(start|skip|end)[ \t]*=[ \t]*/y)) wantsPattern = true;
    else if (take(FLAG)) continue;
    if (!wantsPattern) return text[at] === '|' || text[at] === '\n' ? at : text.length;
    at = Math.min(skipPattern(text, at + 1, text[at], true) + 1, text.length);
    take(/[^ \t|\n]*[ \t]*/y);
    wantsPattern = false;
  }
  return text.length;
}

export const syntax = exCommand({
  names: ['sy[ntax]'],
  summary: 'Define, list or clear syntax rules, or switch the loading of syntax files on or off.',
  argument: { ends: argumentEnd, completes: 'syntax command' },
  run(editor, { argument }) {
    const { 0: whole, 1: word } = /^([a-zA-Z]*)[ \t]*/.exec(argument)!;
    const action = ACTIONS.get(word);
    if (!action) throw vimError('E410', word);
    // The rules that are still to be loaded come first, unless they are all about to go.
    if (!/^(on|enable|manual|off|reset|clear)[ \t]*$/.test(argument)) editor.buffer.syntax.loaded();
    try {
      const text = argument.slice(whole.length);
      // A blank after `cchar=` is the char.
      action(editor, /cchar= [ \t]*$/.test(text) ? text : trimBlanksEnd(text));
    } finally {
      noteSyntaxChange(editor);
    }
  },
});
