// Applies the engine's edits. What VS Code's promise says can't be trusted, so the change event is the confirmation.
import * as vscode from 'vscode';
import type { DocumentEdit, WriteOutcome } from '../protocol/documents';
import type { CursorFrame } from '../protocol/editors';
import type { Change, Documents } from './documents';
import type { EngineLink } from './engine-link';
import { toRange } from './points';
import type { Selections } from './selections';

const { window, workspace } = vscode;

/** One with no column may refuse what its document would take, as the left side of a diff does. */
function editorOf(document: vscode.TextDocument): vscode.TextEditor | undefined {
  const { activeTextEditor: active, visibleTextEditors } = window;
  const inTabs = [active, ...visibleTextEditors].filter((editor) => editor?.viewColumn !== undefined);
  return [...inTabs, active].find((editor) => editor?.document === document);
}

function apply(target: vscode.TextEditor | vscode.Uri, edits: readonly DocumentEdit[]): Thenable<boolean> {
  if (!(target instanceof vscode.Uri))
    return target.edit((builder) =>
      edits.forEach(({ start, end, text }) => builder.replace(toRange(start, end), text)),
    );
  const change = new vscode.WorkspaceEdit();
  for (const { start, end, text } of edits) change.replace(target, toRange(start, end), text);
  return workspace.applyEdit(change);
}

function isEcho({ contentChanges }: Change, edits: readonly DocumentEdit[]): boolean {
  const matches = ({ range, text }: vscode.TextDocumentContentChangeEvent, index: number): boolean => {
    const sent = edits[edits.length - 1 - index];
    return range.isEqual(toRange(sent.start, sent.end)) && text.replaceAll('\r\n', '\n') === sent.text;
  };
  return contentChanges.length === edits.length && contentChanges.every(matches);
}

export function serveWriting(link: EngineLink, documents: Documents, selections: Selections): void {
  async function write(
    id: number,
    baseVersion: number,
    edits: DocumentEdit[],
    cursor?: CursorFrame,
  ): Promise<WriteOutcome> {
    const document = documents.ids.find(id);
    if (!document) return { kind: 'closed' };
    const target = editorOf(document) ?? document.uri;
    if (document.version !== baseVersion) return { kind: 'stale' };
    const events: Change[] = [];
    documents.held.set(document, events);
    const applied = await selections.quietly(() => {
      const applying = apply(target, edits);
      if (cursor) selections.set(cursor, { force: true });
      return applying.then(undefined, () => false);
    });
    documents.held.delete(document);
    if (document.isClosed) return { kind: 'closed' };
    if (applied && events.length === 0) return { kind: 'read-only' };
    if (applied && !isEcho(events[0], edits))
      return { kind: 'written', version: document.version, text: document.getText() };
    for (const event of events.slice(Number(applied))) documents.announce(document, event);
    return applied ? { kind: 'written', version: events[0].version } : { kind: 'stale' };
  }

  link.serve({
    write,
    async setLineEnds(id, isCrlf) {
      const address = documents.require(id).uri;
      const change = new vscode.WorkspaceEdit();
      change.set(address, [vscode.TextEdit.setEndOfLine(isCrlf ? vscode.EndOfLine.CRLF : vscode.EndOfLine.LF)]);
      await workspace.applyEdit(change);
    },
  });
}
