import { detectFileType, switchFileTypes } from '../../workspace/file-types/switches';
import { applyModelines } from '../../workspace/options/modeline';
import type { Editor } from '../../editor/editor';
import { exCommand } from '../../script/ex-command';
import { vimError } from '../../text/errors';

function showSwitches({ autocommands, messages }: Editor): void {
  const { detection, plugin, indent } = autocommands.fileTypes;
  const show = (isOn: boolean | undefined) => (!isOn ? 'OFF' : detection ? 'ON' : '(on)');
  messages.say(`filetype detection:${show(detection)}  plugin:${show(plugin)}  indent:${show(indent)}`);
}

export const filetype = exCommand({
  names: ['filet[ype]'],
  summary: 'Switch the detection of file types, and the loading of their plugin and indent scripts, on or off.',
  argument: { completes: 'filetypecmd' },
  run(editor, { argument }) {
    if (argument === '') return showSwitches(editor);
    const action = argument.replace(/^((plugin|indent)[ \t]*)*/, '');
    if (!['on', 'off', 'detect'].includes(action)) throw vimError('E475', action);
    const parts = (['plugin', 'indent'] as const).filter((part) => argument.includes(part));
    const isOn = action !== 'off';
    if (isOn || parts.length === 0) switchFileTypes(editor, 'detection', isOn);
    for (const part of parts) switchFileTypes(editor, part, isOn);
    if (action !== 'detect') return;
    detectFileType(editor);
    applyModelines(editor);
  },
});
