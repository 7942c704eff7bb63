// Asks the language services of other extensions.
import * as vscode from 'vscode';
import type { DocumentSymbol } from '../../protocol/project';
import type { Documents } from '../documents';
import type { EngineLink } from '../engine-link';
import { toPoint, toPosition } from '../points';
import { exists, kindOf, pathOf } from '../uris';
import { type Finding, placesOf } from './places';

const { commands, CompletionItemKind, SymbolKind } = vscode;

type Target = vscode.Location | vscode.LocationLink;

const PROVIDERS = { references: 'Reference', implementations: 'Implementation' };

/** A variable or a property whose value is a function, as in JavaScript. */
const HOLDS_FUNCTION =
  /^[^=:(]*(?::[^=]*)?[=:]\s*(?:async\s*)?(?:function\b|(?:\w+|(?:<.*>)?\((?:[^()]|\([^()]*\))*\)(?::[^=]*)?)\s*=>)/;
const LONGEST_HEADING = 1000;

const ask = async <Item>(provider: string, ...args: unknown[]): Promise<Item[]> =>
  (await commands.executeCommand<Item[] | undefined>(`vscode.execute${provider}Provider`, ...args)) ?? [];

const findingOf = (target: Target): Finding =>
  'uri' in target ? target : { uri: target.targetUri, range: target.targetSelectionRange ?? target.targetRange };

function roleOf(document: vscode.TextDocument, { kind, range }: vscode.DocumentSymbol): DocumentSymbol['kind'] {
  if ([SymbolKind.Function, SymbolKind.Method, SymbolKind.Constructor, SymbolKind.Operator].includes(kind))
    return 'function';
  if ([SymbolKind.Class, SymbolKind.Struct, SymbolKind.Interface, SymbolKind.Enum].includes(kind)) return 'class';
  if (kind === SymbolKind.String && document.languageId === 'markdown') return 'heading';
  const mayHold = [SymbolKind.Variable, SymbolKind.Constant, SymbolKind.Property, SymbolKind.Field].includes(kind);
  return mayHold && HOLDS_FUNCTION.test(document.getText(range).slice(0, LONGEST_HEADING)) ? 'function' : 'other';
}

function flatten(
  document: vscode.TextDocument,
  symbols: readonly vscode.DocumentSymbol[],
  depth = 0,
): DocumentSymbol[] {
  return symbols
    .toSorted((a, b) => a.range.start.compareTo(b.range.start))
    .flatMap((symbol) => [
      {
        kind: roleOf(document, symbol),
        depth,
        start: toPoint(symbol.range.start),
        end: toPoint(symbol.range.end),
        nameStart: toPoint(symbol.selectionRange.start),
      },
      ...flatten(document, symbol.children, depth + 1),
    ]);
}

/** An import's name is defined by the start of its file. */
async function linkedFile({ uri }: vscode.TextDocument, at: vscode.Position): Promise<string | undefined> {
  const link = (await ask<vscode.DocumentLink>('Link', uri)).find(({ range }) => range.contains(at))?.target;
  if (link && kindOf(link) === 'file' && (await exists(link))) return pathOf(link);
  const definitions = (await ask<Target>('Definition', uri, at)).map(findingOf);
  const other = definitions.find((found) => kindOf(found.uri) === 'file' && String(found.uri) !== String(uri));
  return other && pathOf(other.uri);
}

async function suggestions({ uri }: vscode.TextDocument, at: vscode.Position) {
  const { items } = await commands.executeCommand<vscode.CompletionList>(
    'vscode.executeCompletionItemProvider',
    uri,
    at,
  );
  return items.flatMap(({ label, kind = CompletionItemKind.Property, detail = '' }) =>
    kind === CompletionItemKind.Text || kind === CompletionItemKind.Snippet
      ? []
      : // An optional member's label ends in a question mark.
        {
          word: (typeof label === 'string' ? label : label.label).replace(/\?$/, ''),
          kind: CompletionItemKind[kind].toLowerCase(),
          detail,
        },
  );
}

async function findSymbols(query: string): Promise<Finding[]> {
  const symbols = await ask<vscode.SymbolInformation>('WorkspaceSymbol', query);
  return symbols.map(({ name, kind, location: { uri, range } }) => ({
    uri,
    range,
    text: name.replace(/\(\)$/, ''),
    kind: SymbolKind[kind].toLowerCase(),
  }));
}

export function serveLanguage(link: EngineLink, documents: Documents): void {
  link.serve({
    async symbols(id) {
      const document = documents.require(id);
      return flatten(document, await ask<vscode.DocumentSymbol>('DocumentSymbol', document.uri));
    },
    uses: async (kind, id, at) =>
      placesOf((await ask<Target>(PROVIDERS[kind], documents.require(id).uri, toPosition(at))).map(findingOf)),
    findSymbols: async (query) => placesOf(await findSymbols(query)),
    suggestions: (id, at) => suggestions(documents.require(id), toPosition(at)),
    linkedFile: (id, at) => linkedFile(documents.require(id), toPosition(at)),
  });
}
