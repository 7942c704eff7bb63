// Completion, hover, definitions and the outline for Vimscript.
import * as vscode from 'vscode';
import type { OutlineItem, ScriptSource, ShownDescription, ShownSuggestion } from '../../protocol/authoring';
import { commandIds } from '../commands';
import { helpLink } from '../help-links';
import type { Site } from '../site';
import type { Vimrc } from '../vimrc';
import { LANGUAGE, Marks } from './marks';
import { AuthoringThread } from './thread';

const { languages, CompletionItem, MarkdownString, Range } = vscode;

// prettier-ignore
const KINDS: Record<ShownSuggestion['kind'], keyof typeof vscode.CompletionItemKind & keyof typeof vscode.SymbolKind> = {
  option: 'Property', command: 'Operator', event: 'Event', function: 'Function', name: 'Constant', method: 'Method',
  class: 'Class', interface: 'Interface', enum: 'Enum', value: 'EnumMember', field: 'Field', type: 'TypeParameter',
  variable: 'Variable', import: 'Module',
};

const sourceOf = (document: vscode.TextDocument): ScriptSource => ({
  text: document.getText(),
  path: document.uri.scheme === 'file' ? document.uri.fsPath : '',
});

/** Only our own summaries are Markdown, and only for their code. A script's comments stay text. */
function prose({ text = '', helpTag }: ShownDescription): vscode.MarkdownString {
  const markdown = new MarkdownString();
  (helpTag ? text.split(/(`[^`]+`)/) : [text]).forEach((piece, index) =>
    index % 2 === 1 ? markdown.appendMarkdown(piece) : markdown.appendText(piece),
  );
  return markdown;
}

function hoverOf(description: ShownDescription): vscode.Hover {
  const { heading = '', helpTag } = description;
  const code = new MarkdownString().appendCodeblock(heading, helpTag ? 'plaintext' : LANGUAGE);
  return new vscode.Hover([code, prose(description), ...(helpTag ? [helpLink(helpTag)] : [])]);
}

function symbolOf(document: vscode.TextDocument, item: OutlineItem): vscode.DocumentSymbol {
  const { name, kind, first, last, children } = item;
  const { text, firstNonWhitespaceCharacterIndex: indent } = document.lineAt(first);
  const start = text.indexOf(name, indent);
  const whole = new Range(first, indent, last, document.lineAt(last).text.length);
  const own = start < 0 ? new Range(whole.start, whole.start) : new Range(first, start, first, start + name.length);
  const symbol = new vscode.DocumentSymbol(name, '', vscode.SymbolKind[KINDS[kind]], whole, own);
  return Object.assign(symbol, { children: children.map((child) => symbolOf(document, child)) });
}

async function suggestions(
  thread: AuthoringThread,
  document: vscode.TextDocument,
  { line, character }: vscode.Position,
) {
  const found = await thread.ask('suggest', sourceOf(document), { line, character });
  if (!found) return undefined;
  const range = new Range(line, Math.max(character - found.typed.length, 0), line, character);
  const ids = found.takesCommandId ? await commandIds() : [];
  return [...found.items, ...ids.map((word): ShownSuggestion => ({ word, kind: 'name' }))].map((item) =>
    Object.assign(new CompletionItem(item.word, vscode.CompletionItemKind[KINDS[item.kind]]), {
      range,
      detail: item.heading,
      documentation: item.text ? prose(item) : undefined,
    }),
  );
}

export function registerAuthoring(site: Site, vimrc: Vimrc): vscode.Disposable[] {
  const thread = new AuthoringThread(site);
  return [
    thread,
    ...new Marks(thread, vimrc).subscriptions,
    languages.registerCompletionItemProvider(LANGUAGE, {
      provideCompletionItems: (document, at) => suggestions(thread, document, at),
    }),
    languages.registerHoverProvider(LANGUAGE, {
      async provideHover(document, { line, character }) {
        const found = await thread.ask('describe', sourceOf(document), { line, character });
        return found && hoverOf(found);
      },
    }),
    languages.registerDefinitionProvider(LANGUAGE, {
      async provideDefinition(document, { line, character }) {
        const found = await thread.ask('define', sourceOf(document), { line, character });
        const uri = found?.path ? vscode.Uri.file(found.path) : document.uri;
        return found && new vscode.Location(uri, new vscode.Position(found.line, found.character));
      },
    }),
    languages.registerDocumentSymbolProvider(LANGUAGE, {
      async provideDocumentSymbols(document) {
        const { version } = document;
        const items = await thread.ask('outline', sourceOf(document));
        return document.version === version ? items?.map((item) => symbolOf(document, item)) : undefined;
      },
    }),
  ];
}
