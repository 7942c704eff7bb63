// Setting up a prompt buffer (:help prompt-buffer).
import { findBuffer } from '../../files/find-buffer';
import { builtin } from '../../script/builtin';
import { any, string } from '../../script/parameters';
import { asInteger } from '../../values/convert';
import { isNumber } from '../../values/value';
import { resolveCallback } from '../script/callbacks';

const BUFFER = any('buf', 'string|number');

const settingCallback = (name: string, field: 'onLine' | 'onInterrupt', when: string) =>
  builtin({
    name,
    summary: `Set the function that a prompt buffer calls ${when}. An empty name removes it.`,
    params: [BUFFER, any('expr')],
    returns: 'void',
    unsafe: true,
    run(editor, which, callback) {
      const buffer = findBuffer(editor, which);
      if (buffer) buffer.prompt[field] = callback === '' ? undefined : resolveCallback(editor, callback);
    },
  });

export const promptBuiltins = [
  settingCallback('prompt_setcallback', 'onLine', 'with each line that is entered'),
  settingCallback('prompt_setinterrupt', 'onInterrupt', 'for CTRL-C in Insert mode'),
  builtin({
    name: 'prompt_setprompt',
    summary: "Set the text that starts a prompt buffer's last line.",
    params: [BUFFER, string('text')],
    returns: 'void',
    unsafe: true,
    run(editor, which, text) {
      const buffer = typeof which === 'string' || isNumber(which) ? findBuffer(editor, which) : undefined;
      if (buffer) buffer.prompt.text = text;
    },
  }),
  builtin({
    name: 'prompt_getprompt',
    summary: "A prompt buffer's prompt; empty for any other buffer.",
    params: [BUFFER],
    returns: 'string',
    run(editor, which) {
      const buffer = findBuffer(editor, typeof which === 'string' ? which : asInteger(which));
      return buffer?.options.buftype === 'prompt' ? buffer.prompt.text : '';
    },
  }),
];
