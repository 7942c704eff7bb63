// The life of one Vim, from starting up to shutting down (:help initialization).
import { fire } from '../editor/autocommands/fire';
import type { Editor } from '../editor/editor';
import type { Workbench } from '../editor/workbench';
import { type Launch, runLaunch, type Terminal } from '../engine/launch';
import { offerNeovimNames } from '../engine/neovim';
import { rehearse } from '../engine/rehearsal';
import {
  finishStarting,
  loadFirstBuffer,
  runMainLoop,
  runStep,
  runUntilExit,
  setMachineDefaults,
} from '../engine/startup';
import { setDefault } from '../options/values';
import { shutDown } from '../workspace/windows/quit';

/** What a host with a workbench does while Vim starts, in this order. An error ends only its own part. */
export interface StartUp {
  /** Sources the vimrc and the plugins. */
  configure(): void;
  restore(): void;
  /** The first buffer is loaded by now. */
  arrange(): void;
}

export class Program {
  constructor(private readonly editor: Editor) {}

  /** Starts up, and reads keys from then on. It never returns: the host ends the thread. */
  runIn(workbench: Workbench, steps: StartUp): void {
    const { editor } = this;
    editor.workbench = workbench;
    setMachineDefaults(editor);
    // A workbench keeps a changed file open behind other tabs.
    setDefault(editor.options, 'hidden', true);
    editor.variables.global.entries.set('vscode', 1);
    offerNeovimNames(editor);
    steps.configure();
    runStep(editor, steps.restore);
    editor.messages.withSilence(() => loadFirstBuffer(editor));
    runStep(editor, steps.arrange);
    finishStarting(editor);
    runMainLoop(editor);
  }

  /** The host's own window has got or lost the keyboard. */
  noteFocus(hasFocus: boolean): void {
    fire(this.editor, hasFocus ? 'FocusGained' : 'FocusLost');
  }

  /** The host is about to end the thread. Fires the events of leaving, once, and stops the jobs. */
  shutDown(): void {
    const { editor } = this;
    if (editor.layout.isExiting) return;
    runStep(editor, () => fire(editor, 'ExitPre'));
    runStep(editor, () => shutDown(editor, 0));
  }

  /** Does what Vim would with this command line, and returns the exit code. */
  runHeadless(launch: Launch, terminal: Terminal): number {
    const { editor } = this;
    let hasFailed = false;
    editor.messages.onProblem = () => (hasFailed = true);
    editor.messages.onOutput = (text, isResult) => {
      if (!launch.isSilent || isResult) terminal.show('output', text);
      else if (editor.options.verbose > 0) terminal.show('errors', text);
    };
    let code = runUntilExit(editor, () => runLaunch(editor, launch, terminal));
    const ranOutOfInput = editor.typeahead.inputHasEnded && !editor.layout.wasAskedToExit;
    if (ranOutOfInput && launch.isSilent) code = 0;
    else if (ranOutOfInput) terminal.show('errors', '\nVim: Error reading input, exiting...');
    return code === 0 && hasFailed && (editor.mode.ex || launch.isSilent) ? 1 : code;
  }

  /** For a spare Vim: goes through what most runs do, so that the code for it gets compiled. */
  rehearse(): void {
    rehearse(this.editor);
  }
}
