// Consent: a command that is cut off does nothing, then or later.
const { click, gesture } = require('../gestures');
const { demand } = require('../rules');

const HALF_TYPED = 'd c 2d d2 "a g gU r dt ci > z Z <C-w> :%s/e/ :g/e/d :1d :w! :q! d/e /e :%s/e/<C-r> :%s/e//gc<CR>';

const hasFocus = ({ focus }) => focus !== undefined;
const editorOf = ({ focus, layout }) => `${layout} ${focus.name}`;
const cursorOf = ({ focus }) => JSON.stringify(focus?.selection.active);
const ANY_MODE = { rule: 'Consent', mode: /./ };

exports.cutOff = {
  weight: 8,
  when: hasFocus,
  async play(monkey) {
    const { random } = monkey;
    await monkey.press(random.word(HALF_TYPED));
    const isAwaited = random.percent(60);
    const before = isAwaited ? await monkey.expect(ANY_MODE) : monkey.view;
    const clicks = random.percent(50);
    await (clicks ? click(monkey) : gesture(monkey));
    const after = await monkey.expect(ANY_MODE);
    // A gesture that leaves everything as it was, such as a click on the cursor, is none that an extension hears of.
    const hasMoved = clicks && isAwaited && cursorOf(after) !== cursorOf(before);
    const isElsewhere = after.focus
      ? hasMoved || editorOf(after) !== editorOf(before)
      : after.activeTab !== before.activeTab;
    if (isElsewhere) return monkey.expect({ rule: 'Consent' });
    if (!after.focus)
      await monkey.move('focus the editor', () => monkey.run('workbench.action.focusActiveEditorGroup'));
    await monkey.type('<Esc><Esc>', { rule: 'Consent' });
  },
};

exports.giveUp = {
  weight: 2,
  when: hasFocus,
  async play(monkey) {
    await monkey.type(`${monkey.random.word(HALF_TYPED)}${monkey.random.word('<Esc><Esc> <C-c><C-c>')}`, {
      rule: 'Consent',
    });
  },
};

exports.pasteInCommandLine = {
  weight: 2,
  when: hasFocus,
  async play(monkey) {
    const { random, stage } = monkey;
    const token = monkey.token();
    await stage.copy(token);
    await monkey.type(random.word('/ :%s/ d?'), { rule: 'Consent', mode: /COMMAND/ });
    const also = ({ line }) => demand(line.includes(token), 'Consent', () => `the command line is ${line}`);
    await monkey.type(random.word('<S-Insert> <C-S-v>'), { rule: 'Consent', mode: /COMMAND/, also });
    await monkey.type('<Esc>', { rule: 'Consent' });
  },
};
