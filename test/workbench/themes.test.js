const assert = require('node:assert/strict');
const {
  EDITOR,
  becomes,
  configure,
  eventually,
  page,
  press,
  screenshot,
  start,
  status,
} = require('./support/workbench');

const THEMES = {
  'Default Light+': 'vs',
  'Default Dark Modern': 'vs-dark',
  'Default High Contrast Light': 'hc-light',
  'Default High Contrast': 'hc-black',
};

/** For each element, the contrast of its text or its sign with all the backgrounds that lie behind its middle. */
const contrasts = (selector) =>
  page()
    .locator(selector)
    .evaluateAll((elements) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
      const luminance = (colours) => {
        for (const colour of ['#000', ...colours]) Object.assign(context, { fillStyle: colour }).fillRect(0, 0, 1, 1);
        const lights = [...context.getImageData(0, 0, 1, 1).data].map(
          (value) => ((value / 255 + 0.055) / 1.055) ** 2.4,
        );
        return 0.2126 * lights[0] + 0.7152 * lights[1] + 0.0722 * lights[2] + 0.05;
      };
      return elements.map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const holdsMiddle = ({ left, right, top, bottom }) =>
          left < x + width / 2 && x + width / 2 < right && top < y + height / 2 && y + height / 2 < bottom;
        const layers = [];
        for (let each = element; each; each = each.parentElement) layers.unshift(each);
        layers.push(
          ...[...document.querySelectorAll('.view-overlays .cdr')].filter((each) =>
            holdsMiddle(each.getBoundingClientRect()),
          ),
        );
        const { color, backgroundImage } = getComputedStyle(element);
        const svg = atob(/base64,([^"]*)/.exec(backgroundImage)?.[1] ?? '');
        const [box, ink] = [...svg.matchAll(/fill="([^"]*)"/g)].map(([, fill]) => fill);
        const behind = [
          ...layers.map((each) => getComputedStyle(each).backgroundColor),
          ...(box?.[0] === '#' ? [box] : []),
        ];
        const [low, high] = [luminance(behind), luminance([...behind, ink ?? color])].sort((a, b) => a - b);
        return { what: element.textContent || svg.replace(/<[^>]*>/g, ''), ratio: high / low, box };
      });
    });

const PAINTED = '[class*="TextEditorDecorationType"]';
const PARTS = {
  '.statusbar-item[id*="vimwright.statusline"] a': 4,
  [`${EDITOR} .view-lines ${PAINTED}`]: 6,
  [`${EDITOR} .glyph-margin-widgets ${PAINTED}`]: 3,
};

describe("a script's colours", () => {
  it('can be read in every theme, as it is switched', async () => {
    await configure({ 'workbench.colorTheme': 'Default Dark Modern' });
    await start({
      text: ['start', 'yellow navy', 'onYellow onNavy', 'ansi reversed', 'end'],
      vimrc: [
        'set background=dark stl=%1*yellow%2*navy%3*onBlue%=%#Type#type',
        'hi User1 guifg=Yellow | hi User2 guifg=DarkBlue | hi User3 guifg=White guibg=#005fd7',
        'hi Yellow guifg=Yellow | hi Navy guifg=DarkBlue | hi OnYellow guibg=Yellow | hi OnNavy guibg=DarkBlue',
        'hi Ansi ctermfg=0 | hi Reversed gui=reverse guifg=Yellow',
        'exe "hi Gutter guifg=#009900 guibg=" . synIDattr(hlID("SignColumn"), "bg", "gui")',
        'function Show()',
        '  for group in ["Yellow", "Navy", "OnYellow", "OnNavy", "Ansi", "Reversed"]',
        "    call matchadd(group, '\\c\\<' . group)",
        '  endfor',
        '  for [line, group] in [[2, "Yellow"], [3, "Navy"], [4, "Gutter"]]',
        '    call sign_define(group, {"text": group[0], "texthl": group})',
        '    call sign_place(0, "", group, "%", {"lnum": line})',
        '  endfor',
        'endfunction',
      ],
    });
    await press(':call Show()<CR>');
    for (const [theme, kind] of Object.entries(THEMES)) {
      await configure({ 'workbench.colorTheme': theme });
      await page().waitForSelector(`.monaco-workbench.${kind}`);
      await eventually(async () => {
        for (const [selector, count] of Object.entries(PARTS)) {
          const found = await contrasts(selector);
          assert.equal(found.length, count, selector);
          assert.deepEqual([theme, found.filter(({ ratio, box }) => ratio < 3.5 || box?.[0] === '#')], [theme, []]);
        }
      });
      await screenshot(`colours in ${theme}`);
    }
  });

  it("leave the mode to a 'statusline' that names it", async () => {
    await start({ vimrc: ["hi User1 guibg=#dfff00 | set stl=%1*%{mode()=='i'?'INSERT':'N…'}%*\\ %t"] });
    await becomes(() => status('mode'), 'NORMAL');
    await press('i');
    await becomes(() => status('mode'), 'INSERT');
    await becomes(() => status('statusline.left.0'), 'text.txt');
  });
});
