// Vim's folds reach VS Code through a provider. One is registered only for a document that has such folds, because any
// provider turns off folding by indentation.
import * as vscode from 'vscode';
import type { FoldProjection, FoldRange } from '../../protocol/paint';
import type { Editors } from '../editors';
import type { EngineLink } from '../engine-link';
import { plainRanges } from '../points';

const { commands, languages, window, workspace } = vscode;

/** An edit's change of the visible ranges can come before the edit itself. */
const SETTLE_MS = 40;
/** After a slow answer from a language server, VS Code puts off folding for as long again. Keys don't wait for that. */
const LONGEST_WAIT_MS = 1000;

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

class Provider implements vscode.FoldingRangeProvider {
  ranges: readonly FoldRange[] = [];
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChangeFoldingRanges = this.changes.event;
  readonly registration: vscode.Disposable;
  /** The ranges that VS Code was last given. */
  private given: readonly FoldRange[] = [];

  constructor({ uri }: vscode.TextDocument) {
    const pattern = uri.fsPath.replace(/[*?[{]/g, '[$&]');
    this.registration = languages.registerFoldingRangeProvider({ scheme: uri.scheme, pattern }, this);
  }

  offer(ranges: readonly FoldRange[]): void {
    this.ranges = ranges;
    if (ranges.join() !== this.given.join()) this.changes.fire();
  }

  provideFoldingRanges(): vscode.FoldingRange[] {
    this.given = this.ranges;
    return this.ranges.map(([first, last]) => new vscode.FoldingRange(first, last));
  }
}

export class Folding {
  readonly subscriptions: vscode.Disposable[];
  private readonly providers = new Map<vscode.TextDocument, Provider>();
  private readonly serials = new WeakMap<vscode.TextEditor, number>();
  /** The editors that have had a closed fold. */
  private readonly folded = new WeakSet<vscode.TextEditor>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private setting = Promise.resolve();
  private unfinished = 0;

  constructor(
    private readonly link: EngineLink,
    private readonly editors: Editors,
  ) {
    link.serve({
      foldRanges: (id) => this.ownRanges(editors.ids.find(id)),
      offerFolds: (id, ranges) => this.offer(editors.ids.find(id)?.document, ranges),
      setFolds: (id, serial, projection) => this.set(editors.ids.find(id), serial, projection),
    });
    this.subscriptions = [
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => this.reportSoon(textEditor)),
      window.onDidChangeActiveTextEditor((editor) => editor && this.reportSoon(editor)),
      workspace.onDidCloseTextDocument((document) => this.offer(document, undefined)),
    ];
  }

  dispose(): void {
    clearTimeout(this.timer);
    for (const document of this.providers.keys()) this.offer(document, undefined);
  }

  private async ownRanges(editor: vscode.TextEditor | undefined): Promise<FoldRange[]> {
    const uri = editor && editor.document.uri;
    const ranges =
      uri && (await commands.executeCommand<vscode.FoldingRange[]>('vscode.executeFoldingRangeProvider', uri));
    return (ranges ?? []).map(({ start, end }) => [start, end]);
  }

  private offer(document: vscode.TextDocument | undefined, ranges: FoldProjection['ranges']): void {
    if (!document) return;
    if (ranges && !this.providers.has(document)) this.providers.set(document, new Provider(document));
    const provider = this.providers.get(document);
    if (ranges) return provider!.offer(ranges);
    provider?.registration.dispose();
    this.providers.delete(document);
  }

  private async set(editor: vscode.TextEditor | undefined, serial: number, projection: FoldProjection): Promise<void> {
    if (!editor) return;
    this.serials.set(editor, serial);
    this.folded.add(editor);
    const isLate = this.unfinished++ > 0;
    this.setting = this.setting
      .then(() => this.apply(editor, projection))
      .catch(() => undefined)
      .then(() => {
        this.unfinished--;
        clearTimeout(this.timer);
        // Opening one of VS Code's own folds may have uncovered closed ones.
        if (!projection.ranges) this.reportSoon(editor);
      });
    if (!isLate) await this.editors.selections.quietly(() => Promise.race([this.setting, sleep(LONGEST_WAIT_MS)]));
  }

  private async apply(editor: vscode.TextEditor, { ranges, opened, closed }: FoldProjection): Promise<void> {
    const change = async (command: string, selectionLines: readonly number[]) => {
      if (selectionLines.length === 0 || editor !== window.activeTextEditor) return;
      await commands.executeCommand(command, { selectionLines, levels: 1, direction: 'down' });
    };
    // A closed fold that its provider drops would stay closed.
    await change('editor.unfold', opened);
    this.offer(editor.document, ranges);
    await change('editor.fold', closed);
  }

  private reportSoon(editor: vscode.TextEditor): void {
    if (editor.visibleRanges.length > 1) this.folded.add(editor);
    if (!this.folded.has(editor) || this.unfinished > 0) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const id = this.editors.ids.idOf(editor);
      this.link.emit(
        'foldsShown',
        id,
        editor.document.version,
        this.serials.get(editor) ?? 0,
        plainRanges(editor.visibleRanges),
      );
    }, SETTLE_MS);
  }
}
