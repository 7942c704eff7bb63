// Answers the engine's questions about the user's code, in its own positions.
import type { CodeSymbol, Place, Project, TextBuffer } from '../../face';
import { toBytes, toUnicode } from '../../text/bytes';
import type { FilePlace, FilePoint } from '../protocol/project';
import { fromDocumentText } from '../sync/document-text';
import type { Binding } from './bindings';
import type { Session } from './session';

const positionOf = ({ line, before }: FilePoint) => ({ line: line + 1, col: toBytes(before).length });

const placeOf = ({ path, start, end, text, kind }: FilePlace): Place => ({
  path: toBytes(path),
  start: positionOf(start),
  end: positionOf(end),
  text: toBytes(text),
  kind,
});

export function createProject(session: Session): Project {
  const { vim, link, bindings, flow, panes } = session;
  const knownSymbols = new WeakMap<TextBuffer, { tick: number; symbols: CodeSymbol[] }>();

  /** A macro's edits, and a buffer that only a script has visited, have yet to reach a document. */
  function inDocument<Result>(buffer: TextBuffer, ask: (binding: Binding) => Result): Result | undefined {
    const binding =
      bindings.of(buffer) ??
      (buffer.path === '' || buffer.options.buftype !== '' ? undefined : bindings.tryToRequire(buffer));
    return binding && flow.flush(binding, false) ? ask(binding) : undefined;
  }

  function symbols(buffer: TextBuffer): CodeSymbol[] {
    const known = knownSymbols.get(buffer);
    if (known?.tick === buffer.changedTick) return known.symbols;
    const found = inDocument(buffer, ({ document, mirror }) =>
      link.call('symbols', document.id).map(({ start, end, nameStart, ...rest }) => ({
        ...rest,
        start: mirror.toPosition(start),
        end: mirror.toPosition(end),
        nameStart: mirror.toPosition(nameStart),
      })),
    );
    // A provider that is still starting has none.
    if (found?.length) knownSymbols.set(buffer, { tick: buffer.changedTick, symbols: found });
    return found ?? [];
  }

  function counterpart(): ReturnType<Project['counterpart']> {
    const binding = bindings.of(vim.windows.current.buffer);
    const found = binding && link.call('counterpart', binding.document.id);
    if (!found) return undefined;
    if ('text' in found) return { lines: fromDocumentText(found.text.replace(/\r?\n$/, '')) };
    const buffer = bindings.bufferFor(found.other);
    vim.messages.quietly(() => vim.bufferList.load(buffer));
    return { lines: buffer.lines(), buffer };
  }

  return {
    symbols,
    counterpart,
    uses: (kind, buffer, at) =>
      inDocument(buffer, ({ document, mirror }) =>
        link.call('uses', kind, document.id, mirror.toPoint(at)).map(placeOf),
      ) ?? [],
    problems: (buffer) => link.call('diagnostics', buffer && toUnicode(buffer.path)).map(placeOf),
    findSymbols: (query) => link.call('findSymbols', toUnicode(query)).map(placeOf),
    suggestions: (buffer, at) =>
      (
        inDocument(buffer, ({ document, mirror }) => link.call('suggestions', document.id, mirror.toPoint(at))) ?? []
      ).map(({ word, kind, detail }) => ({ word: toBytes(word), kind, detail: toBytes(detail) })),
    linkedFile(buffer, at) {
      const path = inDocument(buffer, ({ document, mirror }) =>
        link.call('linkedFile', document.id, mirror.toPoint(at)),
      );
      return path && toBytes(path);
    },
    files: () => link.call('searchedFiles')?.map(toBytes),
    build() {
      session.screen.showText();
      return link.call('build')?.map(placeOf);
    },
    get diffSide() {
      const pane = panes.current;
      if (pane?.tab?.kind !== 'diff' || pane.against || pane.editor!.isGuest) return undefined;
      return pane.editor!.isOriginal ? 'original' : 'modified';
    },
  };
}
