import * as vscode from 'vscode';
import type { FilePlace } from '../../protocol/project';
import { kindOf, pathOf } from '../uris';

const { workspace } = vscode;

export interface Finding {
  readonly uri: vscode.Uri;
  readonly range: vscode.Range;
  /** The default is the line. */
  readonly text?: string;
  readonly kind?: string;
}

/** Opening a document for each file would wake every extension that watches them. */
async function linesOf(uri: vscode.Uri): Promise<string[]> {
  const open = workspace.textDocuments.find((document) => String(document.uri) === String(uri));
  const read = async () => workspace.decode(await workspace.fs.readFile(uri), { uri });
  return (open?.getText() ?? (await read().catch(() => ''))).split(/\r\n?|\n/);
}

/** Those that are in files, by file and by place. */
export async function placesOf(findings: readonly Finding[]): Promise<FilePlace[]> {
  const inFiles = findings
    .filter(({ uri }) => kindOf(uri) === 'file')
    .sort((a, b) => a.uri.path.localeCompare(b.uri.path) || a.range.start.compareTo(b.range.start));
  const places: FilePlace[] = [];
  let file: { path: string; lines: string[] } | undefined;
  for (const { uri, range, text, kind = '' } of inFiles) {
    if (file?.path !== pathOf(uri)) file = { path: pathOf(uri), lines: await linesOf(uri) };
    const { path, lines } = file;
    const pointOf = ({ line, character }: vscode.Position) => ({
      line,
      before: (lines[line] ?? '').slice(0, character),
    });
    places.push({
      path,
      start: pointOf(range.start),
      end: pointOf(range.end),
      text: text ?? lines[range.start.line] ?? '',
      kind,
    });
  }
  return places;
}
