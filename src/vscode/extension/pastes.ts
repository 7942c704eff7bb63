// Holds each paste until the keys before it have been read, and the worker can say where it goes.
//
// A paste that VS Code has begun reaches us as a question to a paste provider, or as the `paste` command where it asks
// none. Either can come after later keys, so in a browser the key is noted as well. VS Code drops a paste if the text or
// the selections change meanwhile; it is then made afresh.
import * as vscode from 'vscode';
import type { Selection } from '../protocol/editors';
import type { EngineLink } from './engine-link';
import { plainSelections } from './points';
import type { Selections } from './selections';

const { commands, env, languages, window, workspace } = vscode;

const PASTE = 'editor.action.clipboardPasteAction';

/** For a paste of which nothing more is heard: the clipboard is empty, or the browser is asking whether it may be read. */
const PATIENCE_MS = 1500;

interface Paste {
  /** How far VS Code's own paste has come. */
  stage: 'none' | 'expected' | 'held' | 'released' | 'landed' | 'dropped' | 'replaced';
  text?: string;
  /** Lets it go on from where it is held. */
  release?: () => unknown;
}

async function patiently(work: PromiseLike<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  await Promise.race([work, new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE_MS)))]);
  clearTimeout(timer);
}

/** Another extension that has overridden the command keeps it. */
function override<Args>(command: string, handler: (args: Args) => unknown): vscode.Disposable[] {
  try {
    return [commands.registerCommand(command, handler)];
  } catch {
    return [];
  }
}

export class Pastes {
  private readonly waiting = new Map<number, Paste>();
  private count = 0;
  /** VS Code has one paste under way at most. */
  private native: Paste | undefined;
  private onProgress: (() => void) | undefined;
  private isPasting = false;
  private menuCommands: vscode.Disposable[] = [];

  constructor(
    link: EngineLink,
    private readonly selections: Selections,
    private readonly announce: (paste: number) => void,
  ) {
    link.serve({
      takesPastes: (takes) => this.overrideMenus(takes),
      takePaste: (id) => this.take(this.claim(id)),
      letPaste: (id) => this.let(this.claim(id)),
    });
  }

  /** Until these are disposed of, every paste waits for the worker. */
  intercept(): vscode.Disposable[] {
    const isActive = (document: vscode.TextDocument) => document === window.activeTextEditor?.document;
    return [
      languages.registerDocumentPasteEditProvider(
        '*',
        {
          provideDocumentPasteEdits: (document, _ranges, data, { triggerKind }, token) =>
            isActive(document) && triggerKind === vscode.DocumentPasteTriggerKind.Automatic
              ? this.holdQuestion(data, token)
              : undefined,
        },
        { providedPasteEditKinds: [], pasteMimeTypes: ['*/*'] },
      ),
      ...override('paste', (args: { text: string }) => this.holdCommand(args)),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0 && isActive(document))
          this.end(this.native?.stage === 'released' ? 'landed' : 'dropped');
      }),
      window.onDidChangeTextEditorSelection(({ textEditor }) => isActive(textEditor.document) && this.end('dropped')),
      { dispose: () => this.overrideMenus(false) },
      { dispose: () => this.native?.release?.() },
    ];
  }

  /** For a key or a menu that has begun no paste. */
  request(): void {
    this.add('none');
  }

  /** For a key whose paste the browser is about to begin. */
  expect(): void {
    if (window.activeTextEditor) this.begin();
  }

  private add(stage: Paste['stage']): Paste {
    const paste = { stage };
    this.waiting.set(++this.count, paste);
    this.announce(this.count);
    return paste;
  }

  private begin(): Paste {
    this.end('replaced');
    return (this.native = this.add('expected'));
  }

  private end(stage: Paste['stage']): void {
    if (!this.native) return;
    this.native.stage = stage;
    this.native = undefined;
    this.onProgress?.();
  }

  /** Undefined for a paste that we are making ourselves. */
  private arrival(): Paste | undefined {
    if (this.native?.stage === 'expected') return this.native;
    return this.isPasting || !window.activeTextEditor ? undefined : this.begin();
  }

  private async holdQuestion(data: vscode.DataTransfer, token: vscode.CancellationToken): Promise<undefined> {
    const paste = this.arrival();
    if (!paste) return undefined;
    const released = new Promise<void>((resolve) => {
      paste.release = resolve;
      token.onCancellationRequested(() => resolve());
    });
    paste.text = (await data.get('text/plain')?.asString()) ?? '';
    if (paste.stage === 'expected') paste.stage = 'held';
    this.onProgress?.();
    await released;
    return undefined;
  }

  private holdCommand(args: { text: string }): unknown {
    const release = () => commands.executeCommand('default:paste', args);
    const paste = this.arrival();
    if (!paste) return release();
    Object.assign(paste, { text: args.text, release });
    // VS Code has done its part, so no change can make it drop this one.
    this.end('held');
    return undefined;
  }

  /** Those before it were dropped with their keys, by Ctrl-C. */
  private claim(id: number | undefined): Paste {
    const paste = id === undefined ? undefined : this.waiting.get(id);
    for (const earlier of this.waiting.keys()) if (id !== undefined && earlier <= id) this.waiting.delete(earlier);
    return paste ?? { stage: 'none' };
  }

  private async passes(paste: Paste, stage: Paste['stage']): Promise<void> {
    if (paste.stage !== stage) return;
    await patiently(new Promise<void>((resolve) => (this.onProgress = () => paste.stage !== stage && resolve())));
    this.onProgress = undefined;
  }

  private async cancel(paste: Paste): Promise<void> {
    if (paste !== this.native) return;
    await commands.executeCommand('editor.cancelOperation');
    if (paste === this.native) this.end('dropped');
  }

  private async take(paste: Paste): Promise<string | undefined> {
    await this.passes(paste, 'expected');
    await this.cancel(paste);
    return paste.text;
  }

  private async let(paste: Paste): Promise<Selection[] | undefined> {
    await this.passes(paste, 'expected');
    // The cursor that has just been sent may yet make VS Code drop the paste.
    await this.selections.quietly(async () => {
      await commands.executeCommand('noop');
      if (!(await this.finish(paste))) await this.pasteAfresh(paste);
      await commands.executeCommand('noop');
    });
    const editor = window.activeTextEditor;
    if (editor) this.selections.settle(editor);
    return editor && plainSelections(editor.selections);
  }

  /** Returns false if VS Code's own paste can't go on. */
  private async finish(paste: Paste): Promise<boolean> {
    if (paste.stage !== 'held') return false;
    paste.stage = 'released';
    await paste.release!();
    if (paste === this.native && paste.text !== '') await this.passes(paste, 'released');
    return (paste.stage as Paste['stage']) !== 'replaced';
  }

  private async pasteAfresh(paste: Paste): Promise<void> {
    await this.cancel(paste);
    this.isPasting = true;
    try {
      await patiently(commands.executeCommand(PASTE));
    } finally {
      this.isPasting = false;
    }
  }

  /** Paste As asks every provider at once, and a browser's menus write straight into the document. */
  private overrideMenus(overrides: boolean): void {
    const ids = [
      'editor.action.pasteAs',
      'editor.action.pasteAsText',
      ...(env.uiKind === vscode.UIKind.Web ? [PASTE] : []),
    ];
    for (const registration of this.menuCommands) registration.dispose();
    this.menuCommands = overrides ? ids.flatMap((id) => override(id, () => this.request())) : [];
  }
}
