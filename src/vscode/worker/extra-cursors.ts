// Cursors beyond the first. The engine knows only one: a command runs there as it is typed, and its keys are then
// played again at each of the others, within the same undo step.
import { clampCursor, isInserting } from '../../navigation/cursor/cursor';
import { withoutAutocommands } from '../../editor/autocommands/autocommands';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { VisualArea } from '../../editor/modes/mode';
import type { Register } from '../../editor/modes/registers';
import type { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';
import { Key } from '../../text/keys';
import { clamp, isBefore, type Position, samePosition } from '../../text/position';
import { type Caret, insideBuffer } from '../../face';

/** Commands that are about the buffer, the window or the editor, and not about a place. */
const RUNS_ONCE = /^[1-9]?\d*(?:[:uUqmzZ\x12\x17\x05\x19\x0f\t]|g[-+bdhtT])/;
/** Typed after a command that ends in Insert mode, so that leaving it again takes back no indent. */
const PLACEHOLDER = `${Key.CtrlV}z${Key.CtrlC}`;

interface Extra extends Caret {
  readonly wantedColumn?: number;
  /** What it last yanked or deleted. */
  readonly register?: Register;
}

/** How things stood before the command's first key. */
interface Start {
  readonly window: Window;
  readonly buffer: TextBuffer;
  readonly visual: VisualArea | undefined;
  /** The keys that bring Normal mode to the mode that the command was typed in. */
  readonly prefix: Bytes;
  readonly extras: () => Extra[];
}

/** An edit at `site` leaves alone what is before it, and the distance from the end of what is after it. */
function hold(buffer: TextBuffer, carets: readonly Extra[], site: Position): () => Extra[] {
  const holdOne = (at: Position): (() => Position) => {
    if (!isBefore(site, at)) return () => insideBuffer(buffer, at);
    const [lines, bytes] = [buffer.lineCount - at.line, buffer.line(at.line).length - at.col];
    return () => {
      const line = clamp(buffer.lineCount - lines, 1, buffer.lineCount);
      return insideBuffer(buffer, { line, col: Math.max(buffer.line(line).length - bytes, 0) });
    };
  };
  const held = carets.map((caret) => ({
    caret,
    cursor: holdOne(caret.cursor),
    anchor: caret.anchor && holdOne(caret.anchor),
  }));
  return () => held.map(({ caret, cursor, anchor }) => ({ ...caret, cursor: cursor(), anchor: anchor?.() }));
}

export class ExtraCursors {
  private extras: Extra[] = [];
  private owner: TextBuffer | undefined;
  /** A snippet's mirrored placeholders end with Insert mode. */
  private isTransient = false;
  private keys: Bytes = '';
  private start: Start | undefined;

  constructor(private readonly editor: Editor) {}

  get carets(): readonly Caret[] {
    return this.owner === this.editor.buffer ? this.extras : [];
  }

  /** Whether keys have run at the first cursor and not yet at the others. */
  get areBehind(): boolean {
    return this.start !== undefined;
  }

  /** VS Code has placed them, so any keys since the last command have had their effect there. */
  set(carets: readonly Caret[], { isTransient = false } = {}): void {
    const isSameSet = carets.length === this.extras.length;
    this.extras = carets.map((caret, index) => ({
      ...caret,
      register: isSameSet ? this.extras[index].register : undefined,
    }));
    if (!isSameSet) this.isTransient = isTransient;
    this.owner = this.editor.buffer;
    this.start = undefined;
    this.keys = '';
  }

  noteKeys(keys: Bytes): void {
    if (this.carets.length === 0) return;
    const { editor } = this;
    const { window, buffer, mode } = editor;
    const prefix = mode.current === 'insert' ? 'gi' : isInserting(editor) ? 'R' : '';
    this.start ??= {
      window,
      buffer,
      prefix,
      visual: mode.visual && { ...mode.visual },
      extras: hold(buffer, this.extras, window.cursor),
    };
    this.keys += keys;
  }

  /** Plays the keys of the command that has just ended at the other cursors. */
  catchUp(): void {
    const { editor, start, keys } = this;
    const { window, buffer, mode } = editor;
    if (!start) return;
    const isCancelled = start.prefix === '' && !start.visual && (keys === Key.Esc || keys === Key.CtrlC);
    const hasLeft = start.window !== window || start.buffer !== buffer || (this.isTransient && !isInserting(editor));
    if (isCancelled || hasLeft || mode.visual?.kind === 'block') return this.set([]);
    this.start = undefined;
    this.keys = '';
    this.extras = start.extras();
    if (start.prefix !== '' || !RUNS_ONCE.test(keys)) this.playAtEach(start, keys);
    const places = [window.cursor];
    this.extras = this.extras.filter(
      ({ cursor }) => !places.some((place) => samePosition(place, cursor)) && places.push(cursor),
    );
  }

  private playAtEach(start: Start, keys: Bytes): void {
    const { editor } = this;
    const { window, buffer, mode, registers, insert, messages } = editor;
    const { visual, current } = mode;
    const inserting = { ...insert };
    const unnamed = registers.unnamed ?? '0';
    const endsInserting = isInserting(editor);
    let all = [this.capture(), ...this.extras];
    const play = (caret: Extra): Extra => {
      mode.visual = start.visual && { ...start.visual, anchor: caret.anchor ?? caret.cursor };
      window.cursor = caret.cursor;
      window.wantedColumn = caret.wantedColumn;
      buffer.marks.set('^', caret.cursor);
      registers.set(unnamed, caret.register ?? all[0].register);
      editor.keys.runNormal(start.prefix + keys + (endsInserting ? PLACEHOLDER : ''), { remap: true });
      if (endsInserting) this.removePlaceholder();
      return this.capture();
    };
    try {
      for (let index = 1; index < all.length; index++) {
        const others = hold(buffer, all, all[index].cursor);
        const played = messages.withSilence(
          () => editor.repeat.preserve(() => withoutAutocommands(editor, () => play(all[index]))),
          { errors: true },
        );
        all = others().with(index, played);
      }
    } finally {
      const [first, ...extras] = all;
      Object.assign(insert, inserting, {
        start: endsInserting && start.prefix === '' ? first.cursor : inserting.start,
      });
      mode.switchTo(current);
      mode.visual = visual && { ...visual, anchor: first.anchor ?? first.cursor };
      Object.assign(window, { cursor: first.cursor, wantedColumn: first.wantedColumn });
      registers.set(unnamed, first.register);
      registers.unnamed = unnamed;
      this.extras = extras;
      clampCursor(editor);
    }
  }

  private capture(): Extra {
    const { window, mode, registers } = this.editor;
    const register = registers.get(registers.unnamed ?? '0');
    return { cursor: window.cursor, anchor: mode.visual?.anchor, wantedColumn: window.wantedColumn, register };
  }

  private removePlaceholder(): void {
    const { buffer, window } = this.editor;
    const { line, col } = buffer.marks.get('^')!;
    if (buffer.line(line)[col - 1] !== 'z') return;
    buffer.replaceText(line, col - 1, col, '');
    window.moveTo({ line, col: col - 1 });
  }
}
