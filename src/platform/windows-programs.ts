// Starting a program on Windows. Left to itself, the system looks in the current directory first, where a repository can
// have put anything, and Node starts no batch file.
import { statSync } from 'node:fs';
import { win32 } from 'node:path';
import { attempt } from './native-text';

type Variables = Readonly<Record<string, string>>;

const variable = (environment: Variables, name: string): string | undefined =>
  Object.entries(environment).find(([key]) => key.toUpperCase() === name)?.[1];

function findProgram(name: string, directory: string, environment: Variables): string | undefined {
  const endings = (variable(environment, 'PATHEXT') ?? '.COM;.EXE;.BAT;.CMD').toUpperCase().split(';').filter(Boolean);
  const names = endings.includes(win32.extname(name).toUpperCase()) ? [name] : endings.map((ending) => name + ending);
  const onPath = (variable(environment, 'PATH') ?? '').replaceAll('"', '').split(';').filter(Boolean);
  return (/[\\/:]/.test(name) ? [directory] : onPath)
    .flatMap((folder) => names.map((each) => win32.resolve(directory, folder, each)))
    .find((path) => attempt(() => statSync(path).isFile()));
}

/** cmd.exe expands `%` even in quotes, so each one is taken out of them and escaped. */
const quoteForBatch = (word: string): string =>
  /^[\w./\\:@+-]+$/.test(word)
    ? word
    : `"${word
        .replace(/(\\*)("|%|$)/g, '$1$1$2')
        .replaceAll('"', '""')
        .replaceAll('%', '"^%"')}"`;

/** Undefined if there is no such program, or if a batch file would take an argument's second line for a command. */
export function windowsCommand(
  [name, ...args]: readonly string[],
  directory: string,
  environment: Variables,
): { command: string[]; verbatim?: true } | undefined {
  const program = findProgram(name, directory, environment);
  if (program === undefined) return undefined;
  if (!/\.(bat|cmd)$/i.test(program)) return { command: [program, ...args] };
  const shell = process.env.ComSpec;
  if (shell === undefined || args.some((word) => /[\r\n]/.test(word))) return undefined;
  return { command: [shell, '/d', '/s', '/c', `"${[program, ...args].map(quoteForBatch).join(' ')}"`], verbatim: true };
}
