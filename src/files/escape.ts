// Making a name safe as the argument of an ex command or of a shell command.
import type { Bytes } from '../text/bytes';
import { isWindows, type PathContext, tailOf } from './paths';

/** As `fnameescape()`. */
export function escapeFileName(context: PathContext, name: Bytes): Bytes {
  const special = isWindows(context) ? /[ \t\n*?`%#'"|!<]/g : /[ \t\n*?[{`$\\%#'"|!<]/g;
  const escaped = name.replace(special, '\\$&');
  return /^([+>]|-$)/.test(escaped) ? `\\${escaped}` : escaped;
}

/** Removes the backslashes that escape. On Windows, one before an ordinary character separates, and stays. */
export function unescapeFileName(context: PathContext, name: Bytes): Bytes {
  if (!name.includes('\\')) return name;
  return name.replace(isWindows(context) ? /\\([ \t\n`%#'"|!<]|(?<=^.)[+>])/g : /\\([^])/g, '$1');
}

type ShellKind = 'sh' | 'csh' | 'fish' | 'cmd' | 'powershell';

export function shellKind(context: PathContext): ShellKind {
  const name = tailOf(context, context.options.shell);
  if (/pwsh|[pP]ower[sS]hell/.test(name)) return 'powershell';
  if (name.includes('csh')) return 'csh';
  if (name.includes('fish')) return 'fish';
  return isWindows(context) && !/sh(\.exe)?"?$/.test(name) ? 'cmd' : 'sh';
}

const SPECIAL_ITEM = /[%#]|<(?:cword|cWORD|cexpr|cfile|sfile|slnum|stack|script|afile|abuf|amatch|sflnum|SID|client)>/g;

/** As `shellescape()`. With `forExCommand`, also what `:!` would expand. */
export function escapeForShell(context: PathContext, text: Bytes, forExCommand = false): Bytes {
  const kind = shellKind(context);
  let escaped: Bytes = kind === 'fish' ? text.replaceAll('\\', '\\\\') : text;
  if (kind === 'cmd') escaped = escaped.replaceAll('"', '""');
  else escaped = escaped.replaceAll("'", kind === 'powershell' ? "''" : "'\\''");
  const backslashes = '\\'.repeat(Number(kind === 'csh') + Number(forExCommand));
  escaped = escaped.replace(/[!\n]/g, (char) => backslashes + char);
  if (forExCommand) escaped = escaped.replace(SPECIAL_ITEM, '\\$&');
  return kind === 'cmd' ? `"${escaped}"` : `'${escaped}'`;
}
