// Jumping to tags, and back along the tag stack.
import { hasCommandsFor } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import { promptNumber } from '../../editor/input/prompt';
import type { TagJump } from '../../editor/history/tag-stack';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import { checkMaySwitch } from '../switching/abandon';
import { jumpToFile } from '../switching/edit';
import { bufferForFile } from '../../files/find-buffer';
import { clampCursor } from '../../navigation/cursor/cursor';
import { statusOf } from '../../files/paths';
import { openFoldsFor } from '../../display/folds/open';
import { compileFor } from '../../navigation/search/patterns';
import { inPreviewWindow, splitForBuffer, useOpenWindow } from '../windows/show-buffer';
import { makeHelpPage } from '../help/pages';
import { goToAddress } from './address';
import { findTags, isInFile, type Tag } from './find';

export interface TagCommand {
  readonly force?: boolean;
  readonly where?: 'split' | 'preview';
  /** The size of a new preview window. */
  readonly height?: number;
  /** Lists the matches and asks: always, or if there are several. */
  readonly asks?: 'always' | 'if several';
  /** The name is that at the cursor. */
  readonly fromCursor?: boolean;
}

function checkMayJump(editor: Editor, { where, force }: TagCommand): void {
  checkTagStackUnlocked(editor);
  if (where === undefined) checkMaySwitch(editor.window, force);
}

export function checkTagStackUnlocked({ locks }: Editor): void {
  if (locks.tagStack.isHeld) throw vimError('E986');
}

function isPattern(editor: Editor, text: Bytes): boolean {
  try {
    compileFor(editor, text);
    return true;
  } catch (error) {
    if (error instanceof VimError) return false;
    throw error;
  }
}

export function matchesFor(editor: Editor, { name, from, userData }: TagJump, flags = ''): Tag[] {
  const notFound = vimError('E426', name.replace(/^\//, ''));
  if (name[0] === '/' && !isPattern(editor, name.slice(1))) throw notFound;
  const matches = findTags(editor, {
    name,
    flags,
    takesSymbols: true,
    userData,
    path: editor.buffers.get(from.buffer)?.path,
  });
  if (!matches) editor.messages.report(vimError('E433'));
  if (!matches?.length) throw notFound;
  return matches;
}

function listMatches(editor: Editor, matches: readonly Tag[], current: number | undefined): void {
  const { messages, buffer } = editor;
  const width = Math.max(matches[0].name.length + 2, 18);
  const indent = ' '.repeat(15);
  messages.line(`  # pri kind ${'tag'.padEnd(width)}file`, 'Title');
  for (const [index, tag] of matches.entries()) {
    const priority = `F${tag.isStatic ? 'S' : ' '}${isInFile(editor, tag, buffer.path) ? 'C' : ' '}`;
    const kind = tag.fields.get('kind') ?? '';
    messages.line(
      `${index === current ? '>' : ' '}${String(index + 1).padStart(2)} ${priority} ${kind.padEnd(4)} ${`${tag.name} `.padEnd(width)}`,
    );
    messages.write(tag.file, 'Directory');
    const others = [...tag.fields].filter(([key]) => key !== 'kind').map(([key, value]) => `${key}:${value} `);
    if (others.length > 0) messages.line(indent + others.join(''));
    messages.line(indent + tag.address.replace(/^([/?])\^?[ \t]*(.*?)\$?\1$/, '$2').replace(/\\([\\/])/g, '$1'));
  }
}

function openTag(editor: Editor, tag: Tag, { force, where, height }: TagCommand): void {
  const go = (): void => {
    const { options } = editor.buffer;
    const wasHelp = options.buftype === 'help';
    if (!jumpToFile(editor, { name: tag.file, force })) return;
    if (wasHelp) makeHelpPage(editor);
    goToAddress(editor, tag);
    openFoldsFor(editor, 'tag');
  };
  if (where === 'preview') return inPreviewWindow(editor, go, height);
  const buffer = bufferForFile(editor, tag.file);
  if (where === 'split' && !(buffer && useOpenWindow(editor, buffer))) splitForBuffer(editor);
  go();
}

const exists = (editor: Editor, { file }: Tag): boolean =>
  statusOf(editor, file) !== undefined ||
  bufferForFile(editor, file)?.isLoaded === true ||
  hasCommandsFor(editor, 'BufReadCmd', { file });

/** Goes to a match, or to the next one whose file exists. `commit` records the jump just before it is made. */
function takeMatch(
  editor: Editor,
  jump: TagJump,
  matches: Tag[],
  index: number,
  command: TagCommand,
  commit = () => {},
): void {
  const taken = matches.findIndex((tag, at) => at >= index && exists(editor, tag));
  if (taken < 0) {
    jump.match = matches.length - 1;
    commit();
    throw vimError('E429', matches[jump.match].file);
  }
  Object.assign(jump, { match: taken, userData: matches[taken].userData });
  const { tags } = editor.window;
  const { jumps, index: depth } = tags;
  commit();
  try {
    openTag(editor, matches[taken], command);
  } catch (error) {
    Object.assign(tags, { jumps, index: depth });
    throw error;
  }
  // The stack goes on in the window that was opened, and the one that was left keeps what it had.
  if (command.where === 'split' && editor.window.tags !== tags) Object.assign(tags, { jumps, index: depth });
  if (matches.length > 1 && !command.asks) editor.messages.say(`tag ${taken + 1} of ${matches.length}`);
}

/** The jump that `:tnext` and its kin go on from. */
function currentJump(editor: Editor, { where }: TagCommand): TagJump {
  const { tags } = editor.window;
  const jump = where === 'preview' ? editor.layout.previewedTag : tags.jumps[Math.max(tags.index - 1, 0)];
  if (!jump) throw vimError('E73');
  return jump;
}

/** As `:tag {name}`, `:tselect` and `:tjump`. With no name those two use the last one. */
export function jumpToTag(editor: Editor, name: Bytes, count: number, command: TagCommand): void {
  checkMayJump(editor, command);
  const { window, buffer, options } = editor;
  const isNew = name !== '';
  const from = { buffer: buffer.number, position: window.cursor };
  const jump = isNew ? { name, from, match: 0, buffer: buffer.number } : currentJump(editor, command);
  const matches = matchesFor(editor, jump, command.fromCursor ? 'c' : '');
  let index = Math.min(count, matches.length) - 1;
  if (command.asks === 'always' || (command.asks && matches.length > 1)) {
    listMatches(editor, matches, isNew ? undefined : jump.match);
    index = promptNumber(editor, { mentionsMouse: false }) - 1;
    if (!matches[index]) return;
  }
  takeMatch(editor, jump, matches, index, command, () => {
    if (isNew && options.tagstack && command.where !== 'preview') window.tags.push(jump);
  });
  if (command.where === 'preview') editor.layout.previewedTag = jump;
}

/** Goes to another match of the current tag. `pick` gets the present index and the number of matches. */
export function goToMatch(editor: Editor, pick: (current: number, count: number) => number, command: TagCommand): void {
  checkMayJump(editor, command);
  const jump = currentJump(editor, command);
  const matches = matchesFor(editor, jump);
  const index = pick(jump.match, matches.length);
  if (index < 0) throw vimError('E425');
  if (index >= matches.length && jump.match === matches.length - 1)
    throw vimError(matches.length === 1 ? 'E427' : 'E428');
  takeMatch(editor, jump, matches, Math.min(index, matches.length - 1), command);
}

/** As `:tag` with no name: makes again the jumps that CTRL-T has undone. */
export function redoTagJump(editor: Editor, count: number, command: TagCommand): void {
  checkMayJump(editor, command);
  if (command.where === 'preview') return goToMatch(editor, (current) => current, command);
  const { tags, cursor } = editor.window;
  if (tags.jumps.length === 0) throw vimError('E73');
  const index = tags.index + count - 1;
  const jump = tags.jumps[index];
  if (!jump) throw vimError(index < 0 ? 'E555' : 'E556');
  const matches = matchesFor(editor, jump);
  takeMatch(editor, jump, matches, Math.min(jump.match, matches.length - 1), command, () => {
    jump.from = { buffer: editor.buffer.number, position: cursor };
    tags.index = index + 1;
  });
}

/** CTRL-T. */
export function popTag(editor: Editor, count: number, force = false): void {
  checkTagStackUnlocked(editor);
  const { tags } = editor.window;
  if (tags.jumps.length === 0) {
    if (!editor.workbench) throw vimError('E73');
    return editor.workbench.perform('goBack');
  }
  if (tags.index === 0) throw vimError('E555');
  if (tags.index - count >= tags.jumps.length) throw vimError('E556');
  if (count > tags.index) editor.messages.report(vimError('E555'));
  const index = Math.max(tags.index - count, 0);
  const { from } = tags.jumps[index];
  const buffer = editor.buffers.get(from.buffer);
  if (!buffer) throw vimError('E92', from.buffer);
  if (!jumpToFile(editor, { buffer, force })) return;
  tags.index = index;
  editor.window.moveTo(from.position);
  clampCursor(editor);
  openFoldsFor(editor, 'tag');
}
