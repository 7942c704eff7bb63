// Marks the syntax errors of each open script, a moment after it has changed.
import * as vscode from 'vscode';
import { pathOf } from '../uris';
import type { Vimrc } from '../vimrc';
import type { AuthoringThread } from './thread';

const { languages, workspace } = vscode;

export const LANGUAGE = 'viml';
const PAUSE_MS = 400;
/** Older versions of a file, as in a diff, are not being written. */
const OLD_VERSIONS = /^git/;

const isScript = ({ languageId, uri, isClosed }: vscode.TextDocument): boolean =>
  languageId === LANGUAGE && !isClosed && !OLD_VERSIONS.test(uri.scheme);

const codeOf = (message: string) => /E\d+/.exec(message)?.[0];

export class Marks {
  readonly subscriptions: vscode.Disposable[];
  private readonly diagnostics = languages.createDiagnosticCollection('vimwright-syntax');
  private readonly timers = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();

  constructor(
    private readonly thread: AuthoringThread,
    private readonly vimrc: Vimrc,
  ) {
    const checkAll = () => workspace.textDocuments.forEach((document) => this.schedule(document));
    vimrc.onProblems = checkAll;
    checkAll();
    this.subscriptions = [
      this.diagnostics,
      workspace.onDidOpenTextDocument((document) => this.schedule(document)),
      workspace.onDidChangeTextDocument(({ document }) => this.schedule(document)),
      workspace.onDidCloseTextDocument((document) => this.forget(document)),
      { dispose: () => this.timers.forEach((timer) => clearTimeout(timer)) },
    ];
  }

  private schedule(document: vscode.TextDocument): void {
    if (!isScript(document)) return;
    clearTimeout(this.timers.get(document));
    this.timers.set(
      document,
      setTimeout(() => void this.check(document), PAUSE_MS),
    );
  }

  private forget(document: vscode.TextDocument): void {
    clearTimeout(this.timers.get(document));
    if (!this.timers.delete(document)) return;
    this.diagnostics.delete(document.uri);
    if (this.timers.size === 0) this.thread.dispose();
  }

  private async check(document: vscode.TextDocument): Promise<void> {
    const { version, uri } = document;
    const mistakes = await this.thread.ask('mistakes', { text: document.getText(), path: '' });
    if (!mistakes || document.version !== version || !isScript(document)) return;
    // Sourcing the vimrc has marked these already.
    const marked = this.vimrc.problems.filter(({ path }) => path === pathOf(uri));
    const fresh = mistakes.filter(({ line, message }) =>
      marked.every((problem) => problem.line !== line + 1 || codeOf(problem.message) !== codeOf(message)),
    );
    this.diagnostics.set(
      uri,
      fresh.map(({ line, message }) => {
        const { firstNonWhitespaceCharacterIndex: indent, text } = document.lineAt(line);
        const range = new vscode.Range(line, indent, line, text.length);
        return Object.assign(new vscode.Diagnostic(range, message), { source: 'Vimwright' });
      }),
    );
  }
}
