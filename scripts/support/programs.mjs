// Finds the programs that development needs, and installs the missing ones into `.cache/`.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CACHE = path.join(ROOT, '.cache');

const CODE_SERVER_VERSION = '4.114.0';
export const VIM_VERSION = '9.2.0193';

export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  const files = names.flatMap((name) => endings.map((ending) => name + ending));
  return files.flatMap((file) => folders.map((folder) => path.join(folder, file))).find((file) => fs.existsSync(file));
}

/** Undefined when there is no conda client. */
export function fromCondaForge(name, version) {
  const prefix = path.join(CACHE, `${name}-${version ?? 'latest'}`);
  const program = path.join(prefix, 'bin', name);
  if (fs.existsSync(program)) return program;
  const client = onPath('micromamba', 'mamba', 'conda');
  if (!client || process.platform === 'win32') return undefined;
  const wanted = version ? `${name}=${version}` : name;
  console.error(`Installing ${wanted} from conda-forge into ${prefix}`);
  const options = { stdio: ['ignore', 2, 2] };
  execFileSync(
    client,
    ['create', '-y', '-q', '-p', prefix, '--override-channels', '-c', 'conda-forge', wanted],
    options,
  );
  return program;
}

function required(program, advice) {
  if (!program) throw new Error(advice);
  return program;
}

export const findVim = () =>
  required(
    process.env.REAL_VIM ?? fromCondaForge('vim', VIM_VERSION),
    `This needs Vim ${VIM_VERSION}: set REAL_VIM to it, or install micromamba.`,
  );

export const findNeovim = () =>
  required(
    process.env.REAL_NVIM ?? onPath('nvim') ?? fromCondaForge('nvim'),
    'This needs Neovim: set REAL_NVIM to it, or install micromamba.',
  );

const findChecker = (name, version) =>
  required(
    process.env[name.toUpperCase()] ?? fromCondaForge(name, version),
    `This needs ${name} ${version}: set ${name.toUpperCase()} to it, or install micromamba.`,
  );

export const findRuff = () => findChecker('ruff', '0.14');
export const findMypy = () => findChecker('mypy', '2.3');

export const findPython = () =>
  required(onPath('python3') ?? fromCondaForge('python'), 'This needs Python 3: install it, or micromamba.');

const ULTISNIPS_PACKAGE = 'vim-ultisnips=3.2-2';

/** The plugin's folder. Of the registries only Debian's has it, so elsewhere this may be undefined. */
export function findUltiSnips() {
  if (process.env.ULTISNIPS) return path.resolve(process.env.ULTISNIPS);
  const prefix = path.join(CACHE, ULTISNIPS_PACKAGE.replace('=', '-'));
  const folder = path.join(prefix, 'usr/share/vim-ultisnips');
  if (fs.existsSync(folder)) return folder;
  if (!onPath('apt-get')) return undefined;
  fs.mkdirSync(prefix, { recursive: true });
  const run = (program, ...args) => spawnSync(program, args, { cwd: prefix, stdio: ['ignore', 2, 2] }).status === 0;
  const download = () => run('apt-get', 'download', '-qq', ULTISNIPS_PACKAGE);
  if (!download() && !(process.getuid() === 0 && run('apt-get', 'update', '-qq') && download())) return undefined;
  const archive = fs.readdirSync(prefix).find((name) => name.endsWith('.deb'));
  return run('dpkg-deb', '--extract', archive, '.') ? folder : undefined;
}

/** Undefined when there is none and no conda client to install it. */
export const findCodeServer = () =>
  process.env.CODE_SERVER ?? onPath('code-server') ?? fromCondaForge('code-server', CODE_SERVER_VERSION);

export const requireCodeServer = () =>
  required(findCodeServer(), 'This needs code-server: set CODE_SERVER to it, or install micromamba.');

export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
];

function installChromium() {
  const run = (program, ...args) => spawnSync(program, args, { stdio: ['ignore', 2, 2] }).status === 0;
  if (process.getuid?.() === 0 && onPath('apt-get')) {
    if (run('apt-get', 'update', '-qq') && run('apt-get', 'install', '-y', '-qq', 'chromium'))
      return onPath('chromium');
  }
  const playwright = path.join(ROOT, 'node_modules/playwright-core');
  if (!run(process.execPath, path.join(playwright, 'cli.js'), 'install', 'chromium')) return undefined;
  const question = `require(${JSON.stringify(playwright)}).chromium.executablePath()`;
  return execFileSync(process.execPath, ['-p', question], { encoding: 'utf8' }).trim();
}

export const findChromium = () =>
  required(
    process.env.CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome') ?? installChromium(),
    'The tests need Chromium and could not install it: install it yourself, or set CHROMIUM to it.',
  );
