import type { Setting } from '../protocol/settings/setting';
import { SETTINGS } from '../protocol/settings/table';
import type { Settings } from '../protocol/setup';

interface SettingSources {
  inspect(name: string): { readonly globalValue?: unknown; readonly workspaceValue?: unknown } | undefined;
  readonly isTrusted: boolean;
  /** Where the workspace would have a vimrc. */
  readonly localVimrc: string | undefined;
}

/** A relative path would lead into the workspace, which is the engine's directory. */
const fromHome = (path: string): string => (/^([~$/\\]|[a-z]:[/\\])/i.test(path) ? path : `~/${path}`);

/**
 * In an untrusted workspace only the user's own settings count. In a trusted one, its vimrc and its settings that can
 * run something count only if the user's own ask for that.
 */
export function trustedSettings({ inspect, isTrusted, localVimrc }: SettingSources): Settings {
  const mayRun = isTrusted && inspect('vim.vimrc.workspace')?.globalValue === true;
  const written: Record<string, unknown> = {};
  const withheld: string[] = [];
  for (const [name, { scope, runs }] of Object.entries<Setting>(SETTINGS)) {
    const { globalValue, workspaceValue } = inspect(`vim.${name}`) ?? {};
    const isHeeded = isTrusted && scope !== 'application' && (mayRun || !runs);
    const value = (isHeeded ? workspaceValue : undefined) ?? globalValue;
    // The API gives proxies, which can't be sent to a worker.
    if (value !== undefined) written[name] = JSON.parse(JSON.stringify(value));
    const differs = workspaceValue !== undefined && JSON.stringify(workspaceValue) !== JSON.stringify(value);
    if (runs && !isHeeded && differs) withheld.push(`vim.${name}`);
  }
  // vscode-neovim's mappings for Insert mode, which can run commands as ours do.
  const composite = inspect('vscode-neovim.compositeKeys');
  const compositeKeys = (mayRun ? composite?.workspaceValue : undefined) ?? composite?.globalValue;
  if (compositeKeys !== undefined) written.compositeKeys = JSON.parse(JSON.stringify(compositeKeys));
  const path = written['vimrc.path'];
  return {
    written,
    withheld,
    isTrusted,
    vimrcPath: typeof path !== 'string' || path === '' ? undefined : mayRun ? path : fromHome(path),
    workspaceVimrc: mayRun ? localVimrc : undefined,
  };
}
