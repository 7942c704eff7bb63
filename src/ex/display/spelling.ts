import { requireChecker } from '../../display/spelling/languages';
import type { Editor } from '../../editor/editor';
import { expandFileNames } from '../../files/glob';
import { compileFor } from '../../navigation/search/patterns';
import { EditorScope } from '../../navigation/search/scope';
import { exCommand } from '../../script/ex-command';
import { dumpLanguage } from '../../spelling/listing';
import { vimError } from '../../text/errors';
import { makeSpellFile } from '../../workspace/spelling/make';
import { judgeWord, type Verdict } from '../../workspace/spelling/own-words';

const judging = (name: string, verdict: Verdict, action: string) =>
  exCommand({
    names: [name],
    summary: `${action} entry [count] of 'spellfile', or with [!] the internal word list.`,
    range: { unit: 'other', default: 'current' },
    bang: true,
    argument: { required: true },
    run: (editor, { argument, bang, range, addressCount }) =>
      judgeWord(editor, argument, verdict, bang ? 0 : addressCount > 0 ? range.last : 1),
  });

function dump(editor: Editor, showsCounts: boolean): void {
  const { languages } = requireChecker(editor, { needsOption: true });
  const { spelllang } = editor.buffer.options;
  const regions = new Set(languages.map(({ dictionary }) => dictionary.list.regions.join('')).filter(Boolean));
  const showsRegions = regions.size === 1;
  const lines = languages.flatMap((language) => dumpLanguage(language, { showsRegions, showsCounts }));
  if (!editor.commands.run('new') || !editor.buffer.isEmpty) return;
  editor.buffer.fill([...(showsRegions ? [`/regions=${[...regions][0]}`] : []), ...lines]);
  editor.buffer.options.spelllang = spelllang;
  editor.window.options.spell = true;
}

export const spellingCommands = [
  judging('spe[llgood]', 'good', 'Add {word} as a good word to'),
  judging('spellw[rong]', 'wrong', 'Add {word} as a wrong word to'),
  judging('spellra[re]', 'rare', 'Add {word} as a rare word to'),
  judging('spellu[ndo]', 'undo', 'Take {word} out of'),
  exCommand({
    names: ['mksp[ell]'],
    summary: 'Make a spell file from word lists, or from Myspell `.aff` and `.dic` files.',
    bang: true,
    argument: { required: true, files: 'many', completes: 'file' },
    run(editor, { argument, bang }) {
      const given = argument.replace(/^-ascii[ \t]*/, '');
      if (given === '') throw vimError('E474');
      makeSpellFile(editor, expandFileNames(editor, given), { overwrites: bang, isAsciiOnly: given !== argument });
    },
  }),
  exCommand({
    names: ['spelld[ump]'],
    summary: 'List all valid words in a new window; with [!], with how often each has been seen.',
    bang: true,
    run: (editor, { bang }) => dump(editor, bang),
  }),
  exCommand({
    names: ['spelli[nfo]'],
    summary: 'Show which spell files are in use, and what they say of themselves.',
    run(editor) {
      for (const { dictionary } of requireChecker(editor, { needsOption: true }).languages) {
        editor.messages.line(`file: ${dictionary.path}`);
        for (const line of dictionary.list.info.split('\n').filter(Boolean)) editor.messages.line(line);
      }
      editor.messages.line();
    },
  }),
  exCommand({
    names: ['spellr[epall]'],
    summary: 'Repeat the last replacement of `z=` for the same word everywhere in the buffer.',
    modifies: true,
    run(editor) {
      const { spelling, buffer, messages, options } = editor;
      if (!spelling.lastReplacement) throw vimError('E752');
      const { from, to } = spelling.lastReplacement;
      const regex = compileFor(editor, `\\V\\<${from.replaceAll('\\', '\\\\')}\\>`, { ignoreCase: false });
      const scope = new EditorScope(editor);
      let [count, lines] = [0, 0];
      for (let line = 1; line <= buffer.lineCount; line++) {
        const before = count;
        for (
          let col = 0, match;
          (match = regex.matchText(buffer.line(line), col, scope));
          col = match.start + to.length
        ) {
          const text = buffer.line(line);
          // "etc" has become "etc." already.
          if (to.length > from.length && text.startsWith(to, match.start)) continue;
          buffer.setLine(line, text.slice(0, match.start) + to + text.slice(match.end));
          count++;
        }
        if (count > before) lines++;
      }
      if (count === 0) throw vimError('E753', from);
      const counted = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;
      if (count > options.report) messages.say(`${counted(count, 'substitution')} on ${counted(lines, 'line')}`);
    },
  }),
];
