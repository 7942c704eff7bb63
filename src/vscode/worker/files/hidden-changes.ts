// Keeps the changes of buffers that no editor shows. A few get documents, and so tabs that VS Code backs up. A crowd would
// choke the window, and some hold bytes that a document can't: those go to the recovery files.
import type { TextBuffer } from '../../../face';
import { toBytes } from '../../../text/bytes';
import { ifReachable } from '../elsewhere/reachable';
import type { Session } from '../session';
import { RecoveryFiles } from './recovery-files';

/** For one command. */
const MOST_NEW_TABS = 20;

export class HiddenChanges {
  private files: RecoveryFiles | undefined;

  constructor(private readonly session: Session) {}

  private get recovery(): RecoveryFiles {
    const { vim, data, storagePath } = this.session;
    return (this.files ??= new RecoveryFiles(vim.files, storagePath, toBytes(data.directory ?? '')));
  }

  /** Comes after the buffers that have documents have been flushed. */
  keep(): void {
    const { vim, bindings, flow, saves } = this.session;
    const isAdrift = (buffer: TextBuffer) => bindings.of(buffer)?.isHeldBack ?? true;
    const changed = vim.bufferList.all.filter((buffer) => buffer.isChanged && isOrdinary(buffer) && isAdrift(buffer));
    const newcomers = changed.filter((buffer) => !this.recovery.has(buffer));
    for (const buffer of newcomers.length <= MOST_NEW_TABS ? newcomers : []) {
      const binding = saves.fits(buffer) && !vim.files.hasOtherWriter(buffer) && bindings.tryToRequire(buffer);
      if (binding && !flow.flush(binding, false) && !binding.mirror.hasIncoming) bindings.release(binding);
    }
    const adrift = changed.filter(isAdrift);
    const isKept = ifReachable(() => this.recovery.update(adrift)) ?? false;
    if (newcomers.some((buffer) => !bindings.of(buffer))) this.announce(adrift.length, isKept);
  }

  /** Brings back what the last engine left unsaved. */
  restore(): void {
    const { vim, bindings } = this.session;
    const restored = this.recovery.read().flatMap((changes) => {
      const buffer = vim.buffers.forFile(changes.path, { listed: true });
      const isRestored = vim.messages.attempt(() => (vim.files.restore(buffer, changes), true));
      if (isRestored) this.recovery.adopt(buffer);
      const binding = bindings.of(buffer);
      if (binding) bindings.holdIfContested(binding);
      return buffer.isChanged && !bindings.of(buffer) ? [buffer] : [];
    });
    if (restored.length > 0) this.announce(restored.length, true);
  }

  private announce(count: number, isKept: boolean): void {
    const subject = count === 1 ? '1 hidden buffer has' : `${count} hidden buffers have`;
    const warning = isKept ? '' : ' No copy could be stored, so closing the window would lose them.';
    this.session.link.send(
      'notify',
      `${subject} unsaved changes and no tab: ":ls +" lists them, ":wa" writes them.${warning}`,
    );
  }
}

const isOrdinary = ({ path, options }: TextBuffer): boolean => path !== '' && options.buftype === '';
