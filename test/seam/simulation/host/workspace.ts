// `vscode.workspace`.
import { HOME } from '../disk';
import { decode, encode } from '../window/files';
import { difference } from '../window/model';
import type { Host } from './host';
import { Disposable, EventEmitter, FileSystemError, Uri } from './values';

const toBuffer = (bytes: string) => Buffer.from(bytes, 'latin1');
const fromBuffer = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');

export const never = () => Disposable.from();

function fileSystemOf(host: Host) {
  const onDisk = (name: string, uri: Uri, work) =>
    host.ask(name, async ({ disk, clock }) => {
      await clock.work(2);
      if (uri.scheme !== 'file' || (name !== 'writeFile' && !disk.entry(uri.path)))
        throw FileSystemError.FileNotFound(uri);
      return work(disk, disk.entry(uri.path));
    });
  return {
    stat: (uri) =>
      onDisk('stat', uri, (_disk, { contents, modified }) => ({
        type: contents === undefined ? 2 : 1,
        size: contents?.length ?? 0,
        mtime: modified,
        permissions: host.world.window.isReadOnly(uri) ? 1 : undefined,
      })),
    readFile: (uri) => onDisk('readFile', uri, (_disk, { contents }) => toBuffer(contents)),
    writeFile: (uri, bytes) => onDisk('writeFile', uri, (disk) => void disk.write(uri.path, fromBuffer(bytes))),
    isWritableFileSystem: (scheme) => scheme === 'file' || host.fileSystems.has(scheme) || undefined,
  };
}

function configurationOf(host: Host, manifest, changes: EventEmitter) {
  const defaults = Object.assign({}, ...manifest.contributes.configuration.map(({ properties }) => properties));
  const { window } = host.world;
  return (section?: string) => {
    const full = (name: string) => (section ? `${section}.${name}` : name);
    return {
      get: (name, absent?) => window.settings[full(name)] ?? defaults[full(name)]?.default ?? absent,
      inspect: (name) => ({ defaultValue: defaults[full(name)]?.default, globalValue: window.settings[full(name)] }),
      update: (name, value) =>
        host.ask('configure', () => {
          window.settings = { ...window.settings, [full(name)]: value };
          window.tell(() => changes.fire({ affectsConfiguration: (prefix) => full(name).startsWith(prefix) }));
        }),
    };
  };
}

/** Unlike an editor's edit, it is made smaller first, it takes a while, and it ignores 'read-only'. */
function applyEdit(host: Host, { all }) {
  const uris = [...new Map(all.map(({ uri }) => [String(uri), uri])).values()];
  const versions = uris.map((uri) => host.documents.find(uri)?.version);
  return host.ask('applyEdit', async (window) => {
    await window.clock.work(3);
    const models = await Promise.all(uris.map((uri) => window.files.resolve(uri)));
    if (models.some(({ version }, index) => version !== (versions[index] ?? version))) return false;
    for (const model of models) {
      const own = all.filter(({ uri }) => String(uri) === String(model.uri));
      const edits = own.filter(({ range }) => range).map((edit) => model.editOf(edit));
      const smaller = edits.map(({ start, end, text }) => {
        const inner = difference(model.lines.text.slice(start, end), text.replace(/\r\n?/g, '\n'));
        return { ...inner, start: start + inner.start, end: start + inner.end };
      });
      model.edit(smaller);
      for (const { newEol } of own) if (newEol) model.setEol(newEol === 1 ? '\n' : '\r\n');
    }
    window.publish();
    return true;
  });
}

export function createWorkspace(host: Host, manifest) {
  const { documents } = host;
  const configurationChanges = new EventEmitter();
  const register = (providers: Map<string, unknown>) => (scheme, provider) => {
    providers.set(scheme, provider);
    return new Disposable(() => providers.delete(scheme));
  };
  return {
    isTrusted: true,
    workspaceFolders: [{ uri: Uri.file(HOME), name: 'simulated', index: 0 }],
    fs: fileSystemOf(host),
    get textDocuments() {
      return documents.all;
    },
    get notebookDocuments() {
      return [...documents.notebooks.values()];
    },
    async openTextDocument(target = {}, { encoding = undefined } = {}) {
      const uri = typeof target === 'string' ? Uri.file(target) : target;
      const known = uri instanceof Uri && documents.find(uri);
      if (known && (encoding ?? known.encoding) === known.encoding) return known;
      const model = await host.ask('open', async ({ files }) =>
        files.hold(
          uri instanceof Uri
            ? await files.resolve(uri, encoding)
            : files.create(uri.content ?? '', new Uri('untitled', '')),
        ),
      );
      return documents.byModel.get(model);
    },
    applyEdit: (edit) => applyEdit(host, edit),
    save: (uri) =>
      host.ask('save', async ({ files, groups }) => {
        const hasTab = groups.tabs.some((tab) => String(tab.uri) === String(uri));
        return hasTab && (await files.save(await files.resolve(uri), { force: true })) ? uri : undefined;
      }),
    decode: (bytes, { encoding = undefined } = {}) =>
      host.ask('decode', () => decode(fromBuffer(bytes), encoding).text),
    encode: (text, { encoding = undefined } = {}) => host.ask('encode', () => toBuffer(encode(text, encoding))),
    getConfiguration: configurationOf(host, manifest, configurationChanges),
    registerFileSystemProvider: register(host.fileSystems),
    registerTextDocumentContentProvider: register(host.contentProviders),
    onDidChangeConfiguration: configurationChanges.event,
    onDidOpenTextDocument: documents.opened.event,
    onDidCloseTextDocument: documents.closed.event,
    onDidChangeTextDocument: documents.changed.event,
    onWillSaveTextDocument: documents.saving.event,
    onDidSaveTextDocument: documents.didSave.event,
    onDidSaveNotebookDocument: documents.notebookSaved.event,
    onDidChangeWorkspaceFolders: never,
    getWorkspaceFolder: () => undefined,
    onDidGrantWorkspaceTrust: never,
    onWillRenameFiles: never,
    onDidRenameFiles: never,
  };
}
