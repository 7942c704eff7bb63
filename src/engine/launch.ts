// One run of the headless editor, from its arguments to its exit code.
import { setArguments } from '../workspace/arguments/arguments';
import { assignName } from '../workspace/buffers/create';
import { editFile } from '../workspace/switching/edit';
import { shortenBufferNames } from '../files/directory';
import { escapeFileName } from '../files/escape';
import { absolutePath } from '../files/paths';
import { decodeFor, fillBuffer } from '../workspace/storage/read';
import { moveToFirstNonBlank } from '../navigation/cursor/cursor';
import { enterWindow } from '../workspace/windows/enter';
import { roomForWindow } from '../display/layout/frames';
import { equalizeAll } from '../display/layout/sizes';
import { openTab, splitWindow } from '../workspace/windows/split';
import { withoutAutocommands } from '../editor/autocommands/autocommands';
import { fire } from '../editor/autocommands/fire';
import type { Editor } from '../editor/editor';
import {
  findVimrc,
  finishStarting,
  loadFirstBuffer,
  loadPlugins,
  runMainLoop,
  runStep,
  setMachineDefaults,
  sourceDefaults,
  sourceVimrc,
} from './startup';
import { runExMode } from '../modes/command-line/ex-mode';
import type { Bytes } from '../text/bytes';
import { Exit } from '../text/errors';
import { List } from '../values/value';

const UNREADABLE_KEYS_CODE = 2;

/** What Vim's command line asks for. */
export interface Launch {
  /** All of it, for `v:argv`. */
  readonly words: readonly Bytes[];
  readonly files: Bytes[];
  /** From `--cmd`, to run before the vimrc; from flags that stand for options; and from `-c`, `+` and `-S`. */
  readonly earlyCommands: Bytes[];
  readonly settings: Bytes[];
  readonly commands: Bytes[];
  /** A file, or NONE, NORC or DEFAULTS. */
  vimrc?: Bytes;
  keysFile?: Bytes;
  tag?: Bytes;
  errorFile?: Bytes;
  windows?: { readonly kind: 'above' | 'beside' | 'tabs'; readonly count: number };
  ex?: 'plain' | 'improved';
  isSilent?: boolean;
  isClean?: boolean;
  isReadOnly?: boolean;
  skipsPlugins?: boolean;
  readsInput?: boolean;
}

/** The standard streams. */
export interface Terminal {
  /** A line feed comes before each line, as in `:redir`. */
  show(stream: 'output' | 'errors', text: Bytes): void;
  readAll(): Bytes;
}

function runAll(editor: Editor, commands: readonly Bytes[], label: Bytes): void {
  for (const command of commands) runStep(editor, () => editor.commands.run(command, undefined, { label }));
}

function applyArguments(editor: Editor, { words, files, settings, isReadOnly, ex, skipsPlugins }: Launch): void {
  editor.variables.set('argv', new List([...words]));
  editor.variables.set('progpath', words[0]);
  editor.mode.ex = ex;
  if (isReadOnly) editor.buffers.openAllReadOnly();
  if (skipsPlugins) editor.options.loadplugins = false;
  for (const setting of [...settings, ...(isReadOnly ? ['readonly'] : [])]) editor.commands.run(`set ${setting}`);
  if (files.length === 0) return;
  assignName(editor, editor.buffer, files[0]);
  setArguments(editor, files);
}

function configure(editor: Editor, { vimrc, isClean, isSilent }: Launch): void {
  if (vimrc === 'NONE' || vimrc === 'DEFAULTS') editor.options.loadplugins = false;
  if (vimrc === 'NONE' || vimrc === 'NORC' || (isSilent && vimrc === undefined)) return;
  if (vimrc !== undefined && vimrc !== 'DEFAULTS') return sourceVimrc(editor, vimrc, { isUsers: false });
  const usesOwn = vimrc === undefined && !isClean;
  const commands = usesOwn ? editor.environment.get('VIMINIT') : undefined;
  const path = usesOwn ? findVimrc(editor) : undefined;
  if (commands) runAll(editor, [commands], 'VIMINIT');
  else if (path) sourceVimrc(editor, path);
  else sourceDefaults(editor);
}

function readStandardInput(editor: Editor, terminal: Terminal): void {
  const { buffer } = editor;
  buffer.isLoaded = true;
  fire(editor, 'StdinReadPre');
  fillBuffer(buffer, decodeFor(editor, terminal.readAll()));
  buffer.options.modified = !buffer.isEmpty && !editor.buffers.opensReadOnly;
  fire(editor, 'StdinReadPost');
}

/** For `-o`, `-O` and `-p`. */
function openWindows(editor: Editor, { kind, count }: NonNullable<Launch['windows']>, files: Bytes[]): void {
  const first = editor.window;
  const wanted = Math.min(count || files.length, kind === 'tabs' ? editor.options.tabpagemax : Infinity);
  const vertical = kind === 'beside';
  for (let index = 1; index < wanted; index++) {
    if (kind !== 'tabs' && roomForWindow(editor, { axis: vertical ? 'width' : 'height', beside: editor.window }) < 1)
      break;
    withoutAutocommands(editor, () =>
      kind === 'tabs' ? openTab(editor) : splitWindow(editor, { vertical, position: 'belowright' }),
    );
    editor.window.argumentIndex = index;
    if (editFile(editor, { name: files[index] ?? '', hide: true })) editor.window.alternate = 0;
  }
  enterWindow(editor, first);
  equalizeAll(editor);
}

function typeKeysFile(editor: Editor, name: Bytes, terminal: Terminal): void {
  const keys = editor.host.files.read(absolutePath(editor, name));
  if (keys !== undefined) return editor.typeahead.type(keys);
  terminal.show('errors', `\nCannot open for reading: "${name}"`);
  throw new Exit(UNREADABLE_KEYS_CODE);
}

/** Ends by throwing Exit. */
export function runLaunch(editor: Editor, launch: Launch, terminal: Terminal): void {
  const { files, windows, keysFile, tag, errorFile, ex } = launch;
  setMachineDefaults(editor, { clean: launch.isClean });
  applyArguments(editor, launch);
  if (keysFile !== undefined) typeKeysFile(editor, keysFile, terminal);
  runAll(editor, launch.earlyCommands, 'pre-vimrc command line');
  configure(editor, launch);
  loadPlugins(editor);
  if (launch.readsInput) runStep(editor, () => readStandardInput(editor, terminal));
  loadFirstBuffer(editor);
  moveToFirstNonBlank(editor.window, ex ? editor.buffer.lineCount : editor.window.cursor.line);
  if (windows) runStep(editor, () => openWindows(editor, windows, files));
  shortenBufferNames(editor, false);
  if (errorFile !== undefined) runAll(editor, [`cfile ${escapeFileName(editor, errorFile)}`], 'command line');
  runAll(editor, [...(tag === undefined ? [] : [`tag ${tag}`]), ...launch.commands], 'command line');
  finishStarting(editor);
  if (editor.mode.ex) runExMode(editor, editor.mode.ex);
  if (editor.mode.ex && editor.typeahead.inputHasEnded) throw new Exit(1);
  runMainLoop(editor);
}
