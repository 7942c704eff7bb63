// A file system in memory that tells case apart, and whose connection can drop.
const path = require('node:path').posix;
const { Disposable, EventEmitter, FileSystemError, FileType } = require('vscode');

class MemoryFiles {
  onDidChangeFile = new EventEmitter().event;
  isConnected = true;
  requests = 0;
  /** By path. A folder has no contents. */
  entries = new Map();

  put(name, contents) {
    if (name !== '/' && !this.entries.has(path.dirname(name))) this.put(path.dirname(name));
    const mtime = Math.max(Date.now(), (this.entries.get(name)?.mtime ?? 0) + 1);
    this.entries.set(name, { mtime, contents: contents === undefined ? undefined : Buffer.from(contents) });
  }

  find(uri, name = uri.path) {
    this.requests++;
    if (!this.isConnected) throw FileSystemError.Unavailable('The connection has dropped');
    if (!this.entries.has(name)) throw FileSystemError.FileNotFound(uri);
    return this.entries.get(name);
  }

  stat(uri) {
    const { contents, mtime } = this.find(uri);
    return { type: contents ? FileType.File : FileType.Directory, size: contents?.length ?? 0, ctime: 0, mtime };
  }

  readDirectory(uri) {
    this.find(uri);
    return [...this.entries.keys()]
      .filter((name) => name !== '/' && path.dirname(name) === uri.path)
      .map((name) => [path.basename(name), this.stat(uri.with({ path: name })).type]);
  }

  readFile(uri) {
    return this.find(uri).contents;
  }

  writeFile(uri, contents) {
    this.find(uri, path.dirname(uri.path));
    this.put(uri.path, contents);
  }

  createDirectory(uri) {
    this.writeFile(uri, undefined);
  }

  delete(uri) {
    this.find(uri);
    for (const name of this.entries.keys()) if (`${name}/`.startsWith(`${uri.path}/`)) this.entries.delete(name);
  }

  rename(from, to) {
    this.writeFile(to, this.readFile(from));
    this.delete(from);
  }

  watch() {
    return Disposable.from();
  }
}

module.exports = { MemoryFiles };
