// Configuring Vim from outside: scripts, options, mappings and the built-in plugins.
import type { Layer } from '../drawing/canvas';
import type { Editor } from '../editor/editor';
import { findVimrc, loadPlugins, runStep, sourceVimrc } from '../engine/startup';
import { expandEnvironment } from '../files/environment';
import { runShell } from '../files/shell';
import type { Host } from '../host/host';
import { optionNamed, type OptionName, wasSet } from '../options/values';
import { installPlugins } from '../plugins/install';
import type { PluginSettings } from '../plugins/definition/settings';
import { PLUGINS } from '../plugins/table';
import type { Bytes } from '../text/bytes';
import { parseKeys } from '../text/keys';
import { Dict } from '../values/value';
import { withBuffer, withWindow } from '../workspace/buffers/context';
import { getOption, setOption } from '../workspace/options/access';

/** Takes back what gave it. */
export type Undo = () => void;

export type OptionSetting = boolean | number | Bytes;

/** An error of a script, with its file and line if it has them. */
export interface ScriptProblem {
  readonly message: Bytes;
  readonly path: Bytes | undefined;
  readonly line: number | undefined;
}

/** As for `:map`, in key notation. `mode` is the letter before "map". */
export interface MappingSetting {
  readonly mode: string;
  readonly keys: Bytes;
  readonly does: Bytes;
  readonly isRecursive: boolean;
  readonly isSilent: boolean;
}

export class Setup {
  constructor(private readonly editor: Editor) {}

  get system(): Host['system'] {
    return this.editor.host.system;
  }

  /** The user's vimrc, once it has been sourced. */
  get vimrc(): Bytes | undefined {
    return this.editor.environment.get('MYVIMRC');
  }

  /** Runs one step of configuring. An error or Ctrl-C ends only that step. */
  step(work: () => void): void {
    runStep(this.editor, work);
  }

  /** As `step`, and returns the errors in place of showing them. */
  problemsOf(work: () => void): ScriptProblem[] {
    const { messages } = this.editor;
    const problems: ScriptProblem[] = [];
    messages.onProblem = ({ message, location }) =>
      void problems.push({ message, path: location?.path, line: location?.fileLine });
    this.step(work);
    messages.onProblem = undefined;
    if (problems.length > 0) messages.shown = [];
    return problems;
  }

  runCommands(commands: Bytes): void {
    this.editor.commands.run(commands);
  }

  runShell(command: Bytes): { output: Bytes; code: number } {
    return runShell(this.editor, command);
  }

  /** Fills in `~` and `$VAR`. */
  expand(path: Bytes): Bytes {
    return expandEnvironment(this.editor, path);
  }

  findVimrc(): Bytes | undefined {
    return findVimrc(this.editor);
  }

  sourceVimrc(path: Bytes): void {
    sourceVimrc(this.editor, path);
  }

  /** Sources a further vimrc, if there is such a file. */
  sourceLocalVimrc(path: Bytes): void {
    if (this.editor.host.files.status(path)) sourceVimrc(this.editor, path, { isUsers: false });
  }

  /** Sources a vimrc that is in no file. Its errors have `name` for a path. */
  sourceLines(name: Bytes, lines: readonly Bytes[]): void {
    this.step(() => this.editor.commands.sourceLines(name, lines));
  }

  /** Until it is trusted, Vim's own scripts start no programs. */
  trustWorkspace(isTrusted: boolean): void {
    this.editor.shell.isWorkspaceTrusted = isTrusted;
  }

  /** It counts from the next time that Python starts. Empty for the one on $PATH. */
  choosePython(program: Bytes): void {
    this.editor.shell.python = program;
  }

  loadPlugins(): void {
    loadPlugins(this.editor);
  }

  /** For each script, the time that sourcing it has taken, without that of the scripts that it sourced. */
  loadTimes(): { path: Bytes; milliseconds: number }[] {
    return this.editor.script.loadTimes();
  }

  /** Returns what they paint. */
  installBuiltInPlugins(settings: PluginSettings): { layers: Layer[]; remove: Undo } {
    return installPlugins(PLUGINS, { editor: this.editor, settings });
  }

  /** The global value. */
  option(name: OptionName): OptionSetting {
    return getOption(this.editor, name, 'global');
  }

  isOptionSet(name: OptionName): boolean {
    return wasSet(this.editor.options, name);
  }

  /** Sets the global value, and that of every buffer or window. The result is Vim's error for a bad one. */
  setOption(name: OptionName, value: OptionSetting): Undo | Bytes {
    const { messages } = this.editor;
    const old = this.option(name);
    const [problem] = messages.collectErrors(() => messages.attempt(() => this.setEverywhere(name, value)));
    return problem?.message ?? (() => this.setEverywhere(name, old));
  }

  setLeader(notation: Bytes): void {
    this.editor.variables.global.entries.set('mapleader', parseKeys(notation));
  }

  setDigraph(name: Bytes, char: Bytes): void {
    this.editor.script.call('digraph_set', [name, char]);
  }

  /** Taking it back restores the mapping that it replaced. */
  map({ mode, keys, does, isRecursive, isSilent }: MappingSetting): Undo {
    const { script, commands } = this.editor;
    const replaced = script.call('maparg', [keys, mode, 0, 1]);
    commands.run(`${mode}${isRecursive ? '' : 'nore'}map ${isSilent ? '<silent> ' : ''}${keys} ${does || '<Nop>'}`);
    const defined = script.call('maparg', [keys, mode, 0, 1]);
    // <Leader> may stand for another key by then.
    const actual = defined instanceof Dict ? (defined.entries.get('lhs') as string).replaceAll('|', '<Bar>') : keys;
    return () => {
      commands.run(`silent! ${mode}unmap ${actual}`);
      if (replaced instanceof Dict && replaced.entries.get('buffer') === 0) script.call('mapset', [mode, 0, replaced]);
    };
  }

  /** The right-hand sides of the global mappings that are no expressions, as they were written. */
  rightHandSides(): Bytes[] {
    return this.editor.mappings.keys.all().flatMap(({ written, expr }) => (expr ? [] : written));
  }

  /** Gives the mappings that have one of those another. */
  replaceRightHandSide(old: Bytes, written: Bytes): void {
    const table = this.editor.mappings.keys;
    for (const mapping of table.all().filter((each) => !each.expr && each.written === old))
      table.add({ ...mapping, written, rhs: parseKeys(written) });
  }

  private setEverywhere(name: OptionName, value: OptionSetting): void {
    const { editor } = this;
    const set = () => setOption(editor, name, value);
    const { scope } = optionNamed(name);
    set();
    if (scope === 'window') for (const window of editor.layout.allWindows()) withWindow(editor, window, set);
    if (scope === 'buffer')
      for (const buffer of editor.buffers.all()) if (buffer.isLoaded) withBuffer(editor, buffer, set);
  }
}
