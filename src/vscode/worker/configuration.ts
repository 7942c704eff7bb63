// Starts the engine from the vimrc, the plugins and the settings, and takes in changes to them. A setting that the user
// has written wins over the vimrc; one that is only a default doesn't.
import { expandEnvironment } from '../../files/environment';
import { findVimrc, loadPlugins, runStep, setMachineDefaults, sourceVimrc } from '../../engine/startup';
import { setDefault } from '../../options/values';
import { type Bytes, toBytes, toUnicode } from '../../text/bytes';
import { parseKeys } from '../../text/keys';
import { notationOf } from '../protocol/key-names';
import type { Settings } from '../protocol/setup';
import type { Problem } from '../protocol/status';
import { installExtras } from './extras/install';
import { EXTRAS } from './extras/table';
import type { Layer } from '../../face';
import type { Session } from './session';
import { applyDigraphs, applyOptions, FRIENDLY_DEFAULTS } from './settings/options';
import { applyRemaps, mapCommandIds } from './settings/remaps';

export class Configuration {
  /** What the extras that are switched on paint. */
  layers: readonly Layer[] = [];
  /** The user's vimrc, if there is one. */
  private vimrc: Bytes | undefined;
  private undoers: (() => void)[] = [];
  private scriptProblems: Problem[] = [];
  private settingProblems: Problem[] = [];

  constructor(private readonly session: Session) {}

  get hasVimrc(): boolean {
    return this.vimrc !== undefined;
  }

  start(): void {
    const { editor, screen } = this.session;
    setMachineDefaults(editor);
    // VS Code keeps a changed file open behind other tabs.
    setDefault(editor.options, 'hidden', true);
    editor.variables.global.entries.set('vscode', 1);
    // Making the display sets 'background', which colour schemes read.
    void screen.display;
    this.runScripts(() => {
      editor.commands.run('filetype on');
      this.sourceVimrcs();
      loadPlugins(editor);
    });
    this.applySettings();
  }

  reload(): void {
    this.withdrawSettings();
    this.runScripts(() => this.sourceVimrcs());
    this.applySettings();
  }

  change(settings: Settings): void {
    const { preferences, languages } = this.session;
    const sources = ({ vimrcPath, workspaceVimrc, written }: Settings) =>
      [vimrcPath, workspaceVimrc, written['vimrc.enable']].join();
    const hasNewSources = sources(settings) !== sources(preferences.settings);
    preferences.settings = settings;
    languages.forget();
    if (hasNewSources) return this.reload();
    this.withdrawSettings();
    this.applySettings();
  }

  private sourceVimrcs(): void {
    const { editor, link, preferences } = this.session;
    const { vimrcPath, workspaceVimrc } = preferences.settings;
    const isWanted = preferences.flag('vimrc.enable', true);
    this.vimrc = !isWanted ? undefined : vimrcPath === undefined ? findVimrc(editor) : toBytes(vimrcPath);
    this.applyLeader();
    if (this.vimrc !== undefined) sourceVimrc(editor, this.vimrc);
    const inUse = this.vimrc && editor.environment.get('MYVIMRC');
    link.send('vimrcInUse', inUse && toUnicode(inUse), toUnicode(expandEnvironment(editor, '~/.vimwrightrc')));
    const local = workspaceVimrc && toBytes(workspaceVimrc);
    if (local && local !== inUse && editor.host.files.status(local)) sourceVimrc(editor, local, { isUsers: false });
    this.applyLeader();
    mapCommandIds(editor, link);
  }

  /** Their errors go to one notice and to diagnostics, in place of the message area. */
  private runScripts(work: () => void): void {
    const { editor } = this.session;
    const problems: Problem[] = (this.scriptProblems = []);
    editor.messages.onProblem = ({ message, location }) => {
      problems.push({
        path: toUnicode(location?.path ?? ''),
        line: location?.fileLine ?? 0,
        message: toUnicode(message),
      });
    };
    runStep(editor, work);
    editor.messages.onProblem = undefined;
    if (problems.length > 0) editor.messages.shown = [];
  }

  /** Returns false for a setting that names no key. */
  private applyLeader(): boolean {
    const { editor, preferences } = this.session;
    const written = preferences.text('leader');
    const notation = written && notationOf(written);
    if (notation) editor.variables.global.entries.set('mapleader', parseKeys(toBytes(notation)));
    return written === undefined || notation !== undefined;
  }

  private withdrawSettings(): void {
    for (const undo of this.undoers.splice(0)) runStep(this.session.editor, undo);
  }

  private applySettings(): void {
    const { editor, link, preferences } = this.session;
    const { written } = preferences.settings;
    const complain = (message: string) => void this.settingProblems.push({ path: '', line: 0, message });
    this.settingProblems = [];
    runStep(editor, () => {
      if (!this.applyLeader()) complain('vim.leader must be one key');
      applyDigraphs(editor, written.digraphs, complain);
      this.undoers.unshift(
        ...applyOptions(editor, this.hasVimrc ? written : { ...FRIENDLY_DEFAULTS, ...written }, complain),
      );
      this.undoers.unshift(...applyRemaps(editor, written, complain));
      const extras = installExtras(EXTRAS, { editor, preferences, hasVimrc: this.hasVimrc });
      this.layers = extras.layers;
      this.undoers.unshift(extras.remove);
    });
    link.send('problems', [...this.scriptProblems, ...this.settingProblems]);
  }
}
