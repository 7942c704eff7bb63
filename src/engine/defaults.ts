// The option values and variables that depend on the machine.
import { environmentValue } from '../files/environment';
import { shellKind } from '../files/escape';
import { homeDirectory, isDirectory, isWindows, joinPath, tailOf } from '../files/paths';
import type { Editor } from '../editor/editor';
import { type OptionName, setDefault } from '../options/values';
import type { OptionValue } from '../options/definition/option';
import type { Bytes } from '../text/bytes';

type Defaults = Partial<Record<OptionName, OptionValue>>;

export const inHome = (editor: Editor, name: Bytes): Bytes => joinPath(editor, homeDirectory(editor) ?? '~', name);

export const isUserOnWindows = ({ host }: Editor): boolean => (host.away?.ownSystem ?? host.system) === 'windows';

export const configDirectory = (editor: Editor): Bytes =>
  joinPath(editor, editor.environment.get('XDG_CONFIG_HOME') || inHome(editor, '.config'), 'vim');

/** `~/.vim`, or what takes its place on this machine. */
function userDirectory(editor: Editor): Bytes {
  const usual = inHome(editor, isUserOnWindows(editor) ? 'vimfiles' : '.vim');
  const others = isUserOnWindows(editor) ? [inHome(editor, '.vim')] : [configDirectory(editor)];
  return [usual, ...others].find((directory) => isDirectory(editor, directory)) ?? usual;
}

function shellDefaults(editor: Editor): Defaults {
  const kind = shellKind(editor);
  if (kind === 'cmd') return { shellcmdflag: '/c', shellxquote: '(', shellxescape: '"&|<>()@^', shellpipe: '>%s 2>&1' };
  if (kind === 'csh') return { shellredir: '>&', shellpipe: '|& tee' };
  if (kind !== 'powershell') return {};
  const redirection = tailOf(editor, editor.options.shell).includes('pwsh')
    ? '>%s 2>&1'
    : '2>&1 | Out-File -Encoding default';
  return { shellcmdflag: '-Command', shellredir: redirection, shellpipe: redirection };
}

function setDefaults({ options }: Editor, defaults: Defaults): void {
  for (const [name, value] of Object.entries(defaults)) setDefault(options, name as OptionName, value);
}

function runtimeDefaults(editor: Editor, withUserFiles: boolean): Defaults {
  const { environment } = editor;
  // The user's own copy of the runtime may lie in $VIM.
  if (!environment.get('VIM')) environment.set('VIM', inHome(editor, '.vimwright'));
  const copy = joinPath(editor, environment.get('VIM')!, 'runtime');
  if (!environment.get('VIMRUNTIME'))
    environment.set('VIMRUNTIME', isDirectory(editor, copy) ? copy : editor.host.runtime);
  const own = [
    ...(withUserFiles ? [userDirectory(editor)] : []),
    joinPath(editor, environment.get('VIM')!, 'vimfiles'),
  ];
  const after = own.map((directory) => joinPath(editor, directory, 'after')).reverse();
  const runtimepath = [...own, environment.get('VIMRUNTIME')!, ...after]
    .map((path) => path.replaceAll(',', '\\,'))
    .join(',');
  return {
    runtimepath,
    packpath: runtimepath,
    helpfile: joinPath(editor, environment.get('VIMRUNTIME')!, 'doc/help.txt'),
  };
}

/** With `clean`, as for `--clean`, the user's own directories are left out of 'runtimepath'. */
export function setMachineDefaults(editor: Editor, { clean = false } = {}): void {
  const variable = (name: Bytes) => environmentValue(editor, name) || undefined;
  const windows = isWindows(editor);
  const shell = (windows ? variable('COMSPEC') : variable('SHELL')) ?? (windows ? 'cmd.exe' : 'sh');
  const temporary = [windows ? undefined : '/tmp', ...['TMPDIR', 'TEMP', 'TMP'].map(variable)].filter(
    (path) => path !== undefined,
  );
  setDefaults(editor, {
    ...runtimeDefaults(editor, !clean),
    shell: windows && shell.includes(' ') ? `"${shell}"` : shell.replaceAll(' ', '\\ '),
    backupdir: ['.', ...(windows ? temporary : [inHome(editor, 'tmp'), inHome(editor, '')])].join(','),
    viewdir: inHome(editor, '.vim/view'),
    backupskip: [...new Set(temporary.map((path) => joinPath(editor, path, '*')))].join(','),
    fileignorecase: editor.host.away?.ignoresCase ?? editor.host.system !== 'linux',
    loadplugins: true,
  });
  setDefaults(editor, shellDefaults(editor));
  const cdpath = variable('CDPATH');
  if (cdpath)
    setDefaults(editor, { cdpath: `,${cdpath.replace(/[ ,]/g, '\\$&').replaceAll(windows ? ';' : ':', ',')}` });
  if (isUserOnWindows(editor) && !editor.environment.has('HOME'))
    editor.environment.set('HOME', homeDirectory(editor) ?? 'C:/');
  if (!windows) return;
  setDefaults(editor, {
    grepprg: 'findstr /n',
    fileformats: 'dos,unix',
    fileformat: 'dos',
    isfname: '@,48-57,/,\\,.,-,_,+,,,#,$,%,{,},[,],:,@-@,!,~,=',
  });
}
