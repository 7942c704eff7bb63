// Several cursors. The editor has one at a time, so keys run at the first as they are typed. When that one next waits
// for a command, each of the others becomes the editor's in turn, with its own mode, registers, marks and last change,
// and runs the same keys, in the same undo step. An insert pauses between its keys, so it goes on at all of them.
import type { AtCursors, Caret, CursorsPort, EnteredLine } from '../editor/cursors';
import type { Editor } from '../editor/editor';
import { isInScript } from '../editor/input/waiting';
import { continueInsert } from '../modes/insert/loop';
import { isInserting } from '../navigation/cursor/cursor';
import type { Bytes } from '../text/bytes';
import type { LineRange } from '../text/position';
import { Group } from './group';
import { hasRestOfKeys, Replay } from './replay';
import { Baseline, sendToClipboard } from './sharing';
import { Step } from './step';

export class Cursors implements CursorsPort {
  areSeveral = false;
  isFollowing = false;
  private group: Group | undefined;
  private baseline: Baseline | undefined;
  /** Undefined until the first cursor takes a key. */
  private step: Step | undefined;
  private replay: Replay | undefined;
  private isInLine = false;
  private keysTaken = 0;

  constructor(private readonly editor: Editor) {}

  get others(): readonly Caret[] {
    return this.group?.isCurrent ? this.group.carets : [];
  }

  get holdsClipboard(): boolean {
    return this.isFollowing || this.step !== undefined;
  }

  place(carets: readonly Caret[], { isTransient = false } = {}): void {
    const { editor } = this;
    if (this.isFollowing) return;
    if (carets.length === 0 || !this.group?.isCurrent) this.clear();
    if (carets.length === 0) return;
    const group = (this.group ??= new Group(editor));
    if (carets.length !== group.others.length) group.isTransient = isTransient;
    this.areSeveral = true;
    this.baseline ??= new Baseline(editor);
    group.place(carets);
    // In the middle of a command, the host has done that command's work at every cursor.
    if (editor.typeahead.waitDepth === 0) this.keepToFirst();
  }

  keepToFirst(): void {
    if (this.step) this.step.isKeptToFirst = true;
  }

  willTakeKeys(count: number): void {
    const { editor, group, replay } = this;
    this.keysTaken++;
    if (replay) replay.hasTakenKeys = true;
    if (!group?.isCurrent || this.isFollowing || editor.typeahead.normalDepth > 0) return;
    if (!this.step) {
      group.begin();
      this.baseline!.share(editor, group.others);
      this.baseline = new Baseline(editor);
      this.step = new Step(editor);
    }
    this.step.noteTyped(editor, count);
  }

  runKey<Result>(at: AtCursors | undefined, run: () => Result): Result | undefined {
    const { step, keysTaken } = this;
    if (!this.isAtTop) return run();
    if (this.isFollowing) return at === 'first' ? undefined : run();
    if (step && at === undefined) this.noteLocalCommand(step);
    const result = run();
    // The others skip it, and would take the keys that it has read for commands.
    if (at === 'first' && this.keysTaken !== keysTaken) this.keepToFirst();
    return result;
  }

  runLine(line: Bytes, wasTyped: boolean, run: () => void): void {
    const { editor, step, replay } = this;
    if (!this.isAtTop || !(step ?? replay)) return run();
    if (replay && !replay.takeVerdict()) return;
    const reach = editor.normal.hasOperator ? 'cursor' : editor.commands.outline(line).reach;
    const before = this.traces();
    this.isInLine = true;
    try {
      run();
    } finally {
      this.isInLine = false;
    }
    if (replay || !step) return;
    // Nothing says what a mapping's script is about, but what it has done does.
    const isLocal = reach === 'cursor' || (reach === 'unknown' && !wasTyped && this.traces() !== before);
    step.verdicts.push(isLocal);
    if (isLocal) this.noteLocalCommand(step);
  }

  agreeOn(line: EnteredLine): Bytes | undefined {
    if (this.replay) return this.replay.agreeOn(line);
    this.step?.enteredLines.push(line);
    return line.text;
  }

  claimLines(lines: LineRange): void {
    if (this.group?.isCurrent) this.group.claimLines(lines);
  }

  splitMark(name: Bytes): void {
    if (name >= 'a' && name <= 'z') this.group?.markNames.add(name);
  }

  betweenCommands(): void {
    const { editor, group, step } = this;
    if (!group || !this.isAtTop) return;
    if (this.isFollowing) return this.replay?.betweenCommands();
    if (editor.typeahead.hasStuffed || (step && !step.isKeptToFirst && hasRestOfKeys(editor))) return;
    const hasEnded = group.isTransient && !isInserting(editor) && !editor.mode.resume && !editor.mode.visual;
    if (!group.isCurrent || hasEnded || step?.isDismissal || editor.mode.visual?.kind === 'block') return this.clear();
    this.step = undefined;
    const isForAll = step?.isForAll === true;
    if (isForAll) this.follow(() => this.replayAtOthers(group, step));
    group.end(!isForAll && step !== undefined && step.changedTick !== editor.buffer.changedTick);
    const isPromoted = isForAll && !step.beganInserting && !isInserting(editor) && group.promoteInserting();
    if (isForAll) this.baseline = new Baseline(editor);
    this.follow(() => group.level(isForAll));
    group.merge();
    if (group.others.length === 0) this.clear();
    if (isPromoted) continueInsert(editor);
  }

  /** Whether the command that is being read is the user's, and not one that a script runs. */
  private get isAtTop(): boolean {
    const { editor } = this;
    if (this.isInLine) return false;
    return this.replay ? editor.typeahead.normalDepth === 1 : !isInScript(editor);
  }

  private noteLocalCommand(step: Step): void {
    step.hasLocalCommand = true;
    this.group?.expectLocalEdits();
  }

  /** It differs after anything that a script can do at one place. */
  private traces(): string {
    const { buffer, window, mode, messages, typeahead } = this.editor;
    const { cursor } = window;
    const moved = [cursor.line, cursor.col, mode.visual?.anchor.line, mode.visual?.anchor.col, mode.resume];
    return [buffer.changedTick, ...moved, messages.beepCount, typeahead.pending.queue.length, this.keysTaken].join();
  }

  private replayAtOthers(group: Group, step: Step): void {
    const { editor } = this;
    const { undo, changedTick } = editor.buffer;
    const wasClosed = !undo.isOpen && changedTick !== step.changedTick && undo.size > 0;
    if (wasClosed) undo.isOpen = true;
    group.takeTurns(() => {
      this.replay = new Replay(editor, step);
      this.replay.run();
    });
    if (wasClosed) undo.close();
  }

  /** The window stays where the first cursor has it, and what that one said stays in view. */
  private follow(work: () => void): void {
    const { messages, window } = this.editor;
    const { topLine, leftColumn } = window.view;
    const said = [...messages.shown];
    this.isFollowing = true;
    try {
      messages.withSilence(work);
    } finally {
      this.isFollowing = false;
      this.replay = undefined;
      Object.assign(window.view, { topLine, leftColumn });
      messages.shown = said.length > 0 ? said : messages.shown.slice(-1);
    }
  }

  private clear(): void {
    this.group?.close();
    this.group = this.baseline = this.step = undefined;
    this.areSeveral = false;
    sendToClipboard(this.editor, [this.editor.registers]);
  }
}
