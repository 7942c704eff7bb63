// Opens and closes an editor's folds for the engine, and finds out which are closed. VS Code merges the ranges of all
// providers, and drops any that crosses an earlier one. It does so a while after each edit, and its commands wait for that.
import * as vscode from 'vscode';
import type { FoldProjection, FoldRange } from '../../protocol/paint';
import type { Editors } from '../editors';
import type { EngineLink } from '../engine-link';
import { createFolds, findClosed, removeFolds } from './fold-commands';
import { FoldProvider } from './fold-provider';

const { commands, window, workspace } = vscode;

/** A language server may never answer, and keys don't wait for it. */
const LONGEST_WAIT_MS = 1000;

/** Undefined if it takes too long. */
function inTime<Result>(work: Promise<Result>): Promise<Result | undefined> {
  let timer: ReturnType<typeof setTimeout>;
  const late = new Promise<undefined>((resolve) => (timer = setTimeout(resolve, LONGEST_WAIT_MS, undefined)));
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

/** Those of all the providers, as an editor gets them: without any that crosses an earlier one. */
async function providedRanges({ uri }: vscode.TextDocument): Promise<FoldRange[]> {
  const ranges = await commands.executeCommand<vscode.FoldingRange[]>('vscode.executeFoldingRangeProvider', uri);
  const around: number[] = [];
  return (ranges ?? []).flatMap(({ start, end }): FoldRange[] => {
    while (around.at(-1)! < start) around.pop();
    if (around.at(-1)! < end) return [];
    around.push(end);
    return [[start, end]];
  });
}

/** Returns whether the editor is still the active one, which is the only one that the commands reach. */
async function change(editor: vscode.TextEditor, how: 'fold' | 'unfold', lines: readonly number[]): Promise<boolean> {
  if (editor === window.activeTextEditor)
    await commands.executeCommand(`editor.${how}`, { selectionLines: lines, levels: 1, direction: 'down' });
  return editor === window.activeTextEditor;
}

/** Waits until the editor's folds are up to date. */
const ready = (editor: vscode.TextEditor): Promise<boolean | undefined> => inTime(change(editor, 'unfold', []));

const gapsOf = ({ visibleRanges }: vscode.TextEditor): FoldRange[] =>
  visibleRanges.slice(1).map(({ start }, index) => [visibleRanges[index].end.line, start.line - 1]);

export class Folding {
  readonly subscriptions: vscode.Disposable[];
  private readonly providers = new Map<vscode.TextDocument, FoldProvider>();
  /** The latest request to each editor. One that has been overtaken stops. */
  private readonly serials = new WeakMap<vscode.TextEditor, number>();
  /** The editors with commands under way that the engine has stopped waiting for. */
  private readonly late = new WeakSet<vscode.TextEditor>();

  constructor(
    private readonly link: EngineLink,
    private readonly editors: Editors,
  ) {
    const using = <Result>(id: number, work: (editor: vscode.TextEditor) => Promise<Result>) => {
      const editor = editors.ids.find(id);
      return editor ? work(editor) : Promise.resolve(undefined);
    };
    link.serve({
      foldRanges: async (id) => (await using(id, ({ document }) => providedRanges(document))) ?? [],
      offerFolds: (id, serial, ranges, hasClosed) =>
        using(id, async (editor) => {
          this.offer(editor.document, ranges);
          if (hasClosed) await ready(editor);
          link.emit('foldsSettled', id, serial, []);
        }),
      setFolds: (id, serial, projection) => using(id, (editor) => this.set(editor, serial, projection)),
      forceFolds: (id, ranges) =>
        using(id, async (editor) => {
          if (await ready(editor)) await createFolds(editors, editor, ranges);
        }),
      clearFolds: (id) =>
        using(id, async (editor) => {
          if (!(await ready(editor))) return;
          await commands.executeCommand('editor.unfoldAll');
          await removeFolds(editors, editor);
        }),
      closedFolds: (id, known) => using(id, (editor) => this.closed(editor, known)),
      endsInFold: async (id) => (await using(id, (editor) => this.endsInFold(editor))) ?? false,
    });
    this.subscriptions = [workspace.onDidCloseTextDocument((document) => this.offer(document, undefined))];
  }

  dispose(): void {
    for (const document of this.providers.keys()) this.offer(document, undefined);
  }

  /** Returns whether the ranges are new. */
  private offer(document: vscode.TextDocument, ranges: FoldProjection['ranges']): boolean {
    const provider = this.providers.get(document);
    if (provider && ranges) return provider.offer(ranges);
    provider?.registration.dispose();
    if (ranges) this.providers.set(document, new FoldProvider(document, ranges));
    else this.providers.delete(document);
    return provider !== undefined || ranges !== undefined;
  }

  private async set(editor: vscode.TextEditor, serial: number, projection: FoldProjection): Promise<void> {
    this.serials.set(editor, serial);
    const work = this.apply(editor, serial, projection)
      .catch(() => [])
      .then((misfits) => {
        this.late.delete(editor);
        this.link.emit('foldsSettled', this.editors.ids.idOf(editor), serial, misfits);
        return true;
      });
    if (!this.late.has(editor) && !(await this.editors.selections.quietly(() => inTime(work)))) this.late.add(editor);
  }

  /** Returns the folds that could not be closed. */
  private async apply(editor: vscode.TextEditor, serial: number, projection: FoldProjection): Promise<FoldRange[]> {
    const { ranges, opened, closed } = projection;
    const { document } = editor;
    const isNew = this.offer(document, ranges);
    const [provided] = await Promise.all([
      closed.length > 0 ? providedRanges(document) : [],
      change(editor, 'unfold', opened),
    ]);
    if (closed.length === 0 || this.serials.get(editor) !== serial) return [];
    const ends = new Map(provided);
    // VS Code has kept a closed fold that its provider dropped, and lets it go only when it next looks.
    if (isNew && opened.some((line) => !ends.has(line))) this.providers.get(document)?.refresh();
    const fits = ([first, last]: FoldRange) => ends.get(first) === last;
    const starts = closed.filter(fits).map(([first]) => first);
    await change(editor, 'fold', starts);
    return closed.filter((range) => !fits(range));
  }

  private async closed(editor: vscode.TextEditor, known: readonly FoldRange[]): Promise<FoldRange[] | undefined> {
    const { document } = editor;
    const { version } = document;
    // The round trip also brings in an edit whose change of the visible ranges has come ahead of it.
    const provided = (await inTime(providedRanges(document))) ?? [];
    if (editor !== window.activeTextEditor || document.version !== version) return undefined;
    const { visibleRanges } = editor;
    const [top, bottom] = [visibleRanges[0]?.start.line ?? 0, visibleRanges.at(-1)?.end.line ?? 0];
    const ranges = [...gapsOf(editor), ...known, ...provided];
    const isAllSeen = ranges.every(([first]) => first >= top && first < bottom);
    return isAllSeen ? gapsOf(editor) : findClosed(this.editors, editor, ranges);
  }

  private async endsInFold({ document, visibleRanges }: vscode.TextEditor): Promise<boolean> {
    const provided = (await inTime(providedRanges(document))) ?? [];
    return provided.some(
      ([first, last]) => first === visibleRanges.at(-1)?.end.line && last === document.lineCount - 1,
    );
  }
}
