// Takes the keys. Each handler only passes its key on, at once, which is what keeps them in order.
import * as vscode from 'vscode';
import type { Part } from '../../face';
import type { CompositionStep, KeyPress } from '../protocol/input';
import { DISMISSALS } from '../protocol/aids';
import { BOUND_KEYS, type BoundKey, commandOf } from '../protocol/bound-keys';
import type { Contexts } from './contexts';
import type { Editors } from './editors';
import type { EngineLink } from './engine-link';
import { Pastes } from './pastes';

const { commands, window } = vscode;

const COMPOSITION_COMMANDS = ['compositionStart', 'replacePreviousChar', 'compositionType', 'compositionEnd'] as const;

/** What a keybinding says of the window at the time of its key. */
interface BindingArguments {
  readonly aid?: string;
  readonly isInEmptyGroup?: boolean;
}

export class Keyboard {
  readonly subscriptions: vscode.Disposable[] = [];
  /** While false, typing is VS Code's. */
  isEnabled = true;
  private isComposing = false;
  private hasWarmedUp = false;
  private readonly typing: vscode.Disposable[] = [];
  private readonly pastes: Pastes;

  constructor(
    private readonly link: EngineLink,
    private readonly editors: Editors,
    private readonly contexts: Contexts,
  ) {
    for (const bound of BOUND_KEYS) {
      this.register(commandOf(bound), (args?: BindingArguments) => this.pressSpecial(bound, args ?? {}));
    }
    // Not as Esc is pressed: a Tab before it may still be on its way to accept a suggestion.
    link.serve({
      dismissWidgets() {
        for (const command of Object.keys(DISMISSALS))
          commands.executeCommand(command).then(undefined, () => undefined);
      },
      startCommand: (command) => commands.executeCommand<void>(command),
    });
    this.pastes = new Pastes(link, editors.selections, (paste) => this.press({ paste }));
    this.register('vim.paste', () => this.pastes.request());
    this.register('vim.notePaste', () => this.pastes.expect());
    contexts.onWithheld = (isWithheld) => (isWithheld ? this.releaseTyping() : this.isEnabled && this.takeTyping());
    this.subscriptions.push({ dispose: () => this.releaseTyping() });
    this.register('vim.noteReturn', (part: Part) => {
      editors.catchUp();
      link.emit('returned', part);
    });
    this.register('vim.undo', () => this.press({ notation: '<Undo>' }));
    this.register('vim.redo', () => this.press({ notation: '<Redo>' }));
  }

  /** Throws if another extension has typing. */
  takeTyping(): void {
    if (this.typing.length > 0) return;
    // VS Code holds back a command's first use while it looks for extensions to wake; later keys would overtake it.
    if (!this.hasWarmedUp) void commands.executeCommand('type', { text: '' });
    this.hasWarmedUp = true;
    const type = (args: { text: string } & BindingArguments) => {
      if (args.isInEmptyGroup) return this.press({ text: args.text });
      if (this.isComposing || !this.hasEditor) return this.compose({ command: 'type', args });
      return args.text === '' ? undefined : this.press({ text: args.text });
    };
    this.typing.push(commands.registerCommand('type', type));
    this.typing.push(...this.pastes.intercept());
    for (const command of COMPOSITION_COMMANDS) {
      this.typing.push(
        commands.registerCommand(command, (args: CompositionStep['args']) => this.compose({ command, args })),
      );
    }
  }

  /** Text that only passed through us would be overtaken by the keys that don't, such as Backspace. */
  releaseTyping(): void {
    for (const registration of this.typing.splice(0)) registration.dispose();
  }

  press(press: KeyPress): void {
    this.editors.catchUp();
    this.link.emit('key', press);
  }

  /** VS Code withholds very large files from extensions, though it still sends their keys. */
  private get hasEditor(): boolean {
    return this.isEnabled && window.activeTextEditor !== undefined;
  }

  private register<Args>(command: string, handler: (args: Args) => unknown): void {
    this.subscriptions.push(commands.registerCommand(command, handler));
  }

  private pressSpecial(key: BoundKey, { aid, isInEmptyGroup }: BindingArguments): void {
    if (!this.hasEditor && !isInEmptyGroup) return this.contexts.noteWithheldEditor();
    const { notation } = key;
    // A key that `vim.handleKeys` asks for is Vim's in every mode.
    const isBorrowed = this.contexts.isBorrowed(key);
    const isClaimed = key.taken !== 'always' && !isBorrowed && aid !== 'character';
    this.press({ notation, aid: isClaimed ? undefined : aid, isBorrowed });
    if (notation === '<C-c>') this.link.interruptIfStuck();
  }

  private compose(step: CompositionStep): Thenable<unknown> | undefined {
    if (step.command === 'compositionStart' || step.command === 'compositionEnd') {
      this.isComposing = step.command === 'compositionStart';
    }
    if (this.hasEditor) return void this.link.emit('compose', step);
    if (this.isEnabled && step.args?.text) this.contexts.noteWithheldEditor();
    return commands.executeCommand(`default:${step.command}`, step.args);
  }
}
