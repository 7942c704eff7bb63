// A link such as code-server's `openFile` can open a remote file under a URI that has no host. Extensions see the usual
// URI for it, but VS Code takes that one for another file: using it saves nothing and opens a second copy. So whatever
// names a document to VS Code goes through here.
import * as vscode from 'vscode';
import { tabsOf } from './uris';

const { commands, env, languages, window, workspace } = vscode;

const ordinary = new WeakSet<vscode.TextDocument>();

/** Unlike most commands, this one fails for a URI that isn't open, in place of opening it. */
const isOpen = (uri: vscode.Uri): Thenable<boolean> =>
  commands
    .executeCommand('vscode.executeColorPresentationProvider', new vscode.Color(0, 0, 0, 1), {
      uri,
      range: new vscode.Range(0, 0, 0, 0),
    })
    .then(
      () => true,
      () => false,
    );

async function hostlessAddressOf(document: vscode.TextDocument): Promise<vscode.Uri | undefined> {
  if (env.remoteName === undefined || document.uri.scheme !== 'file' || ordinary.has(document)) return undefined;
  const hostless = document.uri.with({ scheme: 'vscode-remote' });
  if (await isOpen(hostless)) return hostless;
  ordinary.add(document);
  return undefined;
}

/** The URI under which VS Code holds the document. Once it has opened a second copy itself, the user is in that one. */
export async function addressOf(document: vscode.TextDocument): Promise<vscode.Uri> {
  const hostless = await hostlessAddressOf(document);
  return hostless && !(await isOpen(document.uri)) ? hostless : document.uri;
}

async function addressed(document: vscode.TextDocument): Promise<vscode.TextDocument> {
  return Object.create(document, { uri: { value: await addressOf(document) } });
}

export async function showDocument(
  document: vscode.TextDocument,
  options?: vscode.TextDocumentShowOptions,
): Promise<void> {
  await window.showTextDocument(await addressed(document), options);
}

export async function setLanguage(document: vscode.TextDocument, language: string): Promise<void> {
  await languages.setTextDocumentLanguage(await addressed(document), language);
}

/** Writes an unchanged document too, as `:write` does, which only its tab can. */
export async function saveDocument(document: vscode.TextDocument): Promise<boolean> {
  if ((await hostlessAddressOf(document)) && window.activeTextEditor?.document === document) {
    await commands.executeCommand('workbench.action.files.save');
    return !document.isDirty;
  }
  const address = await addressOf(document);
  const needsTab = !document.isDirty || address.scheme !== document.uri.scheme;
  if (!needsTab || tabsOf(document.uri).length === 0) return document.save();
  return (await workspace.save(address)) !== undefined;
}
