// What the engine does about each piece of news from VS Code. All of it runs between commands.
import { toBytes, toUnicode } from '../../text/bytes';
import type { LayoutState } from '../protocol/editors';
import type { Events } from '../protocol/messages';
import type { QueuedEvent } from './extension-link';
import { followIndentation, startIndentation } from './indentation';
import { FILE_REACTIONS } from './files/reactions';
import { adoptGroups } from './layout/adopt';
import type { Pane } from './pane';
import type { Session } from './session';

export function absorbAll({ vim, bindings, flow }: Session): void {
  for (const binding of bindings.all()) {
    // An unloaded buffer stays bound until its document has dropped the changes, unless another has added to them.
    if (!binding.mirror.hasIncoming) continue;
    if (binding.buffer.isLoaded) vim.buffers.noteTyped(flow.absorb(binding));
    if (!binding.buffer.isLoaded) bindings.release(binding);
  }
}

function greet({ vim, bindings, cursor, languages, preferences }: Session, pane: Pane): void {
  const binding = bindings.of(pane.buffer);
  if (!binding) return;
  const isFirstLook = !binding.hasIndentation;
  if (isFirstLook && pane.window === vim.windows.current && preferences.startsInserting(binding.document))
    vim.input.startInserting();
  startIndentation(vim, pane, binding);
  languages.setFileType(binding.buffer, { overrules: false });
  // A tab opens at the top, which need not undo what autocommands have done with the cursor. A cell, a peek or a side
  // of a diff may have come by a click there.
  const [{ active, anchor }] = pane.editor!.selections;
  const isAtTop = active.line + active.character + anchor.line + anchor.character === 0;
  const { isGuest, isOriginal } = pane.editor!;
  const hasOpened = !isGuest && !isOriginal && (isFirstLook || pane.tab?.kind === 'text');
  if (!isAtTop || !hasOpened) cursor.follow(pane, binding.mirror, pane.editor!.selections, 'new editor');
}

export function adoptLayout(session: Session, state: LayoutState): void {
  session.moves.settle(state);
  // VS Code's tab already says which file this is.
  session.vim.messages.quietly(() => adoptGroups(session, state).forEach((pane) => greet(session, pane)));
}

export type Reactions = { [Name in keyof Events]?: (session: Session, ...args: Parameters<Events[Name]>) => void };

const REACTIONS: Reactions = {
  layout(session, state) {
    const { vim, panes, arranger } = session;
    if (panes.isOvertaken(state)) return;
    if (panes.isDisturbedBy(state)) vim.messages.clear();
    // What the keys before it have done to the windows must not be taken back for news of something else.
    else if (!arranger.isAgreed) return arranger.arrange();
    adoptLayout(session, state);
  },
  selections({ vim, panes, bindings, cursor }, id, selections, cause) {
    const pane = panes.withEditor(id);
    const binding = pane?.buffer === pane?.window.buffer ? pane && bindings.of(pane.buffer) : undefined;
    if (!binding) return;
    const [start, end] = [selections[0].anchor, selections[0].active].map((point) => binding.mirror.toPosition(point));
    if (cause === 'mouse' && vim.view.takeDoubleClick(pane!.window, start, end)) pane!.sentSelections = '';
    else cursor.follow(pane!, binding.mirror, selections, cause);
  },
  indentation({ vim, panes }, id, indentation) {
    const pane = panes.withEditor(id);
    if (pane) followIndentation(vim, pane, indentation);
  },
  focus: ({ vim }, hasFocus) => vim.program.noteFocus(hasFocus),
  returned: ({ vim }, from) => vim.windows.noteReturn(from),
  resized: ({ vim }) => vim.view.noteResized(),
  ...FILE_REACTIONS,
  language({ bindings, languages }, id, languageId) {
    const buffer = bindings.ofDocument(id)?.buffer;
    if (!buffer || !languages.describe(buffer, languageId)) return;
    languages.setFileType(buffer, { overrules: true });
  },
  closed({ bindings, tabBuffers }, id) {
    const binding = bindings.ofDocument(id);
    if (binding && binding.movedAt === undefined) tabBuffers.noteClosed(binding);
  },
  command: ({ vim }, commands) => vim.setup.runCommands(toBytes(commands)),
  settings: ({ configuration }, settings) => configuration.change(settings),
  checkSetup({ vim, link }) {
    const times = new Map<string, number>();
    for (const { path, milliseconds } of vim.setup.loadTimes()) {
      const name = toUnicode(path).replace(
        /[\\/](after[\\/])?(plugin|autoload|ftplugin|ftdetect|indent|syntax|colors)[\\/].*$/,
        '',
      );
      times.set(name, (times.get(name) ?? 0) + milliseconds);
    }
    const plugins = [...times].map(([name, milliseconds]) => ({ name, milliseconds }));
    link.send('setupReport', { isMac: vim.setup.system === 'mac', plugins });
  },
  shutDown({ vim, link, state }) {
    // An autocommand may never end.
    state.save();
    vim.program.shutDown();
    state.save();
    link.send('hasShutDown');
  },
  reloadVimrc: ({ configuration }) => configuration.reload(),
};

export function react(session: Session, { event, args }: QueuedEvent): void {
  (REACTIONS[event] as (session: Session, ...args: unknown[]) => void)(session, ...args);
}
