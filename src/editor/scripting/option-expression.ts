import { type OptionName, type OptionStore, settingOf } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import type { Funcref, Value } from '../../values/value';
import type { Editor } from '../editor';
import type { Window } from '../windows/window';
import { storeOf } from './option-scope';

/** Evaluates an option, or an expression within it, in the script that set it, and in the sandbox if it is untrusted. */
export function evaluateSetting(
  editor: Editor,
  store: OptionStore,
  name: OptionName,
  expression: Bytes = String(store[name]),
): Value {
  const setting = settingOf(store, name);
  const evaluate = (): Value => editor.script.evaluate(expression, setting?.origin);
  return setting?.insecure ? editor.locks.sandbox.during(evaluate) : evaluate();
}

/** Runs `work` with a window as the current one, with no autocommands and with text and windows locked. */
export function lookingAt<Result>(editor: Editor, window: Window, work: () => Result): Result {
  const current = editor.window;
  const { visual } = editor.mode;
  editor.window = window;
  if (window !== current) editor.mode.visual = undefined;
  try {
    return editor.locks.text.during(work);
  } finally {
    editor.window = current;
    if (window !== current) editor.mode.visual = visual;
  }
}

/** Runs `work` so that an error in it is neither shown nor caught by a script, unless 'debug' asks. */
export function quietly<Result>({ messages, options }: Editor, work: () => Result): Result | undefined {
  return options.debug === '' ? messages.hidingErrors(work) : messages.attempt(work);
}

/** The function that an option such as 'operatorfunc' holds. */
export function optionCallback(editor: Editor, name: OptionName): Funcref | Bytes | undefined {
  const store = storeOf(editor, name);
  return store[name] === '' ? undefined : (settingOf(store, name)?.callback ?? String(store[name]));
}

/** Evaluates an option such as 'indentexpr': in its script's scope, and in the sandbox if a modeline set it. */
export function evaluateOption(editor: Editor, name: OptionName): Value {
  return evaluateSetting(editor, storeOf(editor, name), name);
}
