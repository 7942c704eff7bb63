// The extension in a real VS Code, beside the floor: an extension that makes one call for each key and nothing else.
// A time runs from the key going down to the change on the page, so it includes up to one frame.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { QUIET_SETTINGS, startCodeServer, writeSettings } from '../support/code-server.mjs';
import { EditorWindow } from '../support/editor-window.mjs';
import { CHROMIUM_FLAGS, findChromium, findVim, requireCodeServer, ROOT } from '../support/programs.mjs';
import { measureInterrupts } from './interrupts.mjs';
import { runScript } from './programs.mjs';
import { checked, median, milliseconds, table, times, verdict } from './report.mjs';
import { EDITED_LINES, installPlugins, numbered } from './workloads.mjs';

const FLOOR = path.join(ROOT, 'scripts/bench/floor');
const BULK_LINES = 20_000;
const TYPED = 'sphinx of black quartz';

const SETTINGS = {
  ...QUIET_SETTINGS,
  'editor.quickSuggestions': { other: 'off' },
  'editor.scrollBeyondLastLine': false,
};

const proseLine = (n) => `line ${n} alpha beta gamma delta epsilon`;

/** A round is some presses of one kind. `edit` gives what it makes of the cursor's line, after which the cursor goes down. */
const KEYS = {
  typing: {
    before: 'A',
    key: (index) => TYPED[index],
    changes: 'text',
    after: '<Esc>0j',
    edit: (line, count) => line + TYPED.slice(0, count),
  },
  j: { before: '', key: () => 'j', changes: 'cursor', after: '' },
  x: { before: '', key: () => 'x', changes: 'text', after: 'j', edit: (line, count) => line.slice(count) },
};
const ROUND = 20;

/** The sides take turns, so that both see the same load. */
async function measureKeys({ open, row, samples }, label, lineCount) {
  const lines = Array.from({ length: lineCount }, (_, index) => proseLine(index + 1));
  const text = () => `${lines.join('\n')}\n`;
  const sides = [await open(FLOOR, text()), await open(ROOT, text())];
  const medians = [];
  let cursor = 0;
  for (const [name, { before, key, changes, after, edit }] of Object.entries(KEYS)) {
    const taken = sides.map(() => []);
    for (let left = samples; left > 0; left -= ROUND) {
      const count = Math.min(left, ROUND);
      for (const [index, side] of sides.entries()) {
        await side.press(before, 400);
        for (let press = 0; press < count; press++) {
          taken[index].push(await side.time(key(press), { changes }));
          // An uneven pause keeps the keys out of step with the frames.
          await sleep(60 + Math.random() * 34);
        }
        // Going back keeps the cursor from scrolling the view.
        await side.press(edit ? after : 'k'.repeat(count), edit ? 200 : 40);
        await sleep(200);
      }
      if (edit) lines[cursor] = edit(lines[cursor++], count);
    }
    medians.push([name, ...taken.map(median)]);
  }
  const isRight = (await sides[0].savesAs(text())) && (await sides[1].savesAs(text()));
  for (const [name, floor, ours] of medians) row(`${name}, ${label}`, floor, ours, 1.15, isRight);
  for (const side of sides) await side.close();
}

async function timeFirstKey({ open }, extension) {
  const side = await open(extension, numbered(100, proseLine), { waits: false });
  const elapsed = await side.time('j', { changes: 'cursor' }, { repeats: true });
  await side.close();
  // The window's extension host takes a while to end.
  await sleep(2000);
  return elapsed;
}

function withPlugins({ home }, work) {
  installPlugins(home);
  return work().finally(() => fs.rmSync(path.join(home, '.vim'), { recursive: true }));
}

/** The five measures take turns, so that all see the same load. */
async function measureStart(bench) {
  const { home, runs, row, print } = bench;
  const timeVim = async () => runScript([findVim()], home, '', { vimrc: path.join(home, '.vimrc') }).elapsed;
  const measures = [
    () => timeFirstKey(bench, FLOOR),
    () => timeFirstKey(bench, ROOT),
    () => withPlugins(bench, () => timeFirstKey(bench, ROOT)),
    timeVim,
    () => withPlugins(bench, timeVim),
  ];
  const taken = measures.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, measure] of measures.entries()) taken[index].push(await measure());
  }
  const [floor, ours, oursWithPlugins, vim, vimWithPlugins] = taken.map(median);
  row('first working key', floor, ours, 1.25, true);
  const [added, allowed] = [oursWithPlugins - ours, vimWithPlugins - vim + 100];
  print(
    'what 20 plugins add to the first working key',
    '',
    milliseconds(added),
    '',
    verdict(`Vim's cost + 100 ms = ${milliseconds(allowed)}`, added <= allowed),
  );
}

const BULK = {
  ':%s': {
    text: numbered(BULK_LINES, (n) => `line ${n} foo and foo`),
    setup: 'G:%s/foo/bar/g',
    effect: { shows: `line ${BULK_LINES} bar and bar`, hides: 'foo' },
    expected: numbered(BULK_LINES, (n) => `line ${n} bar and bar`),
  },
  ':g/foo/d': {
    text: numbered(BULK_LINES, (n) => `line ${n} ${n % 2 ? 'foo' : 'stays'}`),
    setup: 'G:g/foo/d',
    effect: { shows: ' stays', hides: 'foo' },
    expected: numbered(BULK_LINES / 2, (n) => `line ${n * 2} stays`),
  },
  '500@a': {
    text: numbered(600, (n) => `line ${n}`),
    setup: 'qaA;<Esc>jq500@',
    key: 'a',
    effect: { shows: 'line 501;' },
    expected: numbered(600, (n) => `line ${n}${n <= 501 ? ';' : ''}`),
  },
};

async function timeBulk({ open, runs }, extension, { text, setup, key = '<CR>', effect, expected }) {
  const taken = [];
  let isRight = true;
  while (taken.length < runs) {
    const side = await open(extension, text);
    await side.press(setup);
    await sleep(1000);
    taken.push(await side.time(key, effect));
    isRight &&= await side.savesAs(expected);
    await side.close();
  }
  return { elapsed: median(taken), isRight };
}

/** The floor has no macros, so its `:%s` stands in for one. */
async function measureBulk(bench, name) {
  const isMacro = name === '500@a';
  const floor = await timeBulk(bench, FLOOR, BULK[isMacro ? ':%s' : name]);
  const ours = await timeBulk(bench, ROOT, BULK[name]);
  const label = isMacro ? `${name}, beside the floor's :%s` : `${name} on ${BULK_LINES} lines`;
  bench.row(label, floor.elapsed, ours.elapsed, isMacro ? 1 : 3, floor.isRight && ours.isRight);
}

const MEASURES = {
  'keys in a small file': (bench) => measureKeys(bench, '1000 lines', 1000),
  'keys with plugins': (bench) => withPlugins(bench, () => measureKeys(bench, '20 plugins', 1000)),
  'keys in a large file': (bench) => measureKeys(bench, `${EDITED_LINES} lines`, EDITED_LINES),
  'first key': measureStart,
  'Ctrl-C': measureInterrupts,
  ...Object.fromEntries(Object.keys(BULK).map((name) => [`bulk ${name}`, (bench) => measureBulk(bench, name)])),
};

export async function measureWorkbench({ folder, runs, samples, isWanted }) {
  const names = Object.keys(MEASURES).filter(isWanted);
  if (names.length === 0) return;
  const program = requireCodeServer();
  const home = path.join(folder, 'home');
  const workspace = path.join(folder, 'workspace');
  for (const each of [home, workspace]) fs.mkdirSync(each);
  fs.writeFileSync(path.join(home, '.vimrc'), 'set nocompatible\n');
  writeSettings(folder, SETTINGS);
  const environment = { HOME: home, XDG_CONFIG_HOME: folder };
  const server = await startCodeServer(program, folder, { environment, flags: ['--disable-workspace-trust'] });
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });

  let opened = 0;
  // Each window has a folder of its own, so that it restores nothing from another.
  const open = async (extensionDevelopmentPath, text, { waits = true } = {}) => {
    const openFile = path.join(workspace, String(++opened), 'text.txt');
    fs.mkdirSync(path.dirname(openFile));
    fs.writeFileSync(openFile, text);
    const side = await EditorWindow.open(
      browser,
      server.urlOf(path.dirname(openFile), { extensionDevelopmentPath, openFile }),
      openFile,
    );
    if (waits) await side.waitUntilReady();
    return side;
  };
  const print = table('In VS Code', 'What', 'Floor', 'Vimwright', 'Ours / floor', 'Target');
  const row = (name, floor, ours, most, isRight) =>
    print(
      name,
      milliseconds(floor),
      checked(milliseconds(ours), isRight),
      times(ours / floor),
      verdict(`${most}x`, ours / floor <= most),
    );
  try {
    for (const name of names) await MEASURES[name]({ open, row, print, home, runs, samples });
  } finally {
    await browser.close();
    server.stop();
  }
}
