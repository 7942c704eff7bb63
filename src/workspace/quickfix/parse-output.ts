// Makes entries from a program's output, line by line.
import type { Editor } from '../../editor/editor';
import { QuickfixEntry, type QuickfixList } from '../../editor/windows/quickfix';
import type { Match } from '../../regex/match';
import { trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { columnOf } from '../../text/columns';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { MAX_COL } from '../../text/position';
import { expandEnvironment } from '../../files/environment';
import { isAbsolute, isDirectory, isWindows, joinPath, statusOf } from '../../files/paths';
import { EditorScope } from '../../navigation/search/scope';
import { EntryBinder } from './entries';
import { compileErrorFormat, type FormatItem, isFilePrefix, type LineFormat } from './error-format';

const MAX_LINE_LENGTH = 4095;
const BYTE_ORDER_MARK = '\xef\xbb\xbf';

const NUMBER_FIELDS = { l: 'line', e: 'endLine', c: 'col', v: 'col', k: 'endCol', n: 'number' } as const;

interface ParsedLine {
  readonly format: LineFormat;
  readonly entry: QuickfixEntry;
  name: Bytes;
  /** What `%r` matched. */
  rest: Bytes;
}

function emptyEntry(): QuickfixEntry {
  const entry = new QuickfixEntry();
  entry.number = -1;
  return entry;
}

class OutputParser {
  private readonly scope: EditorScope;
  private readonly binder: EntryBinder;
  private firstFormat = 0;

  constructor(
    private readonly editor: Editor,
    private readonly list: QuickfixList,
    private readonly formats: readonly LineFormat[],
  ) {
    this.scope = new EditorScope(editor);
    this.binder = new EntryBinder(editor);
  }

  parse(line: Bytes): void {
    let rest = this.parsePart(line, false);
    while (rest !== '') rest = this.parsePart(rest, true);
  }

  /** Returns the rest of a line that names files, in which only more files are looked for. */
  private parsePart(line: Bytes, isRest: boolean): Bytes {
    const memory = this.list.parser;
    const parsed = this.recognize(line, isRest);
    if (!parsed) {
      memory.message = undefined;
      this.list.add(Object.assign(emptyEntry(), { text: line, isValid: false }));
      return '';
    }
    const { format, entry } = parsed;
    const { prefix } = format;
    if (format.resumesHere) this.firstFormat = this.formats.indexOf(format);
    if (prefix === 'C' || prefix === 'Z') this.continueMessage(parsed);
    else if (prefix === 'D' || prefix === 'X') {
      this.changeDirectory(parsed);
      this.list.add(Object.assign(entry, { text: line, isValid: false }));
    } else {
      if (prefix !== '' && 'AEWIN'.includes(prefix)) memory.message = 'kept';
      if (isFilePrefix(prefix)) this.changeFile(parsed);
      const rest = trimBlanksStart(parsed.rest);
      if (rest !== '' && rest.length < line.length) return rest;
      if (format.sign === '-') memory.message &&= 'ignored';
      else {
        if (entry.buffer === 0) this.bind(entry, parsed.name);
        this.list.add(entry);
      }
    }
    return '';
  }

  private recognize(line: Bytes, isRest: boolean): ParsedLine | undefined {
    const { formats, firstFormat } = this;
    this.firstFormat = 0;
    for (let index = firstFormat; index < formats.length; index++) {
      const format = formats[index];
      const { prefix } = format;
      if (isRest ? !isFilePrefix(prefix) : (prefix === 'C' || prefix === 'Z') && !this.list.parser.message) continue;
      const match = format.regex.matchText(line, 0, this.scope);
      const parsed = match && this.readItems(format, match);
      if (!parsed) continue;
      if (format.sign === '+' && !isRest) parsed.entry.text = line;
      return parsed;
    }
    return undefined;
  }

  private readItems(format: LineFormat, match: Match): ParsedLine | undefined {
    const parsed = { format, entry: emptyEntry(), name: '', rest: '' };
    if ('EWIN'.includes(format.prefix)) parsed.entry.type = format.prefix;
    const isComplete = format.items.every(
      (item, index) => match.hasGroup(index + 1) && this.readItem(parsed, item, match.group(index + 1)),
    );
    return isComplete ? parsed : undefined;
  }

  /** Returns false if the format doesn't apply after all. */
  private readItem(parsed: ParsedLine, item: FormatItem, text: Bytes): boolean {
    const { editor } = this;
    const { entry } = parsed;
    if (item === 'f') {
      parsed.name = expandEnvironment(editor, text);
      return !isFilePrefix(parsed.format.prefix) || statusOf(editor, parsed.name) !== undefined;
    }
    if (item === 'b') {
      const buffer = editor.buffers.get(Number(text));
      if (buffer) this.binder.toBuffer(entry, buffer);
      return buffer !== undefined;
    }
    if (item === 'm') entry.text = text;
    else if (item === 't') entry.type = text[0];
    else if (item === 'o') entry.module = text;
    else if (item === 'r') parsed.rest = text;
    else if (item === 's') entry.pattern = `^\\V${text}\\$`;
    else if (item === 'p') entry.col = columnOf(text, text.length, 8) + 1;
    else entry[NUMBER_FIELDS[item]] = Math.min(Number(text), MAX_COL);
    entry.isVirtual ||= item === 'p' || item === 'v';
    return true;
  }

  /** A later line of a message adds its text, and fills in what is still missing. */
  private continueMessage({ format, entry: part, name }: ParsedLine): void {
    const { parser, entries } = this.list;
    const entry = entries.at(-1);
    if (entry && parser.message === 'kept') {
      if (part.text !== '') entry.text += `\n${part.text}`;
      if (entry.number === -1) entry.number = part.number;
      if (entry.col === 0) entry.isVirtual = part.isVirtual;
      entry.type ||= part.type;
      for (const field of ['line', 'endLine', 'col', 'endCol'] as const) entry[field] ||= part[field];
      if (entry.buffer === 0) {
        this.bind(entry, name);
        this.list.indexByBuffer(entry);
      }
    }
    if (format.prefix === 'Z') parser.message = undefined;
  }

  /** Not every program says when it leaves a directory, so a new one may be below any on the stack. */
  private changeDirectory({ format, name }: ParsedLine): void {
    const { editor } = this;
    const { directories } = this.list.parser;
    if (format.prefix === 'X') return void directories.pop();
    if (name === '') throw vimError('E379');
    if (isAbsolute(editor, name)) return void directories.push(name);
    const parent = directories.findLastIndex((directory) => isDirectory(editor, joinPath(editor, directory, name)));
    directories.splice(parent + 1, Infinity, parent < 0 ? name : joinPath(editor, directories[parent], name));
  }

  private changeFile(parsed: ParsedLine): void {
    const { files } = this.list.parser;
    if (parsed.format.prefix === 'Q') files.pop();
    else if (parsed.format.prefix === 'P' && parsed.name !== '') files.push(parsed.name);
    parsed.entry.isValid = false;
    parsed.name = '';
  }

  private bind(entry: QuickfixEntry, given: Bytes): void {
    const { directories, files } = this.list.parser;
    const name = given || (entry.isValid && directories.length === 0 ? files.at(-1) : undefined);
    if (name)
      this.binder.toFile(entry, directories.length === 0 || isAbsolute(this.editor, name) ? name : this.locate(name));
  }

  /** The file in the innermost directory that has it. Those between that one and the top have been left. */
  private locate(name: Bytes): Bytes {
    const { editor } = this;
    const { directories } = this.list.parser;
    const found = directories.findLastIndex((directory) => statusOf(editor, joinPath(editor, directory, name)));
    directories.splice(found + 1, Math.max(directories.length - found - 2, 0));
    return found < 0 ? name : joinPath(editor, directories[found], name);
  }
}

/** The lines of a text whose last line may or may not have its line feed. */
export const outputLines = (text: Bytes): Bytes[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));

/** Throws for a malformed format. The result adds the entries of some lines to a list. */
export function outputReader(
  editor: Editor,
  errorFormat: Bytes,
): (list: QuickfixList, lines: readonly Bytes[]) => void {
  const formats = compileErrorFormat(errorFormat, isWindows(editor));
  return (list, lines) => {
    const parser = new OutputParser(editor, list, formats);
    try {
      for (const given of lines) {
        checkInterrupt(editor.host.interrupt);
        const line = given.slice(0, MAX_LINE_LENGTH).replaceAll(BYTE_ORDER_MARK, '');
        parser.parse(isWindows(editor) ? line.replace(/\r$/, '') : line);
      }
    } finally {
      list.finishAdding();
    }
  };
}
