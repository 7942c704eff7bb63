// A buffer follows its file when VS Code moves or renames that, or a folder above it. VS Code swaps the tabs at some time
// between saying that it will and saying that it has, so the buffer is renamed at the first sign of either.
import { type Bytes, toBytes } from '../../../text/bytes';
import type { LayoutState } from '../../protocol/editors';
import type { Session } from '../session';

const isWithin = (path: Bytes, place: Bytes): boolean =>
  path.startsWith(place) && /^([\\/]|$)/.test(path.slice(place.length));

export class Moves {
  /** By the path that is left. */
  private readonly expected = new Map<Bytes, { readonly to: Bytes; readonly isDone: boolean }>();

  constructor(private readonly session: Session) {}

  expect(from: Bytes, to: Bytes): void {
    this.expected.set(from, { to, isDone: false });
    for (const binding of this.session.bindings.all())
      if (isWithin(binding.path, from)) binding.movedAt = binding.mirror.version;
  }

  confirm(from: Bytes, to: Bytes): void {
    this.expected.set(from, { to, isDone: true });
  }

  /** Comes before a layout is taken in. */
  settle(layout: LayoutState): void {
    const { system } = this.session.vim.files;
    const shown = layout.groups.flatMap((editor) => editor?.document ?? []);
    for (const [from, { to, isDone }] of this.expected) {
      const hasTab = [...layout.tabPaths, ...shown.map(({ path }) => path)].some((path) => isWithin(toBytes(path), to));
      if (!isDone && (!hasTab || system.status(from))) continue;
      this.expected.delete(from);
      this.rename(from, to);
    }
    // A document that is still shown stays joined until its successor comes.
    const { bindings } = this.session;
    for (const binding of bindings.all()) {
      const hasMoved = binding.movedAt !== undefined && binding.path !== toBytes(binding.document.path);
      if (hasMoved && !shown.some(({ id }) => id === binding.document.id)) bindings.release(binding);
    }
  }

  private rename(from: Bytes, to: Bytes): void {
    const { vim, bindings } = this.session;
    for (const buffer of vim.bufferList.all.filter(({ path }) => isWithin(path, from))) {
      vim.messages.attempt(() => vim.buffers.noteMoved(buffer, to + buffer.path.slice(from.length)));
      const binding = bindings.of(buffer);
      if (binding) Object.assign(binding, { path: buffer.path, movedAt: binding.mirror.version });
    }
  }
}
