// Starts the engine from the vimrc, the settings and the plugins, and takes in changes to them.
import { findVimrc, loadPlugins, runStep, setMachineDefaults, sourceVimrc } from '../../engine/startup';
import { setDefault } from '../../options/values';
import { toBytes, toUnicode } from '../../text/bytes';
import type { Settings } from '../protocol/setup';
import type { Problem } from '../protocol/status';
import type { Session } from './session';

export class Configuration {
  constructor(private readonly session: Session) {}

  start(): void {
    const { editor } = this.session;
    setMachineDefaults(editor);
    // VS Code keeps a changed file open behind other tabs.
    setDefault(editor.options, 'hidden', true);
    editor.variables.global.entries.set('vscode', 1);
    this.collectingProblems(() => {
      runStep(editor, () => editor.commands.run('filetype on'));
      this.sourceVimrcs();
      loadPlugins(editor);
    });
  }

  reload(): void {
    this.collectingProblems(() => this.sourceVimrcs());
  }

  change(settings: Settings): void {
    const { preferences, languages } = this.session;
    const old = preferences.settings;
    preferences.settings = settings;
    languages.forget();
    if (old.vimrcPath !== settings.vimrcPath || old.workspaceVimrc !== settings.workspaceVimrc) this.reload();
  }

  private sourceVimrcs(): void {
    const { editor, link, preferences } = this.session;
    const { vimrcPath, workspaceVimrc } = preferences.settings;
    const vimrc = vimrcPath === undefined ? findVimrc(editor) : toBytes(vimrcPath);
    if (vimrc !== undefined) sourceVimrc(editor, vimrc);
    const inUse = vimrc && editor.environment.get('MYVIMRC');
    link.send('vimrcInUse', inUse && toUnicode(inUse));
    const local = workspaceVimrc && toBytes(workspaceVimrc);
    if (local && local !== inUse && editor.host.files.status(local)) sourceVimrc(editor, local, { isUsers: false });
  }

  /** The errors go to one notice and to diagnostics, in place of the message area. */
  private collectingProblems(work: () => void): void {
    const { messages } = this.session.editor;
    const problems: Problem[] = [];
    messages.onProblem = ({ message, location }) => {
      problems.push({
        path: toUnicode(location?.path ?? ''),
        line: location?.fileLine ?? 0,
        message: toUnicode(message),
      });
    };
    try {
      work();
    } finally {
      messages.onProblem = undefined;
      if (problems.length > 0) messages.shown = [];
      this.session.link.send('problems', problems);
    }
  }
}
