// `~` and `$VAR` in file names and option values (:help expand-env).
import type { Bytes } from '../text/bytes';
import { homeDirectory, isSeparator, isWindows, type PathContext } from './paths';

export function environmentValue(context: PathContext, name: Bytes): Bytes | undefined {
  return context.environment.get(name) ?? (name === 'HOME' && isWindows(context) ? homeDirectory(context) : undefined);
}

function homeOfUser({ host }: PathContext, user: Bytes): Bytes | undefined {
  const accounts = host.files.read('/etc/passwd')?.split('\n') ?? [];
  return accounts.find((line) => line.startsWith(`${user}:`))?.split(':')[5];
}

const REFERENCE = /\\.|`=[^`]*`|\$\{([^}]*)\}|\$(\w+)|(?<=^|[ ,])~([\w.-]*)(?=$|[/\\ ,])/g;

/**
 * What is not set stays as it is. A `~` counts at the start, and with `isList` after a space or a comma too.
 * `escape` is applied to each value that is put in.
 */
export function expandEnvironment(
  context: PathContext,
  text: Bytes,
  { isList = false, escape }: { isList?: boolean; escape?: (value: Bytes) => Bytes } = {},
): Bytes {
  if (!text.includes('$') && !text.includes('~')) return text;
  // On Windows a backslash separates, and escapes nothing.
  const pattern = isWindows(context) ? new RegExp(REFERENCE.source.slice('\\\\.|'.length), 'g') : REFERENCE;
  return text.replace(pattern, (whole, braced?: Bytes, plain?: Bytes, user?: Bytes, at = 0) => {
    const name = braced ?? plain;
    let value: Bytes | undefined;
    if (name !== undefined) value = environmentValue(context, name);
    else if (user !== undefined && (at === 0 || isList)) {
      value = user === '' ? homeDirectory(context) : homeOfUser(context, user);
    }
    if (!value) return whole;
    if (isSeparator(context, value.at(-1)) && isSeparator(context, text[at + whole.length])) value = value.slice(0, -1);
    return escape ? escape(value) : value;
  });
}
