// The links of a help page can be clicked, as links are in any editor of VS Code.
import * as vscode from 'vscode';
import { HELP_LANGUAGE } from '../protocol/documents';

const COMMAND = 'vim.followHelpLink';
/** A tag between bars, or an option in its quotes. */
const LINK = /(?<=(?<!\\)\|)[!#-)+-{}~]+(?=\|)|'[a-z]{2,}'/g;
const TAG = /^[!-{}~]+$/;

function provideDocumentLinks(document: vscode.TextDocument): vscode.DocumentLink[] {
  return [...document.getText().matchAll(LINK)].map(({ 0: tag, index }) => {
    const range = new vscode.Range(document.positionAt(index), document.positionAt(index + tag.length));
    const target = vscode.Uri.from({
      scheme: 'command',
      path: COMMAND,
      query: encodeURIComponent(JSON.stringify([tag])),
    });
    return Object.assign(new vscode.DocumentLink(range, target), { tooltip: `:help ${tag}` });
  });
}

export const registerHelpLinks = (run: (commands: string) => void): vscode.Disposable[] => [
  vscode.languages.registerDocumentLinkProvider(HELP_LANGUAGE, { provideDocumentLinks }),
  vscode.commands.registerCommand(COMMAND, (tag: unknown) => {
    if (typeof tag === 'string' && TAG.test(tag)) run(`help! ${tag}`);
  }),
];
