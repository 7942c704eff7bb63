// Commands that run keys or wait.
import { clampCursor } from '../../navigation/cursor/cursor';
import { sleep as sleepFor } from '../../editor/input/waiting';
import { exCommand } from '../../script/ex-command';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';

export const normal = exCommand({
  names: ['norm[al]'],
  summary: 'Run keys as Normal mode commands, on each line of [range]; with ! mappings are not used.',
  range: { unit: 'lines', default: 'current', ignoresFolds: true },
  bang: true,
  argument: { required: true, ends: 'line' },
  allowedInSandbox: true,
  run(editor, { argument, bang, range, addressCount }) {
    if (addressCount === 0) return editor.script.asLegacy(() => editor.keys.runNormal(argument, { remap: !bang }));
    for (let line = range.first; line <= range.last; line++) {
      checkInterrupt(editor.host.interrupt);
      editor.window.moveTo({ line, col: 0 });
      clampCursor(editor);
      editor.script.asLegacy(() => editor.keys.runNormal(argument, { remap: !bang }));
    }
  },
});

export const sleep = exCommand({
  names: ['sl[eep]'],
  summary: 'Wait for [count] seconds, or milliseconds with "m", while timers and jobs go on.',
  range: { unit: 'other', default: 'current' },
  bang: true,
  count: true,
  argument: {},
  run(editor, { argument, range, addressCount }) {
    if (argument !== '' && argument[0] !== 'm') throw vimError('E475', argument);
    sleepFor(editor, (addressCount === 0 ? 1 : range.last) * (argument === '' ? 1000 : 1));
  },
});

const BEHAVIOURS: Readonly<Record<string, string>> = {
  mswin: 'selection=exclusive selectmode=mouse,key mousemodel=popup keymodel=startsel,stopsel',
  xterm: 'selection=inclusive selectmode= mousemodel=extend keymodel=',
};

export const behave = exCommand({
  names: ['be[have]'],
  summary: 'Make selecting with keys and the mouse work as in "mswin" or as in "xterm".',
  argument: { required: true, completes: 'behave' },
  run({ commands }, { argument }) {
    if (!Object.hasOwn(BEHAVIOURS, argument)) throw vimError('E475', argument);
    commands.run(`set ${BEHAVIOURS[argument]}`);
  },
});
