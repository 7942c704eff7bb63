// The `vscode` module. To use a part that isn't here is a fault that names it; test/seam/contract checks those that are.
import { COMMANDS } from '../window/commands';
import type { Host } from './host';
import * as values from './values';
import { createWorkspace, never } from './workspace';

const { Disposable } = values;

const nothing = () => undefined;

function createStatusBarItem(host: Host, id: string) {
  const draw = (text: string) => host.send(({ statusItems }) => statusItems.set(id, text));
  const item = { text: '', show: () => draw(item.text), hide: () => draw(''), dispose: () => draw('') };
  return item;
}

function createWindow(host: Host) {
  const { editors } = host;
  const notify = (text: string) => new Promise(() => host.send(({ notices }) => notices.push(text)));
  return {
    state: { focused: true },
    activeColorTheme: { kind: values.ColorThemeKind.Dark },
    tabGroups: host.tabs,
    get activeTextEditor() {
      return editors.active;
    },
    get visibleTextEditors() {
      return editors.all;
    },
    async showTextDocument(target, options = {}) {
      const uri = target.uri ?? target;
      const view = await host.ask('show', async ({ groups, files }) => {
        const { notebook } = await files.resolve(uri);
        const group = groups.inColumn(options.viewColumn);
        if (!notebook) return groups.open({ kind: 'text', uri }, group, options);
        await groups.open({ kind: 'notebook', uri: notebook.uri }, group, options);
        const cell = group.views.find(({ model }) => String(model.uri) === String(uri));
        if (cell && !options.preserveFocus) groups.focus(group, cell);
        return cell;
      });
      if (!editors.byView.has(view)) throw new Error(`Could NOT open editor for "${uri}".`);
      return editors.byView.get(view);
    },
    createStatusBarItem: (id) => createStatusBarItem(host, id),
    createTextEditorDecorationType: () => ({ dispose: nothing }),
    createOutputChannel: () => ({ replace: nothing, show: nothing, hide: nothing, dispose: nothing }),
    showInformationMessage: notify,
    showWarningMessage: notify,
    showErrorMessage: notify,
    onDidChangeActiveTextEditor: editors.activeChanged.event,
    onDidChangeVisibleTextEditors: editors.visibleChanged.event,
    onDidChangeTextEditorSelection: editors.selectionChanged.event,
    onDidChangeTextEditorVisibleRanges: editors.rangesChanged.event,
    onDidChangeTextEditorOptions: editors.optionsChanged.event,
    onDidChangeTextEditorViewColumn: editors.columnChanged.event,
    onDidChangeWindowState: never,
    onDidChangeActiveColorTheme: never,
  };
}

const createCommands = (host: Host) => ({
  registerCommand(id: string, handler) {
    if (host.commands.has(id)) throw new Error(`command '${id}' already exists`);
    host.commands.set(id, handler);
    host.send(({ extensionCommands }) => extensionCommands.add(id));
    return new Disposable(() => {
      host.commands.delete(id);
      host.send(({ extensionCommands }) => extensionCommands.delete(id));
    });
  },
  executeCommand: async (id: string, ...args) =>
    host.commands.has(id) ? host.commands.get(id)(...args) : host.ask(id, (window) => window.execute(id, ...args)),
  getCommands: () => host.ask('getCommands', () => [...Object.keys(COMMANDS), ...host.commands.keys()]),
});

const registerIn = (providers: Set<unknown>) => (selector, provider) => {
  const registration = { selector, provider };
  providers.add(registration);
  return new Disposable(() => providers.delete(registration));
};

const createLanguages = (host: Host) => ({
  getLanguages: () => host.ask('getLanguages', () => ['plaintext']),
  createDiagnosticCollection: () => ({ clear: nothing, set: nothing, dispose: nothing }),
  registerFoldingRangeProvider: registerIn(host.foldingProviders),
  registerDocumentPasteEditProvider: registerIn(host.pasteProviders),
  registerDocumentLinkProvider: never,
  registerCompletionItemProvider: never,
  registerHoverProvider: never,
  registerDefinitionProvider: never,
  registerDocumentSymbolProvider: never,
});

const createEnvironment = (host: Host) => ({
  remoteName: undefined,
  uiKind: values.UIKind.Web,
  clipboard: {
    readText: () => host.ask('readClipboard', ({ clipboard }) => clipboard),
    writeText: (text) => host.ask('writeClipboard', (window) => void (window.clipboard = text)),
  },
});

export function createApi(host: Host, manifest) {
  const strict = (name: string, members: object) =>
    new Proxy(members, {
      get: (_, key) => (key in members ? members[key] : host.world.lacks(`${name}.${String(key)}`)),
    });
  const namespaces = {
    window: createWindow(host),
    workspace: createWorkspace(host, manifest),
    commands: createCommands(host),
    languages: createLanguages(host),
    env: createEnvironment(host),
    extensions: { all: [], getExtension: (id: string) => ({ id, packageJSON: manifest }) },
    debug: { breakpoints: [], activeDebugSession: undefined },
  };
  const checked = Object.entries(namespaces).map(([name, members]) => [name, strict(name, members)]);
  return { version: '1.114.0', ...values, ...Object.fromEntries(checked) };
}
