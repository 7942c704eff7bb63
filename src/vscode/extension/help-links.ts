// The links of a help page can be clicked, as links are in any editor of VS Code.
import * as vscode from 'vscode';
import { HELP_LANGUAGE } from '../protocol/documents';

const COMMAND = 'vim.followHelpLink';
/** A tag between bars, or an option in its quotes. */
const LINK = /(?<=(?<!\\)\|)[!#-)+-{}~]+(?=\|)|'[a-z]{2,}'/g;
const TAG = /^[!-{}~]+$/;

const targetOf = (tag: string): vscode.Uri =>
  vscode.Uri.from({ scheme: 'command', path: COMMAND, query: encodeURIComponent(JSON.stringify([tag])) });

export function helpLink(tag: string): vscode.MarkdownString {
  const link = new vscode.MarkdownString(`[\`:help ${tag}\`](${targetOf(tag)})`);
  return Object.assign(link, { isTrusted: { enabledCommands: [COMMAND] } });
}

function provideDocumentLinks(document: vscode.TextDocument): vscode.DocumentLink[] {
  return [...document.getText().matchAll(LINK)].map(({ 0: tag, index }) => {
    const range = new vscode.Range(document.positionAt(index), document.positionAt(index + tag.length));
    return Object.assign(new vscode.DocumentLink(range, targetOf(tag)), { tooltip: `:help ${tag}` });
  });
}

export const registerHelpLinks = (run: (commands: string) => void): vscode.Disposable[] => [
  vscode.languages.registerDocumentLinkProvider(HELP_LANGUAGE, { provideDocumentLinks }),
  vscode.commands.registerCommand(COMMAND, (tag: unknown) => {
    if (typeof tag === 'string' && TAG.test(tag)) run(`help! ${tag}`);
  }),
];
