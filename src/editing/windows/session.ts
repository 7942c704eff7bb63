// The script that `:mksession` writes. It restores the directory, buffers, arguments, tab pages, windows, cursors and
// global variables, as 'sessionoptions' says. Options, mappings and folds are left to the vimrc.
import type { TextBuffer } from '../../editor/buffer';
import type { Editor } from '../../editor/editor';
import { type Frame, Pane } from '../../editor/frame';
import type { TabPage } from '../../editor/layout';
import type { Window } from '../../editor/window';
import type { Bytes } from '../../text/bytes';
import { show } from '../../values/show';
import { Float } from '../../values/value';
import { rememberedPosition } from '../buffers/cursors';
import { escapeFileName } from '../files/escape';
import { headOf, pathWithin, withTilde } from '../files/paths';

class SessionWriter {
  /** The directory that names are relative to, if the session goes to one. */
  private readonly base: Bytes | undefined;

  constructor(
    private readonly editor: Editor,
    path: Bytes,
  ) {
    const current = editor.layout.globalDirectory ?? editor.directory;
    this.base = this.includes('sesdir') ? headOf(editor, path) : this.includes('curdir') ? current : undefined;
  }

  lines(): Bytes[] {
    const { layout } = this.editor;
    const tabs = this.includes('tabpages') ? layout.tabs : [layout.tab];
    return [
      'let SessionLoad = 1',
      'let v:this_session = expand("<sfile>:p")',
      'doautoall SessionLoadPre',
      'silent only',
      ...(this.includes('tabpages') ? ['silent tabonly'] : []),
      ...this.variables(),
      ...this.directory(),
      ...this.buffers(),
      ...tabs.flatMap((tab, index) => [...(index > 0 ? ['$tab split'] : []), ...this.tab(tab)]),
      // Directories come last, since the names above are relative to the global one.
      ...tabs.flatMap((tab, index) => [
        ...(tabs.length > 1 ? [`tabnext ${index + 1}`] : []),
        ...this.localDirectories(tab),
      ]),
      ...(tabs.length > 1 ? [`tabnext ${tabs.indexOf(layout.tab) + 1}`] : []),
      'doautoall SessionLoadPost',
      'unlet SessionLoad',
    ];
  }

  private includes(item: Bytes): boolean {
    return this.editor.options.sessionoptions.split(',').includes(item);
  }

  private name(path: Bytes, base = this.base): Bytes {
    const { editor } = this;
    return escapeFileName(editor, (base && pathWithin(editor, base, path)) || withTilde(editor, path));
  }

  private variables(): Bytes[] {
    if (!this.includes('globals')) return [];
    return [...this.editor.variables.global.entries]
      .filter(([name, value]) => /^[A-Z].*[a-z]/.test(name) && (typeof value !== 'object' || value instanceof Float))
      .map(([name, value]) => `let ${name} = ${show(value).replaceAll('\n', `' . "\\n" . '`)}`);
  }

  private directory(): Bytes[] {
    if (this.includes('sesdir')) return ['execute "cd" fnameescape(expand("<sfile>:p:h"))'];
    return this.base === undefined ? [] : [`cd ${this.name(this.base, '')}`];
  }

  private hasFile({ path, options }: TextBuffer): boolean {
    return path !== '' && options.buftype === '';
  }

  private buffers(): Bytes[] {
    const { buffers, arguments: list, window } = this.editor;
    const isKept = (buffer: TextBuffer) =>
      this.hasFile(buffer) && buffer.options.buflisted && (buffer.windows.length > 0 || this.includes('buffers'));
    const added = buffers
      .all()
      .filter(isKept)
      .map((buffer) => `badd +${rememberedPosition(buffer, window)?.line ?? 1} ${this.name(buffer.path)}`);
    const names = list.entries.map(({ name, buffer }) => `$argadd ${this.name(buffers.get(buffer)?.path ?? name)}`);
    return [...added, 'argglobal', '%argdelete', ...names];
  }

  /** Starts and ends in the frame's first and last window. */
  private frame(frame: Frame): Bytes[] {
    if (frame instanceof Pane) return this.window(frame.window);
    const split = frame.axis === 'height' ? 'aboveleft split' : 'aboveleft vsplit';
    const parts = frame.children.flatMap((child, index) => [...(index > 0 ? ['wincmd w'] : []), ...this.frame(child)]);
    return [...frame.children.slice(1).map(() => split), ...parts];
  }

  private window({ buffer, cursor, view }: Window): Bytes[] {
    if (!this.hasFile(buffer)) return ['hide enew'];
    const name = this.name(buffer.path);
    return [
      `if expand('%:p') !=# ${show(buffer.path)} | hide edit ${name} | endif`,
      `call winrestview({'lnum': ${cursor.line}, 'col': ${cursor.col}, 'topline': ${view.topLine}})`,
    ];
  }

  private tab(tab: TabPage): Bytes[] {
    const sizes = tab.windows.map(
      ({ width, height }, index) => `${index + 1}resize ${height} | vertical ${index + 1}resize ${width}`,
    );
    const hasSizes = this.includes('winsize') && tab.windows.length > 1;
    return [
      ...this.frame(tab.root),
      `${tab.windows.indexOf(tab.window) + 1}wincmd w`,
      ...(hasSizes ? [...sizes, ...sizes] : []),
    ];
  }

  private localDirectories({ directory, windows }: TabPage): Bytes[] {
    const command = (name: Bytes, path: Bytes) => `${name} ${this.name(path, '')}`;
    const own = windows.flatMap((window, index) =>
      window.directory === undefined
        ? []
        : [`call win_execute(win_getid(${index + 1}), ${show(command('lcd', window.directory))})`],
    );
    return [...(directory === undefined ? [] : [command('tcd', directory)]), ...own];
  }
}

/** `path` is where the script will be. */
export const sessionScript = (editor: Editor, path: Bytes): Bytes[] => new SessionWriter(editor, path).lines();
