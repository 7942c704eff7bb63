// The keys for windows, tab pages, files and tags.
import { jumpToFile } from '../../../workspace/switching/edit';
import { rememberedPosition } from '../../../workspace/buffers/cursors';
import { showFileInfo } from '../../../files/buffer-names';
import { returnTo } from '../../../workspace/switching/switch';
import { goToFile } from '../../../workspace/lookup/go-to-file';
import { helpTagAtCursor } from '../../../completion/command-line/script-line';
import { jumpToTagAtCursor, lookUpKeyword } from '../../../workspace/tags/cursor';
import { popTag, type TagCommand } from '../../../workspace/tags/jump';
import { TAB_COMMANDS, WINDOW_COMMANDS, type WindowCommand } from '../../../workspace/commands/window-commands';
import { mayCross } from '../../../workspace/windows/crossing';
import { vimError } from '../../../text/errors';
import { FAILED, type NormalCommand, normalCommand } from '../grammar/command';

const failsIfFalse = (result: unknown): typeof FAILED | undefined => (result === false ? FAILED : undefined);

const asKey = ({ summary, run, cross }: WindowCommand, keys: readonly string[]): NormalCommand =>
  normalCommand({
    keys,
    summary,
    leavesBuffer: keys[0].startsWith('<C-W>g'),
    run({ editor, count }) {
      const { workbench } = editor;
      if (workbench && count === 0 && mayCross(editor) && cross?.(editor, workbench)) return undefined;
      return failsIfFalse(run(editor, count));
    },
  });

const TAB_ALIASES: Readonly<Record<string, string>> = { gt: '<C-PageDown>', gT: '<C-PageUp>', 'g<Tab>': '<C-Tab>' };

const tagKey = (keys: string, summary: string, command: TagCommand): NormalCommand =>
  normalCommand({
    keys: [keys],
    summary,
    leavesBuffer: true,
    run: ({ editor, count1 }) => failsIfFalse(jumpToTagAtCursor(editor, count1, command)),
  });

export const windowKeys: readonly NormalCommand[] = [
  ...WINDOW_COMMANDS.map((command) =>
    asKey(
      command,
      command.keys.flatMap((key) => [`<C-W>${key}`, ...(key[0] === 'g' ? [`<C-W><C-G>${key.slice(1)}`] : [])]),
    ),
  ),
  ...TAB_COMMANDS.map((command) => asKey(command, [command.keys[0], TAB_ALIASES[command.keys[0]]])),
  normalCommand({
    keys: ['<C-W>:'],
    summary: 'The same as a colon.',
    run: ({ editor }) => editor.typeahead.stuff(':'),
  }),
  normalCommand({
    keys: ['ZZ', 'ZQ'],
    summary: 'Close the window: ZZ writes any changes first, and ZQ discards them.',
    modes: ['normal'],
    leavesBuffer: true,
    run: ({ editor, keys }) => void editor.commands.run(keys === 'ZZ' ? 'exit' : 'q!', undefined, { typed: true }),
  }),
  normalCommand({
    keys: ['<C-^>'],
    summary: 'Edit the alternate buffer, or buffer [count].',
    modes: ['normal'],
    leavesBuffer: true,
    run({ editor, count }) {
      const buffer = editor.buffers.get(count || editor.window.alternate);
      if (!buffer) throw count > 0 ? vimError('E92', count) : vimError('E23');
      const position = rememberedPosition(buffer, editor.window);
      if (buffer !== editor.buffer && jumpToFile(editor, { buffer }) && position && !editor.options.startofline)
        returnTo(editor, position);
    },
  }),
  normalCommand({
    keys: ['<C-G>'],
    summary: "Show the file's name and state; with a count its full path, and with 2 the buffer's number too.",
    modes: ['normal'],
    run: ({ editor, count }) => showFileInfo(editor, count),
  }),
  normalCommand({
    keys: ['gf', 'gF', '[f', ']f'],
    summary: "Edit the file whose name is at the cursor, looking in 'path'; gF goes to the line number after it.",
    leavesBuffer: true,
    run: ({ editor, keys, count1 }) => failsIfFalse(goToFile(editor, count1, { withLine: keys === 'gF' })),
  }),
  tagKey('<C-]>', 'Go to the definition of the word at the cursor.', {}),
  tagKey('g]', 'Choose among the tags for the word at the cursor.', { asks: 'always' }),
  tagKey('g<C-]>', 'Go to the tag for the word at the cursor, asking if there are several.', { asks: 'if several' }),
  normalCommand({
    keys: ['<C-T>'],
    summary: 'Go back [count] tag jumps.',
    modes: ['normal'],
    leavesBuffer: true,
    run: ({ editor, count1 }) => popTag(editor, count1),
  }),
  normalCommand({
    keys: ['K'],
    summary: "Look up the word at the cursor with 'keywordprg'.",
    run: ({ editor, count }) => failsIfFalse(lookUpKeyword(editor, count, () => helpTagAtCursor(editor))),
  }),
];
