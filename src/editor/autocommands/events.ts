import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';

/** The events that 'eventignorewin' accepts: they concern one buffer or window. */
// prettier-ignore
const LOCAL_EVENTS = [
  'BufAdd', 'BufDelete', 'BufEnter', 'BufFilePost', 'BufFilePre', 'BufHidden', 'BufLeave', 'BufNew', 'BufNewFile',
  'BufReadCmd', 'BufReadPost', 'BufReadPre', 'BufUnload', 'BufWinEnter', 'BufWinLeave', 'BufWipeout', 'BufWriteCmd',
  'BufWritePost', 'BufWritePre', 'CursorHold', 'CursorHoldI', 'CursorMoved', 'CursorMovedC', 'CursorMovedI',
  'FileAppendCmd', 'FileAppendPost', 'FileAppendPre', 'FileChangedRO', 'FileChangedShell', 'FileChangedShellPost',
  'FileReadCmd', 'FileReadPost', 'FileReadPre', 'FileType', 'FileWriteCmd', 'FileWritePost', 'FileWritePre',
  'FilterReadPost', 'FilterReadPre', 'FilterWritePost', 'FilterWritePre', 'InsertChange', 'InsertCharPre',
  'InsertEnter', 'InsertLeave', 'InsertLeavePre', 'ShellFilterPost', 'TextChanged', 'TextChangedI', 'TextChangedP',
  'TextChangedT', 'TextYankPost', 'WinClosed', 'WinEnter', 'WinLeave', 'WinResized', 'WinScrolled',
] as const;

// prettier-ignore
const GLOBAL_EVENTS = [
  'CmdUndefined', 'CmdlineChanged', 'CmdlineEnter', 'CmdlineLeave', 'CmdlineLeavePre', 'CmdwinEnter', 'CmdwinLeave',
  'ColorScheme', 'ColorSchemePre', 'CompleteChanged', 'CompleteDone', 'CompleteDonePre', 'DiffUpdated', 'DirChanged',
  'DirChangedPre', 'EncodingChanged', 'ExitPre', 'FocusGained', 'FocusLost', 'FuncUndefined', 'GUIEnter', 'GUIFailed',
  'KeyInputPre', 'MenuPopup', 'ModeChanged', 'OptionSet', 'QuickFixCmdPost', 'QuickFixCmdPre', 'QuitPre', 'RemoteReply',
  'SafeState', 'SafeStateAgain', 'SessionLoadPost', 'SessionLoadPre', 'SessionWritePost', 'ShellCmdPost', 'SigUSR1',
  'SourceCmd', 'SourcePost', 'SourcePre', 'SpellFileMissing', 'StdinReadPost', 'StdinReadPre', 'SwapExists', 'Syntax',
  'TabClosed', 'TabClosedPre', 'TabEnter', 'TabLeave', 'TabNew', 'TermChanged', 'TermResponse', 'TermResponseAll',
  'TerminalOpen', 'TerminalWinOpen', 'User', 'VimEnter', 'VimLeave', 'VimLeavePre',
  'VimResized', 'VimResume', 'VimSuspend', 'WinNew', 'WinNewPre',
] as const;

export type EventName = (typeof LOCAL_EVENTS | typeof GLOBAL_EVENTS)[number];

const SYNONYMS = {
  BufCreate: 'BufAdd',
  BufRead: 'BufReadPost',
  BufWrite: 'BufWritePre',
  FileEncoding: 'EncodingChanged',
} as const satisfies Record<string, EventName>;

export const EVENTS: readonly EventName[] = [...LOCAL_EVENTS, ...GLOBAL_EVENTS];

/** Every name that `:autocmd` accepts. */
export const EVENT_NAMES: readonly string[] = [...EVENTS, ...Object.keys(SYNONYMS)].sort();

const BY_NAME = new Map<Bytes, EventName>([
  ...EVENTS.map((event) => [asciiLower(event), event] as const),
  ...Object.entries(SYNONYMS).map(([name, event]) => [asciiLower(name), event] as const),
]);

/** By any of its names, in any case. */
export const findEvent = (name: Bytes): EventName | undefined => BY_NAME.get(asciiLower(name));

export const isLocalEvent = (event: EventName): boolean => (LOCAL_EVENTS as readonly string[]).includes(event);

const NAMES_NO_FILE =
  /^(Cmd|ColorScheme|CursorMovedC|DirChanged|FileType|FuncUndefined|KeyInputPre|MenuPopup|ModeChanged|OptionSet|QuickFix|RemoteReply|SpellFile|Syntax|TermResponseAll|User|Win(Closed|Resized|Scrolled))/;

/** Whether its patterns match the name of a file, and not a file type, an option or the like. */
export const concernsFile = (event: EventName): boolean => !NAMES_NO_FILE.test(event);

/** The name that listings use. */
export const shownName = (event: EventName): string =>
  event === 'BufReadPost' ? 'BufRead' : event === 'BufWritePre' ? 'BufWrite' : event;

const listItems = (value: Bytes): Bytes[] => value.split(',').filter((item) => item !== '');

/** Whether a value will do for 'eventignore', or with `localOnly` for 'eventignorewin'. */
export function isValidEventList(value: Bytes, localOnly: boolean): boolean {
  return listItems(value).every((item) => {
    const event = findEvent(item.replace(/^-/, ''));
    return asciiLower(item) === 'all' || (event !== undefined && (!localOnly || isLocalEvent(event)));
  });
}

/** Whether a value of 'eventignore' covers an event. `-Event` makes an exception. */
export function listsEvent(value: Bytes, event: EventName): boolean {
  let isListed = false;
  for (const item of listItems(value)) {
    if (item[0] === '-' && findEvent(item.slice(1)) === event) return false;
    isListed ||= asciiLower(item) === 'all' || findEvent(item) === event;
  }
  return isListed;
}
