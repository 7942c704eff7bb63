// Finds the command for a key, by the extension's own keybindings and a few of VS Code's.
import type { Window } from './window';

const DEFAULTS = {
  enter: ['type', { text: '\n' }],
  tab: ['type', { text: '\t' }],
  escape: ['cancelSelection'],
  backspace: ['deleteLeft'],
  delete: ['deleteRight'],
  left: ['cursorLeft'],
  right: ['cursorRight'],
  home: ['cursorHome'],
  end: ['cursorEnd'],
  'shift+left': ['cursorLeftSelect'],
  'shift+right': ['cursorRightSelect'],
  'shift+home': ['cursorHomeSelect'],
  'shift+end': ['cursorEndSelect'],
  'ctrl+backspace': ['deleteWordLeft'],
  'ctrl+z': ['undo'],
};

const PASTE_KEYS = ['shift+insert', 'ctrl+shift+v'];

const tests = new Map<string, (lookUp: (name: string) => unknown) => boolean>();

/** A `when` clause is JavaScript, but for its names. */
function holds(when = 'true', lookUp: (name: string) => unknown): boolean {
  if (!tests.has(when)) {
    const names = /'[^']*'|=~ \/\S*\/|[a-z][\w.]*(<\S+?>(?=[\s)]|$))?/gi;
    const code = when.replace(names, (word) => (/^('|=~|true$)/.test(word) ? word : `lookUp(${JSON.stringify(word)})`));
    tests.set(
      when,
      new Function(
        'lookUp',
        `return ${code.replace(/(\S+) =~ (\/\S*\/)/g, (_, left, pattern) => left.replace(/lookUp.*/, (value) => `${pattern}.test(${value})`))}`,
      ),
    );
  }
  return tests.get(when)(lookUp);
}

function nameOf({ key, modifiers }): string {
  const held = [modifiers & 2 && 'ctrl+', modifiers & 8 && 'shift+', modifiers & 1 && 'alt+'].filter(Boolean);
  return held.join('') + key.replace('Arrow', '').toLowerCase();
}

export class Keyboard {
  private readonly bindings = new Map<string, { when; command; args }[]>();

  constructor(private readonly window: Window) {}

  bind(bindings): void {
    for (const binding of bindings) {
      const key = binding.linux ?? binding.key;
      this.bindings.set(key, [binding, ...(this.bindings.get(key) ?? [])]);
    }
  }

  /** `event` is as the browser has it. */
  press(event): void {
    const { window } = this;
    const name = nameOf(event);
    const run = (id, args?) => void window.execute(id, args).catch((error) => window.notices.push(error.message));
    const bound = this.bindings.get(name)?.find(({ when }) => holds(when, (context) => this.lookUp(context)));
    // After a `^` the browser gets the key as well.
    if (bound) run(bound.command.replace(/^\^/, ''), bound.args);
    if (bound && !bound.command.startsWith('^')) return;
    if (PASTE_KEYS.includes(name)) void window.pasting.paste();
    else if (name === 'ctrl+s') run('workbench.action.files.save');
    else if (window.focus && DEFAULTS[name]) run(...DEFAULTS[name]);
    else if (window.focus && event.text) run('type', { text: event.text });
  }

  private lookUp(context: string): unknown {
    const { focus, groups, contexts } = this.window;
    switch (context) {
      case 'editorTextFocus':
      case 'editorFocus':
      case 'textInputFocus':
      case 'inputFocus':
        return focus !== undefined;
      case 'editorHasSelection':
        return focus?.selections.some(([anchor, active]) => anchor !== active);
      case 'editorReadonly':
        return focus?.isReadOnly;
      case 'referenceSearchVisible':
        return groups.active.peek !== undefined;
      case 'inReferenceSearchEditor':
      case 'isInEmbeddedEditor':
        return focus?.role === 'peek';
      case 'notebookEditorFocused':
        return groups.active.activeTab?.kind === 'notebook';
      case 'editorLangId':
        return focus?.model.languageId;
      case 'isLinux':
      case 'isWeb':
        return true;
      default:
        return contexts.get(context);
    }
  }
}
