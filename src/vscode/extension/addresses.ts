// A link such as code-server's `openFile` can open a remote file under a URI that has no host. Extensions see the usual
// URI for it, but VS Code takes that one for another file: using it saves nothing and opens a second copy. So whatever
// names a document to VS Code goes through here.
import * as vscode from 'vscode';
import { tabsOf } from './uris';

const { commands, env, languages, window, workspace } = vscode;

const addresses = new WeakMap<vscode.TextDocument, Promise<vscode.Uri>>();

async function findAddress({ uri }: vscode.TextDocument): Promise<vscode.Uri> {
  if (env.remoteName === undefined || uri.scheme !== 'file') return uri;
  const hostless = vscode.Uri.from({ scheme: 'vscode-remote', path: uri.path });
  // Unlike most commands, this one fails for a URI that isn't open, in place of opening it.
  return commands
    .executeCommand('vscode.executeColorPresentationProvider', new vscode.Color(0, 0, 0, 1), {
      uri: hostless,
      range: new vscode.Range(0, 0, 0, 0),
    })
    .then(
      () => hostless,
      () => uri,
    );
}

/** The URI under which VS Code holds the document. */
export function addressOf(document: vscode.TextDocument): Promise<vscode.Uri> {
  if (!addresses.has(document)) addresses.set(document, findAddress(document));
  return addresses.get(document)!;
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
  const address = await addressOf(document);
  const needsTab = !document.isDirty || address.scheme !== document.uri.scheme;
  if (!needsTab || tabsOf(document.uri).length === 0) return document.save();
  return (await workspace.save(address)) !== undefined;
}
