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
import { installPlugins } from '../../plugins/install';
import { PLUGINS } from '../../plugins/table';
import type { Layer } from '../../face';
import type { Session } from './session';
import { applyDigraphs, applyOptions } from './settings/options';
import { applyRemaps, mapCommandIds } from './settings/remaps';

export class Configuration {
  /** What the plugins that are switched on paint. */
  layers: readonly Layer[] = [];
  /** The user's vimrc, if there is one. */
  private vimrc: Bytes | undefined;
  /** The workspace's settings that the user has been told are ignored. */
  private withheld = '';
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
    preferences.change(settings);
    languages.forget();
    if (hasNewSources) return this.reload();
    this.withdrawSettings();
    this.applySettings();
  }

  private sourceVimrcs(): void {
    const { editor, link, preferences } = this.session;
    const { vimrcPath, workspaceVimrc } = preferences.settings;
    const isWanted = preferences.values['vimrc.enable'];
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
    const written = preferences.settings.written.leader;
    if (typeof written !== 'string' || written === '') return true;
    const notation = notationOf(written);
    if (notation) editor.variables.global.entries.set('mapleader', parseKeys(toBytes(notation)));
    return notation !== undefined;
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
      this.undoers.unshift(...applyOptions(editor, preferences.inForce(this.hasVimrc), complain));
      this.undoers.unshift(...applyRemaps(editor, written, complain));
      const plugins = installPlugins(PLUGINS, { editor, settings: preferences.forPlugins(this.hasVimrc) });
      this.layers = plugins.layers;
      this.undoers.unshift(plugins.remove);
    });
    link.send('problems', [...this.scriptProblems, ...this.settingProblems]);
    this.tellOfWithheld();
  }

  private tellOfWithheld(): void {
    const { link, preferences } = this.session;
    const names = preferences.settings.withheld.join(', ');
    if (names !== '' && names !== this.withheld) {
      link.send(
        'notify',
        `Vimwright ignores this workspace's ${names}: such settings can run commands. ` +
          'To let trusted workspaces do that, turn on vim.vimrc.workspace in your own settings.',
      );
    }
    this.withheld = names;
  }
}
