// On macOS a held letter opens the accent picker and doesn't repeat, unless a default of the application says otherwise.
import type * as ChildProcesses from 'node:child_process';
import { posix } from 'node:path';

const KEY = 'ApplePressAndHoldEnabled';

/** What the `defaults` program prints, or undefined if it fails, as it does for a value that isn't set. */
type Defaults = (...args: string[]) => Promise<string | undefined>;

const systemDefaults: Defaults = (...args) =>
  new Promise((resolve) =>
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is slow to load
    (require('node:child_process') as typeof ChildProcesses).execFile('/usr/bin/defaults', args, (error, output) =>
      resolve(error ? undefined : output.trim()),
    ),
  );

interface KeyRepeatRemedy {
  /** As the user would type it. */
  readonly command: string;
  apply(): Promise<boolean>;
}

/** Undefined if held keys repeat. `appRoot` is the folder Contents/Resources/app of VS Code's bundle. */
export async function keyRepeatRemedy(
  appRoot: string,
  defaults = systemDefaults,
): Promise<KeyRepeatRemedy | undefined> {
  const application = await defaults('read', posix.join(appRoot, '../../Info'), 'CFBundleIdentifier');
  if (application === undefined) return undefined;
  const value = (await defaults('read', application, KEY)) ?? (await defaults('read', '-g', KEY));
  if (value !== undefined && /^(0|false|no)$/i.test(value)) return undefined;
  const args = ['write', application, KEY, '-bool', 'false'];
  return { command: `defaults ${args.join(' ')}`, apply: async () => (await defaults(...args)) !== undefined };
}
