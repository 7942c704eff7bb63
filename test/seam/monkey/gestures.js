// What a user does with the mouse, the Explorer and the palette. Each makes one move, and none changes a text.
const { FORMS, NOTEBOOK, PICTURE, WRITABLE } = require('./files');

const MOST_GROUPS = 3;

const placeFor = ({ random }) => ({ editor: random.below(12), row: random.below(12), column: random.below(9) });

function open(monkey, name, options) {
  const show = () => monkey.run('vscode.open', monkey.uriOf(name), options);
  return monkey.move(`open ${name} ${JSON.stringify(options)}`, show);
}

const anyColumn = ({ random, view }) => random.between(1, Math.min(view.groupCount + 1, MOST_GROUPS));

/** Returns the text of the line that was clicked. */
function click(monkey) {
  const place = placeFor(monkey);
  return monkey.move(`click ${Object.values(place)}`, () => monkey.stage.click(place));
}

function drag(monkey) {
  const [from, to] = [placeFor(monkey), placeFor(monkey)];
  return monkey.move(`drag ${Object.values(from)} to ${to.row},${to.column}`, () => monkey.stage.drag(from, to));
}

function peek(monkey) {
  const { focus, random, stage } = monkey;
  const name = random.pick(WRITABLE.filter((other) => other !== focus.name));
  const target = new stage.vscode.Location(monkey.uriOf(name), new stage.vscode.Range(0, 0, 0, 0));
  const from = [monkey.uriOf(focus.name), focus.selection.active];
  return monkey.move(`peek into ${name}`, () => monkey.run('editor.action.peekLocations', ...from, [target], 'peek'));
}

const always = () => true;

const GESTURES = [
  { weight: 10, when: ({ view }) => view.tabs.length > 0, make: click },
  {
    weight: 4,
    when: ({ view }) => view.tabs.length > 1,
    make(monkey) {
      const index = monkey.random.below(monkey.view.tabs.length);
      return monkey.move(`click on tab ${index}`, () => monkey.stage.clickTab(index));
    },
  },
  {
    weight: 4,
    when: always,
    make(monkey) {
      const { random } = monkey;
      const viewColumn = random.percent(25) ? anyColumn(monkey) : undefined;
      return open(monkey, random.pick(Object.keys(FORMS)), { preview: random.percent(50), viewColumn });
    },
  },
  { weight: 1, when: always, make: (monkey) => open(monkey, PICTURE, { viewColumn: anyColumn(monkey) }) },
  { weight: 1, when: always, make: (monkey) => open(monkey, NOTEBOOK, {}) },
  {
    weight: 1,
    when: always,
    make(monkey) {
      const right = monkey.random.pick(WRITABLE);
      const left = monkey.random.pick(Object.keys(FORMS).filter((name) => name !== right));
      return monkey.move(`diff ${left} ${right}`, () =>
        monkey.run('vscode.diff', monkey.uriOf(left), monkey.uriOf(right)),
      );
    },
  },
  {
    weight: 2,
    when: ({ focus }) => focus?.isOwnTab && focus.name,
    make: peek,
  },
  {
    weight: 1,
    when: ({ focus, view }) => focus?.isOwnTab && view.groupCount < MOST_GROUPS,
    make(monkey) {
      const side = monkey.random.word('Right Down');
      return monkey.move(`split ${side}`, () => monkey.run(`workbench.action.splitEditor${side}`));
    },
  },
  {
    weight: 4,
    when: ({ view }) =>
      view.tabs.length > 1 && ![...view.dirty].some((name) => view.activeTab?.includes(name.split('#')[0])),
    make: (monkey) => monkey.move('close the tab', () => monkey.run('workbench.action.closeActiveEditor')),
  },
];

/** Makes one of the gestures that suit the moment. */
const gesture = (monkey) => monkey.random.weighted(GESTURES.filter(({ when }) => when(monkey))).make(monkey);

module.exports = { click, drag, gesture, MOST_GROUPS, open, peek };
