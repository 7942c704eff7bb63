// What Normal and Visual mode remember.
import { modeName } from '../../navigation/cursor/mode-name';
import { VISUAL_KEYS } from '../../navigation/cursor/visual';
import { findTab, findWindow } from '../../display/layout/find';
import { countWords } from '../../editing/operators/word-count';
import { builtin } from '../../script/builtin';
import { any, dict, number, optional } from '../../script/parameters';
import { charAt } from '../../text/utf8';
import { asBoolean, asString } from '../../values/convert';
import { TRUE, type Value } from '../../values/value';

const isGiven = (value: Value | undefined): boolean =>
  value === TRUE || (typeof value === 'string' ? value !== '' : typeof value === 'number' && value !== 0);

export const stateBuiltins = [
  builtin({
    name: 'mode',
    summary: 'The letter of the current mode; with a non-zero {full}, all its letters.',
    params: [optional(any('full', 'bool'))],
    returns: 'string',
    run: (editor, full) => (isGiven(full) ? modeName(editor) : modeName(editor)[0]),
  }),
  builtin({
    name: 'visualmode',
    summary: 'The key of the Visual mode last used in this buffer; a non-zero {clear} forgets it.',
    params: [optional(any('clear', 'bool'))],
    returns: 'string',
    run({ buffer }, clear) {
      const kind = buffer.lastVisualMode;
      if (isGiven(clear)) buffer.lastVisualMode = undefined;
      return kind ? VISUAL_KEYS[kind] : '';
    },
  }),
  builtin({
    name: 'reg_executing',
    summary: 'The name of the register that is being run, or an empty String.',
    params: [],
    returns: 'string',
    run: ({ typeahead }) => typeahead.executingRegister,
  }),
  builtin({
    name: 'reg_recording',
    summary: 'The name of the register that is being recorded, or an empty String.',
    params: [],
    returns: 'string',
    run: ({ typeahead }) => typeahead.recordingRegister,
  }),
  builtin({
    name: 'getcharsearch',
    summary: 'A Dict with the "char", "forward" and "until" of the last `f`, `F`, `t` or `T`.',
    params: [],
    returns: 'dict',
    run: ({ search }) => ({ ...search.char }),
  }),
  builtin({
    name: 'setcharsearch',
    summary: 'Set what `;` and `,` repeat, from the items that a Dict has.',
    params: [dict('search')],
    returns: 'void',
    run({ search }, { entries }) {
      const { char, forward, until } = search.char;
      search.char = {
        char: charAt(asString(entries.get('char') ?? char), 0),
        forward: asBoolean(entries.get('forward') ?? Number(forward)),
        until: asBoolean(entries.get('until') ?? Number(until)),
      };
    },
  }),
  builtin({
    name: 'getjumplist',
    summary: "A window's jumps, and its place among them.",
    params: [optional(number('winnr')), optional(number('tabnr'))],
    returns: 'list',
    run(editor, windowNumber, tabNumber) {
      const tab = findTab(editor, tabNumber ?? 0);
      const jumps = tab && findWindow(editor, windowNumber ?? 0, tabNumber === undefined ? undefined : tab)?.jumps;
      if (!jumps) return [];
      jumps.tidy();
      const items = jumps.entries.map(({ buffer, position }) => ({
        lnum: position!.line,
        col: position!.col,
        coladd: position!.offset ?? 0,
        bufnr: buffer.number,
      }));
      return [items, jumps.index];
    },
  }),
  builtin({
    name: 'wordcount',
    summary:
      'A Dict with the bytes, characters and words of the buffer, and of the text up to the cursor or in the Visual area.',
    params: [],
    returns: 'dict<number>',
    run(editor) {
      const { total, part, markBytes } = countWords(editor);
      const prefix = editor.mode.visual ? 'visual' : 'cursor';
      const { words, chars, bytes } = total;
      return {
        words,
        chars,
        bytes: bytes + markBytes,
        [`${prefix}_bytes`]: part.bytes,
        [`${prefix}_chars`]: part.chars,
        [`${prefix}_words`]: part.words,
      };
    },
  }),
];
