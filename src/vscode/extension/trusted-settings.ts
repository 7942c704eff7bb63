import type { Settings } from '../protocol/setup';

interface SettingSources {
  readonly names: readonly string[];
  inspect(name: string): { readonly globalValue?: unknown; readonly workspaceValue?: unknown } | undefined;
  readonly isTrusted: boolean;
  /** Where the workspace would have a vimrc. */
  readonly localVimrc: string | undefined;
}

/** A relative path would lead into the workspace, which is the engine's directory. */
const fromHome = (path: string): string => (/^([~$/\\]|[a-z]:[/\\])/i.test(path) ? path : `~/${path}`);

/** In an untrusted workspace only the user's own settings count, and only they can ask for a workspace's vimrc. */
export function trustedSettings({ names, inspect, isTrusted, localVimrc }: SettingSources): Settings {
  const written: Record<string, unknown> = {};
  for (const name of names) {
    const { globalValue, workspaceValue } = inspect(name) ?? {};
    const value = (isTrusted ? workspaceValue : undefined) ?? globalValue;
    // The API gives proxies, which can't be sent to a worker.
    if (value !== undefined) written[name.slice('vim.'.length)] = JSON.parse(JSON.stringify(value));
  }
  const allowsLocal = isTrusted && inspect('vim.vimrc.workspace')?.globalValue === true;
  // Otherwise a workspace could have its own vimrc sourced just by naming it.
  const path = allowsLocal ? written['vimrc.path'] : inspect('vim.vimrc.path')?.globalValue;
  return {
    written,
    vimrcPath: typeof path !== 'string' || path === '' ? undefined : allowsLocal ? path : fromHome(path),
    workspaceVimrc: allowsLocal ? localVimrc : undefined,
  };
}
