// Buffers with no file are shown from a file system in memory. Saving to it after each change keeps their tabs clean.
import * as vscode from 'vscode';

export const SCRATCH_SCHEME = 'vimwright';

export class ScratchFiles implements vscode.FileSystemProvider {
  readonly onDidChangeFile = new vscode.EventEmitter<vscode.FileChangeEvent[]>().event;
  private readonly files = new Map<string, Uint8Array>();
  /** Names differ from those of the last window, whose tabs VS Code may have restored. */
  private last = Date.now() % 1_000_000;

  create(name: string, text: string): vscode.Uri {
    const uri = vscode.Uri.from({
      scheme: SCRATCH_SCHEME,
      path: `/${name.replace(/^\.{0,2}$/, 'Scratch')}`,
      query: String(++this.last),
    });
    this.writeFile(uri, new TextEncoder().encode(text));
    return uri;
  }

  stat(uri: vscode.Uri): vscode.FileStat {
    return { type: uri.path === '/' ? vscode.FileType.Directory : vscode.FileType.File, ctime: 0, mtime: 0, size: 0 };
  }

  readFile(uri: vscode.Uri): Uint8Array {
    return this.files.get(uri.query) ?? new Uint8Array();
  }

  writeFile(uri: vscode.Uri, contents: Uint8Array): void {
    this.files.set(uri.query, contents);
  }

  delete(uri: vscode.Uri): void {
    this.files.delete(uri.query);
  }

  watch(): vscode.Disposable {
    return vscode.Disposable.from();
  }

  readDirectory(): [] {
    return [];
  }

  createDirectory(uri: vscode.Uri): never {
    throw vscode.FileSystemError.NoPermissions(uri);
  }

  rename(uri: vscode.Uri): never {
    throw vscode.FileSystemError.NoPermissions(uri);
  }
}
