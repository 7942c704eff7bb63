// Runs code-server on loopback, in a profile of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './programs.mjs';

const START_TIMEOUT_MS = 120_000;

/** For a window that a script drives: nothing opens, saves or goes online by itself. */
export const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.editor.languageDetection': false,
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'typescript.disableAutomaticTypeAcquisition': true,
  'git.enabled': false,
  'vim.state.enable': false,
  'files.autoSave': 'off',
  'files.hotExit': 'off',
};

export async function freePort() {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Writes the user's settings of a profile, which desktop VS Code and code-server lay out alike. */
export function writeSettings(profile, settings) {
  fs.mkdirSync(path.join(profile, 'data/User'), { recursive: true });
  fs.writeFileSync(path.join(profile, 'data/User/settings.json'), JSON.stringify(settings, null, 2));
}

export const profileFlags = (profile) => [
  `--user-data-dir=${path.join(profile, 'data')}`,
  `--extensions-dir=${path.join(profile, 'extensions')}`,
];

function runCodeServer(program, profile, args, environment = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VSCODE_|PORT$|HASHED_PASSWORD$)/.test(name));
  // Its launcher takes the first `node` on the PATH, and needs the one that was installed beside it.
  const PATH = path.dirname(program) + path.delimiter + process.env.PATH;
  const env = {
    ...Object.fromEntries(inherited),
    PATH,
    XDG_DATA_HOME: profile,
    EXTENSIONS_GALLERY: '{}',
    ...environment,
  };
  const flags = [`--config=${path.join(profile, 'config.yaml')}`, ...profileFlags(profile), ...args];
  return spawn(program, flags, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
}

export async function installExtension(program, profile, vsix) {
  const installing = runCodeServer(program, profile, ['--install-extension', vsix, '--force']);
  installing.stderr.pipe(process.stderr);
  if ((await once(installing, 'exit'))[0] !== 0) throw new Error(`code-server could not install ${vsix}`);
}

/** Installs an extension that is not packed. `files` says where each of its parts comes from. */
export function installCopy(profile, name, files) {
  for (const [to, from] of Object.entries(files))
    fs.cpSync(path.resolve(ROOT, from), path.join(profile, 'extensions', name, to), { recursive: true });
}

/** Installs the last build, and returns the `remote.extensionKind` that puts it in the browser: VS Code would pick the server's Node. */
export function installForBrowser(profile) {
  const parts = ['package.json', 'dist', 'syntaxes', 'media'];
  installCopy(profile, 'vimwright', Object.fromEntries(parts.map((part) => [part, part])));
  return { 'vimwright.vimwright': ['web'] };
}

/** Resolves once it listens. It ends with this process, or on `stop()`. */
export async function startCodeServer(program, profile, { password, environment, flags = [] } = {}) {
  const port = await freePort();
  const address = `127.0.0.1:${port}`;
  const args = [`--bind-addr=${address}`, `--auth=${password ? 'password' : 'none'}`, '--disable-telemetry'];
  const server = runCodeServer(program, profile, [...args, '--disable-update-check', ...flags], {
    ...environment,
    ...(password && { PASSWORD: password }),
  });
  const stop = () =>
    server.pid && server.exitCode === null && !server.signalCode && process.kill(-server.pid, 'SIGKILL');
  process.on('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

  let log = '';
  await new Promise((resolve, reject) => {
    const fail = (why) => reject(new Error(`code-server ${why}\n${log}`));
    setTimeout(() => fail('did not start in time'), START_TIMEOUT_MS).unref();
    server.on('error', reject).on('exit', () => fail('ended'));
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => (log += chunk).includes(`listening on http://${address}`) && resolve());
    }
  });
  /** `payload` names files by their paths, under the keys that VS Code's workbench reads. `via` is a proxy. */
  const urlOf = (folder, payload, via = address) => {
    const entries = Object.entries(payload).map(([key, file]) => [
      key,
      `vscode-remote://${via}${pathToFileURL(file).pathname}`,
    ]);
    return `http://${via}/?${new URLSearchParams({ folder, payload: JSON.stringify(entries) })}`;
  };
  return { port, urlOf, stop };
}
