// Where the matches of each kind of completion come from.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { CompletionItem, CompletionKind } from '../../editor/modes/completion';
import type { Editor } from '../../editor/editor';
import { trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { escapeFileName } from '../../files/escape';
import { glob } from '../../files/glob';
import { absolutePath, isDirectory, separator, splitPathList, tailStart } from '../../files/paths';
import { optionCallback } from '../../editor/scripting/option-expression';
import { readRegister } from '../../editing/registers/registers';
import { cursorLine } from '../../editing/typing/characters';
import { type Completer, completerOf, findMatches, findStart } from './functions';
import { hasOption, unseen } from './items';
import { definitionMatches, commandMatches, includedMatches, tagMatches } from './project-sources';
import { keywordsIn, type LineScanner, Query, type Request, scanAround, scanText } from './query';
import { knownWords, suggestedWords } from './spelling';

const REGISTER_NAMES = '0123456789abcdefghijklmnopqrstuvwxyz-';

function linesOfFile(editor: Editor, name: Bytes): Bytes[] {
  return editor.host.files.read(absolutePath(editor, name))?.split(/\r?\n/) ?? [];
}

const foundIn = (file: Bytes, items: CompletionItem[]): CompletionItem[] => items.map((item) => ({ ...item, file }));

function inFiles(editor: Editor, list: Bytes, scan: LineScanner): CompletionItem[] {
  return splitPathList(list)
    .flatMap((pattern) => glob(editor, pattern, { keepIgnored: true }))
    .flatMap((name) => foundIn(name, scanText(editor, linesOfFile(editor, name), scan)));
}

/** "spell" stands for the words of the spell files, and so does an empty list. */
function inDictionaries(editor: Editor, list: Bytes, query: Query): CompletionItem[] {
  return (list || 'spell')
    .split(/(?<!\\),/)
    .flatMap((name) => (name === 'spell' ? knownWords(editor, query) : inFiles(editor, name, query.scanWords)));
}

/** All the words of a line that has a matching one, starting with that. */
function synonyms(buffer: TextBuffer, query: Query): LineScanner {
  return (text) => {
    const words = keywordsIn(text, buffer.keywords);
    const match = words.find(([, word]) => query.accepts(word));
    return match
      ? [match, ...words.filter((other) => other !== match)].map(([col, word]) => [col, query.item(word)])
      : [];
  };
}

function fileNames(editor: Editor, { text }: Request, query: Query): CompletionItem[] {
  const isFuzzy = hasOption(editor.buffer, 'fuzzy');
  const fixed = isFuzzy ? text.slice(0, tailStart(editor, text)) : text;
  const pattern = /^[~$][^`]*$/.test(fixed) ? fixed : escapeFileName(editor, fixed);
  const home = editor.environment.get('HOME');
  return glob(editor, `${pattern}*`)
    .map((name) => (isDirectory(editor, name) ? name + separator(editor) : name))
    .map((name) => (text.startsWith('~/') && home && name.startsWith(home) ? `~${name.slice(home.length)}` : name))
    .filter((name) => !isFuzzy || query.accepts(name))
    .map((word) => ({ word, ignoresCase: editor.options.fileignorecase || editor.options.wildignorecase }));
}

function registerWords(editor: Editor, query: Query): CompletionItem[] {
  const lines = [...REGISTER_NAMES].flatMap((name) => readRegister(editor, name)?.lines ?? []);
  if (query.request.extends) return lines.filter((line) => query.accepts(line)).map((line) => query.item(line));
  const words = lines.flatMap((line) => keywordsIn(line, editor.buffer.keywords));
  return words.filter(([, word]) => query.accepts(word)).map(([, word]) => query.item(word));
}

/** The other buffers that a flag of 'complete' names, starting after the current one. */
function buffersFor(editor: Editor, flag: string): TextBuffer[] {
  const after = <Item>(items: Item[], current: Item): Item[] => [
    ...items.slice(items.indexOf(current) + 1),
    ...items.slice(0, items.indexOf(current)),
  ];
  if (flag === 'w') return after(editor.layout.tab.windows, editor.window).map(({ buffer }) => buffer);
  return after([...editor.buffers.all()], editor.buffer).filter(({ options, isLoaded }) =>
    flag === 'U' ? !options.buflisted : options.buflisted && isLoaded === (flag === 'b'),
  );
}

/** A function of 'complete' has a start of its own, and sees the typed text in the line. */
function fromFunction(editor: Editor, completer: Completer | undefined): CompletionItem[] {
  const start = completer === undefined ? 'decline' : findStart(editor, completer);
  if (completer === undefined || typeof start !== 'number') return [];
  const base = cursorLine(editor.window).slice(start, editor.window.cursor.col);
  return findMatches(editor, completer, base).map((item) => ({ ...item, start }));
}

/** Gathers the matches of one source after another, each word once. */
class Gathering {
  items: CompletionItem[] = [];
  private readonly seen = new Set<Bytes>();
  private readonly scanned = new Set<TextBuffer>();
  private readonly scan: LineScanner;

  constructor(
    private readonly editor: Editor,
    private readonly query: Query,
    private readonly takesLines: boolean,
  ) {
    this.scan = takesLines ? query.scanLines : query.scanWords;
  }

  addSource(source: Bytes): void {
    const [, flag, argument, limit] = /^(.)(.*?)(?:\^(\d+))?$/.exec(source)!;
    const isForward = this.query.request.direction > 0;
    const found = unseen(this.find(flag, argument), this.seen);
    if (isForward) this.items = this.items.concat(Number(limit) > 0 ? found.slice(0, Number(limit)) : found);
    else this.items = ('.wbuU'.includes(flag) ? found.reverse() : found).concat(this.items);
  }

  private find(flag: string, argument: Bytes): CompletionItem[] {
    const { editor, query, scan } = this;
    const { buffer } = editor;
    if (flag === '.')
      return this.scanned.has(buffer)
        ? []
        : (this.scanned.add(buffer), scanAround(editor, buffer, query.request, scan));
    if ('wbuU'.includes(flag)) return buffersFor(editor, flag).flatMap((other) => this.inBuffer(other));
    if (this.takesLines) return [];
    if (flag === 'k') return inDictionaries(editor, argument || buffer.options.dictionary, query);
    if (flag === 's') return inFiles(editor, argument || buffer.options.thesaurus, synonyms(editor.buffer, query));
    if (flag === 'i') return includedMatches(editor, query, false);
    if (flag === 'd') return definitionMatches(editor, query);
    if (flag === 'F')
      return fromFunction(editor, argument ? this.named(argument) : optionCallback(editor, 'completefunc'));
    return flag === 'o' ? fromFunction(editor, optionCallback(editor, 'omnifunc')) : tagMatches(editor, query);
  }

  private named(name: Bytes): Completer {
    const value = /^(\{|function\(|funcref\()/.test(name) ? this.editor.script.evaluate(name) : name;
    return value as Completer;
  }

  private inBuffer(buffer: TextBuffer): CompletionItem[] {
    if (this.scanned.has(buffer)) return [];
    this.scanned.add(buffer);
    const { editor } = this;
    const found = scanText(editor, buffer.isLoaded ? buffer.lines() : linesOfFile(editor, buffer.path), this.scan);
    const isReversed = this.query.request.direction < 0;
    return foundIn(buffer === editor.buffer ? '' : buffer.name, isReversed ? found.reverse() : found);
  }
}

function fromComplete(editor: Editor, query: Query, takesLines: boolean): CompletionItem[] {
  const gathering = new Gathering(editor, query, takesLines);
  const sources = editor.completion.isLocal
    ? ['.']
    : splitPathList(editor.buffer.options.complete).map(trimBlanksStart);
  // Only a function can say what should follow a char that is no keyword's.
  const wanted = editor.completion.matches?.isAutomatic && query.request.text === '' ? /^[Fo]/ : /^./;
  for (const source of sources) if (wanted.test(source)) gathering.addSource(source);
  return gathering.items;
}

/** The function that finds both the start and the matches of a kind, if it has one. */
export function completerFor(editor: Editor, kind: CompletionKind): Completer | undefined {
  if (kind === 'thesaurus') return optionCallback(editor, 'thesaurusfunc');
  return kind === 'function' || kind === 'omni'
    ? completerOf(editor, `${kind === 'omni' ? 'omni' : 'complete'}func`)
    : undefined;
}

function fromOneSource(editor: Editor, kind: CompletionKind, query: Query): CompletionItem[] {
  const { dictionary, thesaurus } = editor.buffer.options;
  switch (kind) {
    case 'files':
      return fileNames(editor, query.request, query);
    case 'dictionary':
      return inDictionaries(editor, dictionary, query);
    case 'spell':
      return suggestedWords(editor, query.request);
    case 'thesaurus':
      return inFiles(editor, thesaurus, synonyms(editor.buffer, query));
    case 'register':
      return registerWords(editor, query);
    case 'tags':
      return tagMatches(editor, query, editor.options.showfulltag);
    case 'path_patterns':
      return includedMatches(editor, query, true);
    case 'path_defines':
      return definitionMatches(editor, query);
    default:
      return commandMatches(editor);
  }
}

/** The matches in the order of the menu. */
export function findItems(editor: Editor, kind: CompletionKind, request: Request): CompletionItem[] {
  const query = new Query(editor, request, kind !== 'thesaurus');
  if (kind === 'keyword' || kind === 'whole_line') return fromComplete(editor, query, kind === 'whole_line');
  return unseen(fromOneSource(editor, kind, query));
}
