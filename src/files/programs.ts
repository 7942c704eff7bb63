// Finding a program by its name.
import { asciiLower } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import { environmentValue } from './environment';
import { absolutePath, fullPath, isAbsolute, isWindows, joinPath, type PathContext, tailOf } from './paths';

/** On Windows a program is known by its extension, which may be left out. */
function spellingsOf(context: PathContext, name: Bytes): Bytes[] {
  if (!isWindows(context)) return [name];
  const extensions = asciiLower(environmentValue(context, 'PATHEXT') ?? '.com;.exe;.bat;.cmd').split(';');
  const isComplete = extensions.some((extension) => asciiLower(name).endsWith(extension));
  return isComplete ? [name] : extensions.map((extension) => name + extension);
}

/** Only on Unix does an empty item stand for the current directory. */
export function programFolders(context: PathContext): Bytes[] {
  const searched = environmentValue(context, 'PATH');
  return (isWindows(context) ? searched?.split(';').filter(Boolean) : searched?.split(':')) ?? [];
}

export function findProgram(context: PathContext, name: Bytes, folders = programFolders(context)): Bytes | undefined {
  const { files } = context.host;
  const places =
    tailOf(context, name) === name ? folders.map((place) => joinPath(context, place || '.', name)) : [name];
  const found = places
    .flatMap((place) => spellingsOf(context, place))
    .find((place) => {
      const path = absolutePath(context, place);
      return files.status(path)?.kind === 'file' && files.allows(path, 'execute');
    });
  return found === undefined || isAbsolute(context, found) ? found : fullPath(context, found);
}
