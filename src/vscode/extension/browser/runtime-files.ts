// Vim's runtime as a file system. A web server gives a file when asked, but can't list a folder or say what is missing,
// so the build writes an index. A file is fetched when it is first read.
import * as vscode from 'vscode';
import { BROWSER_DISK } from '../../protocol/places';

const { FileSystemError, FileType } = vscode;

export const RUNTIME_SCHEME = 'vimwright-runtime';

/** A file is its size. */
type Entry = number | { readonly [name: string]: Entry };

const typeOf = (entry: Entry): vscode.FileType => (typeof entry === 'number' ? FileType.File : FileType.Directory);

function refuse(uri: vscode.Uri): never {
  throw FileSystemError.NoPermissions(uri);
}

export class RuntimeFiles implements vscode.FileSystemProvider {
  readonly onDidChangeFile = new vscode.EventEmitter<vscode.FileChangeEvent[]>().event;
  readonly createDirectory = refuse;
  readonly writeFile = refuse;
  readonly delete = refuse;
  readonly rename = refuse;
  private root: Entry | undefined;
  private readonly fetched = new Map<string, Uint8Array>();

  /** `built` reads a file of the extension's `dist` folder. */
  constructor(private readonly built: (name: string) => Thenable<Uint8Array>) {}

  async stat(uri: vscode.Uri): Promise<vscode.FileStat> {
    const entry = await this.find(uri);
    return { type: typeOf(entry), size: typeof entry === 'number' ? entry : 0, ctime: 0, mtime: 0 };
  }

  async readDirectory(uri: vscode.Uri): Promise<[string, vscode.FileType][]> {
    const folder = await this.find(uri);
    if (typeof folder === 'number') throw FileSystemError.FileNotADirectory(uri);
    return Object.entries(folder).map(([name, entry]) => [name, typeOf(entry)]);
  }

  async readFile(uri: vscode.Uri): Promise<Uint8Array> {
    if (typeof (await this.find(uri)) !== 'number') throw FileSystemError.FileIsADirectory(uri);
    const contents = this.fetched.get(uri.path) ?? (await this.built(uri.path));
    this.fetched.set(uri.path, contents);
    return contents;
  }

  watch(): vscode.Disposable {
    return vscode.Disposable.from();
  }

  private async find(uri: vscode.Uri): Promise<Entry> {
    this.root ??= {
      [BROWSER_DISK.runtime.slice(1)]: JSON.parse(new TextDecoder().decode(await this.built('runtime-index.json'))),
    };
    let entry: Entry = this.root;
    for (const name of uri.path.split('/').filter(Boolean)) {
      if (typeof entry === 'number' || !Object.hasOwn(entry, name)) throw FileSystemError.FileNotFound(uri);
      entry = entry[name];
    }
    return entry;
  }
}
