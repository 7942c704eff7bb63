// VS Code takes a newer file of the same size for the one that it read, and saves over it. No extension can stop a save,
// so the other program's bytes are put back straight after, and the user is asked.
import type { Bytes } from '../../../text/bytes';
import type { Session } from '../session';
import type { Binding } from './binding';

export class UnnoticedWrites {
  private readonly endangered = new WeakMap<Binding, Bytes>();
  /** Those whose file another program had written when VS Code last set out to save them. */
  private readonly contested = new WeakSet<Binding>();
  /** The time of the file that the user has chosen not to load. */
  private readonly overruled = new WeakMap<Binding, number | undefined>();

  constructor(private readonly session: Session) {}

  /** Comes just before VS Code saves. */
  look(binding: Binding): void {
    const { files } = this.session.vim;
    const { buffer } = binding;
    const now = binding.sharesFile ? files.system.status(buffer.path) : undefined;
    if (now && files.hasOtherWriter(buffer)) this.contested.add(binding);
    else this.contested.delete(binding);
    const isMissed =
      now && now.size === buffer.file.statusWhenRead?.size && now.modified !== this.overruled.get(binding);
    const theirs = isMissed && this.wasContested(binding) ? files.system.read(buffer.path) : undefined;
    if (theirs === undefined) this.endangered.delete(binding);
    else this.endangered.set(binding, theirs);
  }

  wasContested(binding: Binding): boolean {
    return this.contested.has(binding);
  }

  has(binding: Binding): boolean {
    return this.endangered.has(binding);
  }

  /** Comes just after the save. */
  putBack(binding: Binding): void {
    this.session.vim.files.system.write(binding.buffer.path, this.endangered.get(binding)!, { inPlace: true });
  }

  /** Comes between commands after that. The buffer keeps its changes, and the document shows the file meanwhile. */
  settle(binding: Binding): void {
    const { vim, bindings } = this.session;
    const { buffer } = binding;
    this.endangered.delete(binding);
    binding.isDirty = false;
    bindings.alignment.reload(binding, buffer.file.savedForm);
    if (buffer.isChanged) bindings.holdIfContested(binding);
    else vim.files.check(buffer);
  }

  /** A question that a click cuts short is asked again, or auto save would answer it. */
  ask(binding: Binding): void {
    const { vim, bindings, panes } = this.session;
    try {
      vim.files.askAboutConflict(binding.buffer);
    } catch (error) {
      bindings.holdIfContested(binding);
      throw error;
    }
    this.overruled.set(binding, binding.buffer.file.statusWhenChecked?.modified);
    panes.resendCursors();
  }
}
