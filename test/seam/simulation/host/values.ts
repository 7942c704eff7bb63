// The API's value classes and enumerations.
import path from 'node:path';

export class Position {
  constructor(
    readonly line: number,
    readonly character: number,
  ) {
    if (line < 0 || character < 0) throw new Error('Illegal argument: line and character must be non-negative');
  }

  compareTo = (other) => this.line - other.line || this.character - other.character;
  isEqual = (other) => this.compareTo(other) === 0;
  isBefore = (other) => this.compareTo(other) < 0;
  isAfter = (other) => this.compareTo(other) > 0;
  translate = (lines = 0, characters = 0) => new Position(this.line + lines, this.character + characters);
}

const endsOf = (args): Position[] =>
  args.length === 4 ? [new Position(args[0], args[1]), new Position(args[2], args[3])] : args;

export class Range {
  readonly start: Position;
  readonly end: Position;

  constructor(...args) {
    const [a, b] = endsOf(args);
    [this.start, this.end] = a.isAfter(b) ? [b, a] : [a, b];
  }

  get isEmpty() {
    return this.start.isEqual(this.end);
  }

  get isSingleLine() {
    return this.start.line === this.end.line;
  }

  isEqual(other) {
    return this.start.isEqual(other.start) && this.end.isEqual(other.end);
  }

  contains(other) {
    return !(other.start ?? other).isBefore(this.start) && !(other.end ?? other).isAfter(this.end);
  }
}

export class Selection extends Range {
  readonly anchor: Position;
  readonly active: Position;

  constructor(...args) {
    super(...args);
    [this.anchor, this.active] = endsOf(args);
  }

  get isReversed() {
    return this.active.isBefore(this.anchor);
  }
}

export class Uri {
  readonly fsPath: string;
  private readonly name: string;

  constructor(
    readonly scheme: string,
    readonly path: string,
    readonly query = '',
    readonly fragment = '',
    readonly authority = '',
  ) {
    this.fsPath = path;
    this.name = `${scheme}:${scheme === 'file' ? '//' : ''}${path}${query && `?${query}`}${fragment && `#${fragment}`}`;
  }

  static file = (name: string) => new Uri('file', name);
  static from = ({ scheme, path, query, fragment }) => new Uri(scheme, path, query, fragment);
  static joinPath = (base: Uri, ...parts) => base.with({ path: path.posix.join(base.path, ...parts) });
  static parse(text: string) {
    const [, scheme, rest, query, fragment] = /^([\w-]+):(?:\/\/)?([^?#]*)\??([^#]*)#?(.*)$/.exec(text);
    return new Uri(scheme, rest, query, fragment);
  }

  with(change) {
    return Uri.from({ ...this, ...change });
  }

  toString() {
    return this.name;
  }
}

export class Disposable {
  constructor(readonly dispose: () => void) {}
  static from = (...all) => new Disposable(() => all.forEach((each) => each.dispose()));
}

export class EventEmitter {
  private listeners = [];

  event = (listener) => {
    this.listeners = [...this.listeners, listener];
    return new Disposable(() => (this.listeners = this.listeners.filter((other) => other !== listener)));
  };

  fire(value?) {
    for (const listener of this.listeners) listener(value);
  }

  dispose() {
    this.listeners = [];
  }
}

export const TextEdit = {
  replace: (range, newText) => ({ range, newText }),
  setEndOfLine: (newEol) => ({ newEol }),
};

export class WorkspaceEdit {
  readonly all = [];
  replace = (uri, range, newText) => this.all.push({ uri, range, newText });
  insert = (uri, at, text) => this.replace(uri, new Range(at, at), text);
  delete = (uri, range) => this.replace(uri, range, '');
  set = (uri, edits) => this.all.push(...edits.map((edit) => ({ uri, ...edit })));
}

/** A class whose constructor's arguments become these fields. */
const record = (...fields: string[]) =>
  class {
    constructor(...values) {
      fields.forEach((field, index) => (this[field] = values[index]));
    }
  };

const numbered = (names: string, first = 0) =>
  Object.fromEntries(names.split(' ').map((name, index) => [name, first + index]));

const failure = (code: string) => (uri) => Object.assign(new Error(`${code}: ${uri}`), { code });

export const FileSystemError = { FileNotFound: failure('FileNotFound'), NoPermissions: failure('NoPermissions') };
export const TabInputText = record('uri');
export const TabInputTextDiff = record('original', 'modified');
export const TabInputNotebook = record('uri', 'notebookType');
export const TabInputCustom = record('uri', 'viewType');
export const TabInputTerminal = record();
export const TabInputWebview = record('viewType');
export const ThemeColor = record('id');
export const FoldingRange = record('start', 'end', 'kind');
export const Diagnostic = record('range', 'message');
export const Location = record('uri', 'range');
export const SourceBreakpoint = record('location');
export const ColorThemeKind = numbered('Light Dark HighContrast HighContrastLight', 1);
export const ConfigurationTarget = numbered('Global Workspace WorkspaceFolder', 1);
export const DecorationRangeBehavior = numbered('OpenOpen ClosedClosed OpenClosed ClosedOpen');
export const DocumentPasteTriggerKind = numbered('Automatic PasteAs');
export const EndOfLine = numbered('LF CRLF', 1);
export const FilePermission = { Readonly: 1 };
export const FileType = numbered('Unknown File Directory');
export const StatusBarAlignment = numbered('Left Right', 1);
export const TextDocumentChangeReason = numbered('Undo Redo', 1);
export const TextDocumentSaveReason = numbered('Manual AfterDelay FocusOut', 1);
export const TextEditorCursorStyle = numbered('Line Block Underline LineThin BlockOutline UnderlineThin', 1);
export const TextEditorLineNumbersStyle = numbered('Off On Relative');
export const TextEditorRevealType = numbered('Default InCenter InCenterIfOutsideViewport AtTop');
export const TextEditorSelectionChangeKind = numbered('Keyboard Mouse Command', 1);
export const UIKind = numbered('Desktop Web', 1);
export const ViewColumn = { Active: -1, Beside: -2, ...numbered('One Two Three', 1) };
