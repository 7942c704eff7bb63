import { changeDirectory, type DirectoryScope } from '../../files/directory';
import { findInPath, takeFirst } from '../../files/find';
import { glob, globInPath } from '../../files/glob';
import { findTab, findWindow } from '../../display/layout/find';
import type { Editor } from '../../editor/editor';
import type { TabPage } from '../../editor/windows/layout';
import type { Window } from '../../editor/windows/window';
import { builtin } from '../../script/builtin';
import { any, boolean, number, optional, string } from '../../script/parameters';
import { varies } from '../../script/runtime/signatures';
import { quietly } from '../../editor/scripting/option-expression';
import { escapeFileName } from '../../files/escape';
import { specialAt } from '../../workspace/arguments/specials';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

const GLOB_FLAGS = [optional(boolean('nosuf')), optional(boolean('list')), optional(boolean('alllinks'))] as const;
const PLACE = [optional(number('winnr')), optional(number('tabnr'))] as const;
const SCOPES: readonly string[] = ['global', 'tabpage', 'window'];

/** A pattern may start with an item such as `%:h` or `<afile>`. */
function withLeadingSpecial(editor: Editor, pattern: Bytes): Bytes {
  const special = /^[%#<]/.test(pattern) ? quietly(editor, () => specialAt(editor, pattern, 0)) : undefined;
  return special ? escapeFileName(editor, special.text) + pattern.slice(special.end) : pattern;
}

const finding = (name: string, what: string, only: 'files' | 'directories') =>
  builtin({
    name,
    summary: `The first, or {count}th, ${what} of that name in {path} or 'path'; with a negative count, all of them.`,
    params: [string('name'), optional(string('path')), optional(number('count'))],
    returns: 'string',
    resultType: varies,
    run(editor, wanted, list, count = 1) {
      const search = { list: list || undefined, only, suffixes: only === 'files' ? undefined : '' };
      const found = wanted === '' ? [] : takeFirst(findInPath(editor, wanted, search), count < 0 ? Infinity : count);
      return count < 0 ? found : (found[Math.max(count, 1) - 1] ?? '');
    },
  });

/** A window number of -1 names only the tab page. */
function placeOf(editor: Editor, windowNumber = 0, tabNumber?: number): { window?: Window; tab?: TabPage } {
  const tab = tabNumber === undefined ? undefined : findTab(editor, tabNumber);
  if (tabNumber !== undefined && !tab) return {};
  const window = windowNumber < 0 ? undefined : findWindow(editor, windowNumber, tab);
  return { window, tab: windowNumber < 0 ? tab : window?.tab };
}

export const searchBuiltins = [
  builtin({
    name: 'glob',
    summary: 'The files that match a pattern, a line each or as a List.',
    params: [string('expr'), ...GLOB_FLAGS],
    returns: 'string',
    resultType: varies,
    run(editor, given, keepIgnored, asList, allLinks) {
      const pattern = withLeadingSpecial(editor, given);
      const names = glob(editor, pattern, { keepIgnored, allLinks, ignoreCase: editor.options.wildignorecase });
      return asList ? names : names.join('\n');
    },
  }),
  builtin({
    name: 'globpath',
    summary: 'The files that match a pattern in each directory of {path}.',
    params: [string('path'), string('expr'), ...GLOB_FLAGS],
    returns: 'string',
    resultType: varies,
    methodBase: 2,
    run(editor, list, pattern, keepIgnored, asList, allLinks) {
      const names = globInPath(editor, list, pattern, { keepIgnored, allLinks });
      return asList ? names : names.join('\n');
    },
  }),
  finding('findfile', 'file', 'files'),
  finding('finddir', 'directory', 'directories'),
  builtin({
    name: 'getcwd',
    summary: 'The current directory, or that of a window or tab page; with -1 the global one.',
    params: PLACE,
    returns: 'string',
    run(editor, windowNumber, tabNumber) {
      const global = editor.layout.globalDirectory ?? editor.directory;
      if (windowNumber === undefined) return editor.host.files.status(editor.directory) ? editor.directory : '';
      if (windowNumber < 0 && (tabNumber ?? -1) < 0) return global;
      const { window, tab } = placeOf(editor, windowNumber, tabNumber);
      return tab ? (window?.directory ?? tab.directory ?? global) : '';
    },
  }),
  builtin({
    name: 'haslocaldir',
    summary: '1 if a window has a directory of its own, 2 if its tab page has, and else 0.',
    params: PLACE,
    returns: 'number',
    run(editor, windowNumber, tabNumber) {
      const { window, tab } = placeOf(editor, windowNumber, tabNumber);
      return window?.directory !== undefined ? 1 : tab?.directory !== undefined ? 2 : 0;
    },
  }),
  builtin({
    name: 'chdir',
    summary: 'Change the directory that is in effect, or that of {scope}. Returns the previous one.',
    params: [any('dir', 'string'), optional(string('scope'))],
    returns: 'string',
    unsafe: true,
    run(editor, name, scope) {
      const { directory, window } = editor;
      if (typeof name !== 'string') return '';
      if (scope !== undefined && !SCOPES.includes(scope)) throw vimError('E475c', 'scope', scope);
      const inEffect = window.directory ? 'window' : window.tab.directory ? 'tabpage' : 'global';
      changeDirectory(editor, name, (scope ?? inEffect) as DirectoryScope);
      return directory;
    },
  }),
];
