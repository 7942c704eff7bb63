// What has() knows. A feature counts as present when scripts that test for it can go on to use it.
import { hasClipboard } from '../../editing/registers/clipboard';
import type { Editor } from '../../editor/editor';
import { mayStartPrograms } from '../../files/shell';
import { findPython } from '../../python/process';
import { builtin } from '../../script/builtin';
import { boolean, optional, string } from '../../script/parameters';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { asInteger } from '../../values/convert';

const words = (text: string): ReadonlySet<Bytes> => new Set(text.split(/[ \n]+/));

const PRESENT =
  words(`autochdir autocmd byte_offset channel cindent clipboard_provider multi_lang cmdline_compl cmdline_hist cmdline_info cmdwin
  comments conceal cursorbind dialog_con diff digraphs emacs_tags eval ex_extra extra_search file_in_path find_in_path float folding
  iconv insert_expand job jumplist keymap lambda langmap linebreak lispindent listcmds localmap menu mksession modify_fname multi_byte
  multi_byte_encoding nanotime num64 packages path_extra persistent_undo popupwin quickfix reltime scrollbind showcmd signs smartindent spell
  statusline syntax tag_binary termguicolors textobjects textprop timers user_commands vartabs vertsplit vim9script vimscript-1 vimscript-2
  vimscript-3 vimscript-4 vimwright virtualedit visual visualextra vreplace wildignore wildmenu windows`);

/** Features that some build of Vim has, which `has(name, 1)` tells from misspelt ones. */
const ABSENT = words(`acl all_builtin_terms amiga android arabic arp autoservername balloon_eval balloon_eval_term
  balloon_multiline beos browse browsefilter bsd builtin_terms clientserver conpty crypt-blowfish
  crypt-blowfish2 crypt-compat cryptv cscope cursorshape debug dialog_con_gui dialog_gui directx dnd drop_file ebcdic
  farsi filterpipe footer fork gettext gui gui_athena gui_gnome gui_gtk gui_gtk2 gui_gtk3 gui_haiku gui_mac
  gui_motif gui_photon gui_running gui_win32 gui_win32s haiku hangul_input hpux hurd ipv6 libcall lua
  mouse mouse_dec mouse_gpm mouse_gpm_enabled mouse_netterm mouse_pterm mouse_sgr mouse_sysmouse mouse_urxvt
  mouse_xterm mouseshape multi_byte_ime mzscheme netbeans_enabled netbeans_intg ole perl
  postscript printer prof_nsec profile python python3_dynamic python3_stable python_compiled
  python_dynamic qnx rightleft ruby socketserver sodium sound startuptime sun sun_workshop
  system tabpanel tag_any_white tag_old_static tcl terminfo termresponse termux tgetent title
  toolbar ttyin ttyout vcon viminfo vms vtp wayland wayland_clipboard wayland_focus_steal win16 win32unix win95
  winaltkeys writebackup wsl x11 xattr xfontset xim xpm xpm_w32 xsmp xsmp_interact xterm_clipboard xterm_save`);

const onSystem =
  (...systems: string[]) =>
  ({ host }: Editor) =>
    systems.includes(host.system);
const hasPython = (editor: Editor) => mayStartPrograms(editor) && findPython(editor) !== undefined;

const VARYING: ReadonlyMap<Bytes, (editor: Editor) => boolean> = new Map([
  ['clipboard', hasClipboard],
  ['clipboard_working', hasClipboard],
  ['unnamedplus', hasClipboard],
  ['fname_case', onSystem('linux')],
  ['linux', onSystem('linux')],
  ['mac', onSystem('mac')],
  ['macunix', onSystem('mac')],
  ['osx', onSystem('mac')],
  ['osxdarwin', onSystem('mac')],
  ['unix', onSystem('linux', 'mac')],
  ['win32', onSystem('windows')],
  ['win64', onSystem('windows')],
  ['python3', hasPython],
  ['python3_compiled', hasPython],
  ['pythonx', hasPython],
  ['syntax_items', ({ buffer }) => !buffer.syntax.loaded().isEmpty],
  ['terminal', ({ workbench, shell }) => !workbench || (workbench.terminals !== undefined && shell.isWorkspaceTrusted)],
  ['vim_starting', ({ variables }) => variables.get('vim_did_enter') === 0],
  ['vscode', ({ workbench }) => workbench !== undefined],
]);

/** `patch193` is about this version alone; `patch-9.1.0700` is also true of any later one. */
function hasPatch({ variables }: Editor, name: Bytes): boolean {
  const version = asInteger(variables.get('versionlong'));
  const [full, major, minor, patch] = /^patch-([1-9]\d*)\.(\d)\.(\d+)/.exec(name) ?? [];
  if (full) return Number(major) >= 6 && (Number(major) * 100 + Number(minor)) * 10_000 + Number(patch) <= version;
  const number = /^patch\d+$/.test(name) ? Number(name.slice('patch'.length)) : 0;
  return number > 0 && number <= version % 10_000;
}

export const has = builtin({
  name: 'has',
  summary: 'Whether {feature} is available; with {check}, whether it is the name of one at all.',
  params: [string('feature'), optional(boolean('check'))],
  returns: 'flag',
  run(editor, given, onlyName) {
    const name = asciiLower(given);
    if (PRESENT.has(name)) return true;
    if (name.startsWith('patch')) return onlyName || hasPatch(editor, name);
    return onlyName ? ABSENT.has(name) || VARYING.has(name) : (VARYING.get(name)?.(editor) ?? false);
  },
});
