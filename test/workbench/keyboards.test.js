// Characters that take more than one key, with the events that each system sends for them.
const assert = require('node:assert/strict');
const { commands, window, Selection } = require('vscode');
const { keyEvents } = require('./support/keys');
const { becomes, cursor, devtools, echo, lines, press, start, status } = require('./support/workbench');

const [ALT, CTRL] = [1, 2];
const event = (type, key) => devtools('Input.dispatchKeyEvent', { ...key, type });

/** Presses the keys in turn, and then lets them go. */
async function chord(...keys) {
  for (const { text, ...key } of keys) {
    await event('rawKeyDown', key);
    // The browser drops this if the key has been taken. On Linux it would also drop one that has Ctrl.
    if (text) await event('char', { ...key, text, modifiers: 0 });
  }
  for (const key of keys.toReversed()) await event('keyUp', { ...key, text: undefined });
}

/** The keys of a German keyboard that give these with AltGr. */
const THIRD_LEVEL = { '@': 'q', '€': 'e', '[': '8' };
const thirdLevel = (char) => ({ ...keyEvents(THIRD_LEVEL[char])[0], key: char, text: char });
const ALT_GR = { key: 'AltGraph', code: 'AltRight' };

const WITH_ALT_GR = {
  Linux: (char) => chord({ ...ALT_GR, windowsVirtualKeyCode: 225 }, thirdLevel(char)),
  Windows: (char) =>
    chord(
      { key: 'Control', code: 'ControlLeft', windowsVirtualKeyCode: 17, modifiers: CTRL },
      { ...ALT_GR, windowsVirtualKeyCode: 18, modifiers: CTRL | ALT },
      { ...thirdLevel(char), modifiers: CTRL | ALT },
    ),
};

const DEAD = { key: 'Dead', code: 'Backquote' };
const COMPOSING = 229;

/** The key of `accent`, and then that of `base`, which together give `text`. */
const WITH_DEAD_KEY = {
  async 'Linux and macOS'(accent, base, text) {
    await chord({ ...DEAD, windowsVirtualKeyCode: COMPOSING });
    await devtools('Input.imeSetComposition', { text: accent, selectionStart: 1, selectionEnd: 1 });
    await chord({ ...keyEvents(base)[0], text: undefined, windowsVirtualKeyCode: COMPOSING });
    await devtools('Input.insertText', { text });
  },
  async Windows(_accent, base, text) {
    await chord({ ...DEAD, windowsVirtualKeyCode: 220 });
    for (const char of text) await chord({ ...keyEvents(base)[0], key: char, text: char });
  },
};

function cursorLine() {
  const [line, character] = cursor();
  return [...lines()[line - 1]].toSpliced(character - 1, 0, '|').join('');
}

describe('other keyboards', () => {
  for (const [system, altGr] of Object.entries(WITH_ALT_GR)) {
    it(`AltGr on ${system} gives its character to f, r, a mark, Insert mode and a search`, async () => {
      const vimrc = ['map <A-q> dd', 'map <C-q> dd', 'map! <A-e> no', 'map! <C-e> no'];
      await start({ text: ['a @ b', 'two'], vimrc });
      for (const [keys, char] of [
        ['f', '@'],
        ['r', '€'],
        ['jA', '€'],
        ['<Esc>0m', '['],
        ['gg`', '['],
        ['~gg/o', '€'],
      ]) {
        await press(keys);
        await altGr(char);
      }
      await press('<CR>x');
      await becomes(lines, ['a € b', 'Tw€']);
    });
  }

  for (const [system, dead] of Object.entries(WITH_DEAD_KEY)) {
    it(`a dead key on ${system} gives its character to f, r, a mark, a mapping and each mode`, async () => {
      await start({ text: ['a ^ b', 'two'], vimrc: ['set notimeout', 'nnoremap ,^ A!<Esc>'] });
      for (const [keys, shown, ...strokes] of [
        ['f', '|a ^ b', '^', ' ', '^'],
        ['mbr', 'a |^ b', '^', 'e', 'ê'],
        // A letter that takes no accent comes after it, in the same text.
        ['j', 'tw|o', '`', 'b', '`b'],
        ['i', 'a |ê b', '^', 'o', 'ô'],
        ['<Esc>,', 'a |ôê b', '^', ' ', '^'],
        ['0vt', 'a| ôê b!', '^', 'e', 'ê'],
        ['U/', '|A Ôê b!', '^', 'e', 'ê'],
      ]) {
        await press(keys);
        await becomes(cursorLine, shown);
        await commands.executeCommand('noop');
        await dead(...strokes);
      }
      await becomes(() => status('line'), '/ê\u258f');
      await becomes(lines, ['A Ôê b!', 'two']);
    });
  }

  it('a cursor that moves while an accent waits adds none of the text to the keys', async () => {
    await start({ text: ['xxxxxx'], vimrc: ['let n = 0 | nnoremap ê <Cmd>let n += 1<CR>'] });
    for (const character of [4, 0]) {
      await devtools('Input.imeSetComposition', { text: '^', selectionStart: 1, selectionEnd: 1 });
      window.activeTextEditor.selection = new Selection(0, character, 0, character);
      await commands.executeCommand('noop');
      await devtools('Input.insertText', { text: 'ê' });
    }
    assert.equal(await echo('getline(1) n'), 'xxxxxx 2');
  });
});
