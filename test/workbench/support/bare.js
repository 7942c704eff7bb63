// Bare VS Code as the oracle for Insert mode. Moves are made with Vimwright off, and what each leaves is noted. The
// same moves in Insert mode must then leave the same text and selections.
const vscode = require('vscode');
const { fillClipboard } = require('./clipboard');
const { becomes, burst, nextFrame, page, pointAt, press, start, status } = require('./workbench');

const { commands, window, Position, Range, Selection, SnippetString } = vscode;

const TEXT = ['alpha beta gamma', '    delta (epsilon) zeta', 'eta theta', '', 'iota kappa lambda'];
const SNIPPET = 'for ${1:i} in ${2:all}: use($1)';
const PASTED = 'pasted';
/** A suggestion list opens when it likes, which would make two runs differ. */
const SETTINGS = { 'editor.quickSuggestions': { other: 'off' }, 'editor.suggestOnTriggerCharacters': false };

const TYPED = [...'ix ("'];
/** Vim gives these no meaning, or leaves them to VS Code. */
const ALWAYS =
  '<S-Left> <S-Right> <S-Up> <S-Down> <S-Home> <S-End> <C-S-Left> <C-S-Right> <C-BS> <C-Del> <S-Tab> <C-l> <A-Up> <A-Down>';
/** Vim has its own rules for these, but knows of no selection in Insert mode. */
const ON_SELECTION = '<BS> <Del> <CR> <Tab> <Left> <Right> <Up> <Down> <Home> <End> <C-Left> <C-Right> <C-c> <C-x>';

/** The text and the selections, as one string that reads well in a failure. */
function scene() {
  const { document, selections } = window.activeTextEditor;
  const places = selections.map(({ anchor, active }) => `${document.offsetAt(anchor)}-${document.offsetAt(active)}`);
  return `${document.getText()}[${places.join(' ')}]`;
}

/** Returns a function that gives the same whole numbers below its argument for the same seed. */
function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** A move that Vim leaves to VS Code, in the editor as it is now. `earlier` are the moves so far. */
function randomMove(below, earlier) {
  const { document, selections } = window.activeTextEditor;
  const pick = (list) => list[below(list.length)];
  const place = () => [1 + below(Math.max(document.lineCount - 1, 1)), 1 + below(20)];
  const sinceSnippet = earlier.slice(earlier.findLastIndex((move) => !TYPED.includes(move.keys)));
  if (sinceSnippet[0]?.snippet && below(3) > 0) return { keys: pick([...TYPED, '<Tab>']) };
  if (selections.every(({ isEmpty }) => !isEmpty) && below(3) > 0) return { keys: pick(ON_SELECTION.split(' ')) };
  return pick([
    () => ({ keys: pick(TYPED) }),
    () => ({ keys: pick(ALWAYS.split(' ')) }),
    () => ({ keys: pick(ALWAYS.split(' ')) }),
    () => ({ paste: pick(['<S-Insert>', '<C-v>']) }),
    () => ({ click: place(), times: 1 + below(3) }),
    () => ({ drag: [place(), place()] }),
    () => ({ snippet: SNIPPET }),
  ])();
}

/** `origin` and `cell` place a line and a character on the page, whatever the text has become. */
async function makeMove({ keys, paste, click, times, drag, snippet }, { origin, cell }) {
  const { mouse } = page();
  const point = ([line, character]) => [origin[0] + (character - 1) * cell[0], origin[1] + (line - 1) * cell[1]];
  if (keys) await press(keys);
  if (click || drag) await nextFrame();
  if (click) await mouse.click(...point(click), { clickCount: times });
  if (snippet) await window.activeTextEditor.insertSnippet(new SnippetString(snippet));
  if (drag) {
    await mouse.move(...point(drag[0]));
    await mouse.down();
    await mouse.move(...point(drag[1]), { steps: 3 });
    await mouse.up();
  }
  if (paste) {
    const { document } = window.activeTextEditor;
    const { version } = document;
    await fillClipboard(PASTED);
    await press(paste);
    await becomes(() => document.version > version, true);
  }
  // A cut follows its key by a timer of the page's, and every event of the move comes before a call's answer.
  await page().evaluate(() => new Promise((resolve) => setTimeout(resolve)));
  await commands.executeCommand('noop');
}

async function setVim(isOn) {
  await commands.executeCommand('toggleVim');
  await becomes(() => status('mode'), isOn ? /NORMAL/ : /OFF/);
}

async function restore(text) {
  const editor = window.activeTextEditor;
  await commands.executeCommand('leaveSnippet');
  await editor.edit((edit) => edit.replace(new Range(0, 0, editor.document.lineCount, 0), `${text.join('\n')}\n`));
  editor.selection = new Selection(new Position(0, 0), new Position(0, 0));
  await commands.executeCommand('noop');
}

/** Opens the file that comparisons run in. Returns what `compareWithBare` needs to know of it. */
async function startComparing({ text = TEXT, settings, ...options } = {}) {
  await start({ text, settings: { ...SETTINGS, ...settings }, ...options });
  const [origin, next] = [await pointAt(1, 1), await pointAt(2, 2)];
  return { text, origin, cell: [next[0] - origin[0], next[1] - origin[1]] };
}

/**
 * `moves` is a list of `{ keys }`, `{ paste: keys }`, `{ click: [line, character], times }`, `{ drag: [from, to] }` and
 * `{ snippet }`; or else `length` of them are drawn from `seed`. With `inBursts`, keys in a row are sent all at once.
 */
async function compareWithBare(stage, { moves: given, seed, length = given.length, inBursts = false }) {
  const below = seeded(seed);
  const [moves, scenes] = [[], []];
  await setVim(false);
  await restore(stage.text);
  while (moves.length < length) {
    moves.push(given?.[moves.length] ?? randomMove(below, moves));
    await makeMove(moves.at(-1), stage);
    scenes.push(scene());
  }
  await restore(stage.text);
  await setVim(true);
  await press('i');
  await becomes(() => status('mode'), '-- INSERT --');
  for (let index = 0; index < moves.length; index++) {
    let { keys } = moves[index];
    while (inBursts && keys && moves[index + 1]?.keys) keys += moves[++index].keys;
    await (keys ? burst(keys) : makeMove(moves[index], stage));
    await becomes(scene, scenes[index]).catch((error) => {
      error.message += `\nseed ${seed}, from ${scenes[index - 1]}\nafter ${JSON.stringify(moves.slice(0, index + 1))}`;
      throw error;
    });
    // An extension sees a selection that it has set before the window has it.
    await commands.executeCommand('noop');
  }
  await becomes(() => status('mode'), '-- INSERT --');
}

module.exports = { compareWithBare, startComparing };
