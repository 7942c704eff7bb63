import { displayName } from '../../files/buffer-names';
import { goToMatch, jumpToTag, matchesFor, popTag, redoTagJump, type TagCommand } from '../../workspace/tags/jump';
import { inPreviewWindow } from '../../workspace/windows/show-buffer';
import type { Editor } from '../../editor/editor';
import { type ExCommand, exCommand, type Invocation } from '../../script/ex-command';
import { trimBlanksStart } from '../../text/ascii';
import { toValue } from '../../values/data';
import { countOf } from './buffers';
import { ANY_NUMBER } from './edit';

const JUMPS = { range: ANY_NUMBER, bang: true, leavesBuffer: true } as const;
const TAG_NAME = { completes: 'tag' } as const;

/** A first letter of `s` opens a window, and one of `p` uses the preview window. */
const commandOf = ({ name, bang }: Invocation): TagCommand => ({
  force: bang,
  where: name[0] === 's' ? 'split' : name[0] === 'p' ? 'preview' : undefined,
});

const FORMS = ' The forms that start with s and p use a new window and the preview window.';

const choosing = (names: string[], summary: string, asks: TagCommand['asks']): ExCommand =>
  exCommand({
    names,
    summary: summary.slice(0, -1) + FORMS.replace(' The', '; the'),
    ...JUMPS,
    argument: TAG_NAME,
    run(editor, invocation) {
      if (invocation.argument === '' && !asks) redoTagJump(editor, countOf(invocation), commandOf(invocation));
      else jumpToTag(editor, invocation.argument, Math.max(countOf(invocation), 1), { ...commandOf(invocation), asks });
    },
  });

const stepping = (
  names: string[],
  which: string,
  pick: (current: number, count: number, total: number) => number,
): ExCommand =>
  exCommand({
    names,
    summary: `Go to the ${which} match of the current tag; the forms that start with p use the preview window.`,
    ...JUMPS,
    run: (editor, invocation) =>
      goToMatch(editor, (current, total) => pick(current, countOf(invocation), total), commandOf(invocation)),
  });

function listStack(editor: Editor): void {
  const { messages, window, buffer } = editor;
  const { jumps, index } = window.tags;
  messages.line('  # TO tag         FROM line  in file/text', 'Title');
  for (const [at, { name, match, from }] of jumps.entries()) {
    const source = editor.buffers.get(from.buffer);
    if (!source) continue;
    const numbers = [at + 1, match + 1].map((number) => String(number).padStart(2)).join(' ');
    messages.line(
      `${at === index ? '>' : ' '}${numbers} ${name.padEnd(15)} ${String(from.position.line).padStart(5)}  `,
    );
    if (source === buffer) messages.write(trimBlanksStart(buffer.line(from.position.line)), 'Directory');
    else messages.write(displayName(editor, source));
  }
  if (index === jumps.length) messages.line('>');
}

function listInLocationList(editor: Editor, invocation: Invocation): void {
  const { window, buffer } = editor;
  const name = invocation.argument || (window.tags.jumps[window.tags.index - 1]?.name ?? '');
  const from = { buffer: buffer.number, position: window.cursor };
  const items = matchesFor(editor, { name, from, match: 0, buffer: buffer.number }).map(
    ({ name: text, file, address }) => {
      const pattern = address.replace(
        /^([/?])(\^?)(.*?)(\$?)\1$/,
        (_, _mark, start, body, end) => `${start}\\V${body}${end && '\\$'}`,
      );
      return /^\d/.test(address)
        ? { filename: file, text, lnum: parseInt(address) }
        : { filename: file, text, pattern };
    },
  );
  editor.script.call('setloclist', [0, toValue([]), ' ', toValue({ items, title: `ltag ${name}` })]);
  jumpToTag(editor, invocation.argument, 1, { force: invocation.bang });
}

export const tagCommands = [
  choosing(
    ['ta[g]', 'sta[g]', 'pt[ag]'],
    'Go to the definition of {name}, or with none forward in the tag stack.',
    undefined,
  ),
  choosing(['ts[elect]', 'sts[elect]', 'pts[elect]'], 'List the tags for {name}, and ask which to go to.', 'always'),
  choosing(['tj[ump]', 'stj[ump]', 'ptj[ump]'], 'Go to the tag for {name}, asking if there are several.', 'if several'),
  stepping(['tn[ext]', 'ptn[ext]'], '[count]th next', (current, count) => current + count),
  stepping(
    ['tp[revious]', 'tN[ext]', 'ptp[revious]', 'ptN[ext]'],
    '[count]th previous',
    (current, count) => current - count,
  ),
  stepping(['tr[ewind]', 'tf[irst]', 'ptr[ewind]', 'ptf[irst]'], 'first, or [count]th,', (_, count) => count - 1),
  stepping(['tl[ast]', 'ptl[ast]'], 'last', (_current, _count, total) => total - 1),
  exCommand({
    names: ['po[p]', 'pp[op]'],
    summary: 'Go back [count] tag jumps; :ppop does it in the preview window.',
    ...JUMPS,
    count: true,
    run(editor, invocation) {
      const pop = () => popTag(editor, countOf(invocation), invocation.bang);
      if (invocation.name === 'pop') pop();
      else inPreviewWindow(editor, pop);
    },
  }),
  exCommand({ names: ['tags'], summary: 'List the tag stack.', run: listStack }),
  exCommand({
    names: ['lt[ag]'],
    summary: 'Go to the tag for {name}, and put all its matches in the location list.',
    bang: true,
    leavesBuffer: true,
    argument: TAG_NAME,
    run: listInLocationList,
  }),
];
