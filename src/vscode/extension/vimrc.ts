// Shows the vimrc's errors as diagnostics, and sources it again when it is saved.
import * as vscode from 'vscode';
import type { Problem } from '../protocol/status';
import type { EngineLink } from './engine-link';
import { pathOf, uriOf } from './uris';

const { languages, window, workspace } = vscode;

const MOST_NAMED = 4;

/** A notice turns `[text](target)` into a link, which can run a command. */
export const plainNotice = (text: string): string => text.replaceAll('](', '] (');

export class Vimrc {
  readonly subscriptions: vscode.Disposable[];
  /** The file in use, if there is one. */
  path: string | undefined;
  /** Where a new one goes. */
  usualPath = '';
  problems: Problem[] = [];
  onProblems: (() => void) | undefined;
  private readonly diagnostics = languages.createDiagnosticCollection('vimwright');

  constructor(link: EngineLink) {
    link.serve({
      vimrcInUse: (path, usualPath) => void Object.assign(this, { path, usualPath }),
      problems: (problems) => void this.show(problems),
    });
    this.subscriptions = [
      this.diagnostics,
      workspace.onDidSaveTextDocument(({ uri }) => {
        const isVimrc = this.path ? pathOf(uri) === pathOf(uriOf(this.path)) : /[._/]vim(wright)?rc$/.test(uri.path);
        if (isVimrc) link.emit('reloadVimrc');
      }),
    ];
  }

  private async show(problems: Problem[]): Promise<void> {
    const isKnown = JSON.stringify(problems) === JSON.stringify(this.problems);
    this.problems = problems;
    this.onProblems?.();
    const placed = problems.filter(({ path }) => path !== '');
    const rangeOf = ({ line }: Problem) => new vscode.Range(Math.max(line - 1, 0), 0, Math.max(line - 1, 0), 1000);
    this.diagnostics.clear();
    this.diagnostics.set(
      placed.map((problem) => [
        uriOf(problem.path),
        [Object.assign(new vscode.Diagnostic(rangeOf(problem), problem.message), { source: 'Vimwright' })],
      ]),
    );
    if (problems.length === 0 || isKnown) return;
    const named = problems.slice(0, MOST_NAMED).map(({ path, line, message }) => {
      return path === '' ? message : `${path.split(/[\\/]/).pop()} line ${line}: ${message}`;
    });
    const more = problems.length > MOST_NAMED ? `, and ${problems.length - MOST_NAMED} more` : '';
    const notice = `Vimwright skipped what it could not run. ${named.join('; ')}${more}`;
    if (!(await window.showWarningMessage(plainNotice(notice), ...(placed.length > 0 ? ['Show'] : [])))) return;
    const { start } = rangeOf(placed[0]);
    await window.showTextDocument(await workspace.openTextDocument(uriOf(placed[0].path)), {
      selection: new vscode.Range(start, start),
    });
  }
}
