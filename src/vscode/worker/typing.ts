// What VS Code does at the cursor on the engine's behalf, so that its pairs, suggestions, snippets and indent work.
import { insideBuffer, type NativeEdit, type NativeKey, type SelectionAction } from '../../face';
import { toUnicode } from '../../text/bytes';
import type { Selection } from '../protocol/editors';
import type { Binding } from './bindings';
import type { Pane } from './pane';
import { absorbAll } from './reactions';
import type { Session } from './session';

/** What typing over a selection with the same text comes to. */
const NO_DIFFERENCE: NativeEdit = { removedBefore: '', removedAfter: '', insertedBefore: '', insertedAfter: '' };

const SELECTION_EDITS: Readonly<Partial<Record<SelectionAction, [command: string, args?: unknown]>>> = {
  clear: ['deleteLeft'],
  erase: ['deleteLeft'],
  'erase forwards': ['deleteRight'],
  'break line': ['default:type', { text: '\n' }],
  tab: ['tab'],
  indent: ['editor.action.indentLines'],
  unindent: ['editor.action.outdentLines'],
  cut: ['editor.action.clipboardCutAction'],
};

const SELECTION_MOVES: Readonly<Partial<Record<SelectionAction, string>>> = {
  copy: 'editor.action.clipboardCopyAction',
  left: 'cursorLeft',
  right: 'cursorRight',
  up: 'cursorUp',
  down: 'cursorDown',
  'word left': 'cursorWordLeft',
  'word right': 'cursorWordEndRight',
  'line start': 'cursorHome',
  'line end': 'cursorEnd',
  'page up': 'cursorPageUp',
  'page down': 'cursorPageDown',
  top: 'cursorTop',
  bottom: 'cursorBottom',
};

/** An edit of an insert, which the caller must record; 'done' for any other outcome; undefined if nothing was run. */
export type Outcome = NativeEdit | 'done' | undefined;

interface Manner {
  /** A move is part of the insert, as one to a snippet's next placeholder is. */
  readonly joinsMove?: boolean;
}

function takeOutcome(
  { vim, flow, cursor }: Session,
  pane: Pane,
  binding: Binding,
  selections: readonly Selection[],
  { joinsMove = false }: Manner = {},
): Outcome {
  const { mirror, buffer } = binding;
  const hasEdited = mirror.hasIncoming;
  const isInsertion = vim.typing.isInserting && (hasEdited || joinsMove);
  let edit: NativeEdit | undefined;
  if (isInsertion) edit = flow.absorb(binding, () => insideBuffer(buffer, mirror.toPosition(selections[0].active)));
  else if (hasEdited) flow.absorb(binding);
  cursor.adopt(pane, mirror, selections, hasEdited || isInsertion ? 'edit' : 'key');
  return edit ?? (isInsertion && hasEdited ? NO_DIFFERENCE : 'done');
}

/** Runs one of VS Code's commands that edit or move at the cursor, and takes in what it did. */
export function runAtCursor(session: Session, command: string, args?: unknown, manner?: Manner): Outcome {
  const { link, bindings, screen } = session;
  const pane = screen.showText();
  const binding = pane && bindings.of(pane.buffer);
  if (!pane || !binding || binding.mirror.hasIncoming || binding.mirror.dropsBreakWhileEmpty) return undefined;
  const selections = link.call('typeInto', pane.editor!.id, binding.mirror.version, command, args);
  link.poll();
  if (selections) return takeOutcome(session, pane, binding, selections, manner);
  // A key that went astray and was taken back must not be mistaken for the one that the engine types next.
  absorbAll(session);
  return undefined;
}

/** Lets VS Code paste into the text, with its images, links and imports. */
export function pasteAtCursor(session: Session, paste: number | undefined): void {
  const { vim, link, bindings, screen } = session;
  const pane = screen.showText();
  const binding = pane && bindings.of(pane.buffer);
  const wasVisual = vim.cursor.isVisual;
  const selections = link.call('letPaste', paste);
  link.poll();
  if (!pane || !binding || !selections) return;
  const outcome = takeOutcome(session, pane, binding, selections);
  if (typeof outcome === 'object') vim.typing.noteEdit(outcome);
  const { character } = selections[0].active;
  const isAfterText = binding.mirror.toPoint(pane.window.cursor).character === character;
  if (wasVisual && !vim.cursor.isVisual && isAfterText) vim.cursor.stepBack();
}

export function typeNatively(session: Session, key: NativeKey): NativeEdit | undefined {
  const { vim, panes, languages } = session;
  const run = (command: string, args?: unknown) => {
    const outcome = runAtCursor(session, command, args);
    return typeof outcome === 'object' ? outcome : undefined;
  };
  if (!vim.typing.mayEdit) return undefined;
  if (typeof key === 'object') return run('default:type', { text: toUnicode(key.text) });
  if (key === 'backspace') return vim.typing.followsPlainCharacter ? run('deleteLeft') : undefined;
  const indents = key === 'enter' && panes.current && languages.rulesOf(panes.current.buffer)?.autoIndents;
  return indents ? run('default:type', { text: '\n' }) : undefined;
}

export function actOnSelection(session: Session, action: SelectionAction): Outcome {
  const { vim, panes, preferences } = session;
  const hasText = panes.current?.nativeSelections?.selections.some(
    ({ anchor, active }) => anchor.line !== active.line || anchor.character !== active.character,
  );
  const isClipboards = action === 'copy' || action === 'cut';
  if (!hasText && (isClipboards || action === 'clear')) return undefined;
  if (isClipboards && !preferences.values.overrideCopy) return undefined;
  const edit = SELECTION_EDITS[action];
  if (!edit) return runAtCursor(session, SELECTION_MOVES[action]!);
  return vim.typing.mayEdit ? runAtCursor(session, ...edit) : undefined;
}
