import type { Unicode } from '../../text/bytes';
import type { LayoutState } from './editors';
import type { DiskKind, Folder } from './places';

/** What VS Code knows of a language. Patterns are JavaScript's, as source and flags. */
export interface LanguageRules {
  readonly lineComment?: Unicode;
  readonly blockComment?: readonly [Unicode, Unicode];
  readonly brackets: readonly (readonly [Unicode, Unicode])[];
  readonly increaseIndent?: LanguagePattern;
  readonly decreaseIndent?: LanguagePattern;
  readonly indentNextLine?: LanguagePattern;
  /** Lines after which Enter indents. */
  readonly indentAfter: readonly LanguagePattern[];
  /** Whether 'editor.autoIndent' is on for it. */
  readonly autoIndents: boolean;
}

export type LanguagePattern = readonly [source: string, flags: string];

export interface Settings {
  /** The `vim.*` settings that the user has written, by their names without the prefix. They are unchecked. */
  readonly written: Readonly<Record<string, unknown>>;
  /** The workspace's settings that are left out because they can run something, by their full names. */
  readonly withheld: readonly string[];
  readonly isTrusted: boolean;
  /** The vimrc that `vim.vimrc.path` names, if it does. */
  readonly vimrcPath: Unicode | undefined;
  /** The workspace's own vimrc, if it is trusted and asked for. */
  readonly workspaceVimrc: Unicode | undefined;
}

/** What the worker starts with. It is enough to source the vimrc by, while other extensions hold their thread. */
export interface WorkerData {
  readonly settings: Settings;
  readonly directory: Unicode | undefined;
  readonly folders: readonly Folder[];
  /** The window is connected to another machine than the one that the engine runs on. */
  readonly isRemote: boolean;
  readonly disk: DiskKind;
  readonly isDarkTheme: boolean;
  /** Undefined if it is about to change, as before the first editor opens. The worker then asks. */
  readonly layout: LayoutState | undefined;
  /** Shared memory, indexed by `Activity`. */
  readonly activity: Int32Array;
}

export interface SetupReport {
  readonly isMac: boolean;
  readonly plugins: readonly { readonly name: Unicode; readonly milliseconds: number }[];
}

export interface SetupCalls {
  /** The folder in which the extension may store things. The answer waits until VS Code has activated the extension. */
  storagePath(): Unicode;
  languageRules(languageId: string): LanguageRules;
  /** The vimrc that was sourced. Saving it sources it again. */
  vimrcInUse(path: Unicode | undefined, usualPath: Unicode): void;
  /** Those of the ids that are VS Code commands. */
  knownCommands(ids: string[]): string[];
  commandIds(): Unicode[];
  commandTitle(id: string): Unicode | undefined;
  setupReport(report: SetupReport): void;
  notify(warning: Unicode): void;
  hasShutDown(): void;
}

export interface SetupEvents {
  settings(settings: Settings): void;
  reloadVimrc(): void;
  /** Asks for `setupReport`. */
  checkSetup(): void;
  /** The thread is about to be ended. Asks for `hasShutDown`. */
  shutDown(): void;
}

/** How many keys the engine has taken, whether it is waiting for more, and how often a document has opened or a setting changed. */
export const Activity = { KeysTaken: 0, IsWaiting: 1, Upheavals: 2 } as const;
