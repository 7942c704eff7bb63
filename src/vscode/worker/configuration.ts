// Starts the engine from the vimrc, the plugins and the settings, and takes in changes to them. A setting that the user
// has written wins over the vimrc; one that is only a default doesn't.
import type { Layer, Undo } from '../../face';
import { toBytes, toUnicode } from '../../text/bytes';
import { notationOf } from '../protocol/key-names';
import type { Settings } from '../protocol/setup';
import type { Problem } from '../protocol/status';
import type { Session } from './session';
import { applyDigraphs, applyOptions } from './settings/options';
import { applyRemaps, mapCommandIds } from './settings/remaps';

const LINES_SETTING = 'vim.vimrc.lines';

export class Configuration {
  /** What the plugins that are switched on paint. */
  layers: readonly Layer[] = [];
  /** The user has one, in a file or in a setting. */
  hasVimrc = false;
  /** The workspace's settings that the user has been told are ignored. */
  private withheld = '';
  private undoers: Undo[] = [];
  private scriptProblems: Problem[] = [];
  private settingProblems: Problem[] = [];

  constructor(private readonly session: Session) {}

  start(): void {
    const { vim, screen } = this.session;
    // Making the display sets 'background', which colour schemes read.
    void screen.display;
    vim.setup.trustWorkspace(this.session.preferences.settings.isTrusted);
    this.choosePython();
    this.runScripts(() => {
      this.sourceVimrcs();
      vim.setup.loadPlugins();
    });
    this.applySettings();
  }

  reload(): void {
    this.withdrawSettings();
    this.runScripts(() => this.sourceVimrcs());
    this.applySettings();
  }

  change(settings: Settings): void {
    this.session.vim.setup.trustWorkspace(settings.isTrusted);
    const { preferences, languages } = this.session;
    const sources = ({ vimrcPath, workspaceVimrc, written }: Settings) =>
      JSON.stringify([vimrcPath, workspaceVimrc, written['vimrc.enable'], written['vimrc.lines']]);
    const hasNewSources = sources(settings) !== sources(preferences.settings);
    preferences.change(settings);
    languages.forget();
    this.choosePython();
    if (hasNewSources) return this.reload();
    this.withdrawSettings();
    this.applySettings();
  }

  private choosePython(): void {
    const { vim, preferences } = this.session;
    vim.setup.choosePython(toBytes(preferences.values['python.path']));
  }

  private sourceVimrcs(): void {
    const { link, preferences } = this.session;
    const { setup } = this.session.vim;
    const { vimrcPath, workspaceVimrc } = preferences.settings;
    const isWanted = preferences.values['vimrc.enable'];
    const file = !isWanted ? undefined : vimrcPath === undefined ? setup.findVimrc() : toBytes(vimrcPath);
    const lines = isWanted ? preferences.values['vimrc.lines'].flatMap((text) => toBytes(text).split(/\r?\n/)) : [];
    this.hasVimrc = file !== undefined || lines.length > 0;
    this.applyLeader();
    if (file !== undefined) setup.sourceVimrc(file);
    if (lines.length > 0) setup.sourceLines(LINES_SETTING, lines);
    const inUse = file && setup.vimrc;
    link.send('vimrcInUse', inUse && toUnicode(inUse), toUnicode(setup.expand('~/.vimwrightrc')));
    const local = workspaceVimrc && toBytes(workspaceVimrc);
    if (local && local !== inUse) setup.sourceLocalVimrc(local);
    this.applyLeader();
    mapCommandIds(setup, link);
  }

  /** Their errors go to one notice and to diagnostics, in place of the message area. */
  private runScripts(work: () => void): void {
    this.scriptProblems = this.session.vim.setup
      .problemsOf(work)
      .map(({ path = '', line = 0, message }) =>
        path === LINES_SETTING
          ? { path: '', line: 0, message: `${LINES_SETTING} line ${line}: ${toUnicode(message)}` }
          : { path: toUnicode(path), line, message: toUnicode(message) },
      );
  }

  /** Returns false for a setting that names no key. */
  private applyLeader(): boolean {
    const { vim, preferences } = this.session;
    const written = preferences.settings.written.leader;
    if (typeof written !== 'string' || written === '') return true;
    const notation = notationOf(written);
    if (notation) vim.setup.setLeader(toBytes(notation));
    return notation !== undefined;
  }

  private withdrawSettings(): void {
    for (const undo of this.undoers.splice(0)) this.session.vim.setup.step(undo);
  }

  private applySettings(): void {
    const { link, preferences } = this.session;
    const { setup } = this.session.vim;
    const { written } = preferences.settings;
    const complain = (message: string) => void this.settingProblems.push({ path: '', line: 0, message });
    this.settingProblems = [];
    setup.step(() => {
      if (!this.applyLeader()) complain('vim.leader must be one key');
      applyDigraphs(setup, written.digraphs, complain);
      this.undoers.unshift(...applyOptions(setup, preferences.inForce(this.hasVimrc), complain));
      this.undoers.unshift(...applyRemaps(setup, written, complain));
      const plugins = setup.installBuiltInPlugins(preferences.forPlugins(this.hasVimrc));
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
