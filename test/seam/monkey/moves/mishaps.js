// Liveness: VS Code fails, never answers, or closes documents. Only the simulation can be made to.
const { WRITABLE } = require('../files');
const { demand } = require('../rules');

const FALLIBLE =
  /^(edit|applyEdit|save|open|show|close|stat|readFile|\w+Clipboard|default:type|.*(revert|EditorLayout))$/;

const canHaveMishap = ({ stage, focus, ledger }) =>
  stage.mishaps && focus?.isOwnTab && focus.isWritable && !ledger.unseen.has(focus.name);

/** Types an edit and a command that needs VS Code, one of whose requests goes wrong. */
async function suffer(monkey, outcome, escape) {
  const { stage, random, text, focus } = monkey;
  const [token, spared] = [monkey.token(), random.below(8)];
  const typed = monkey.becomes((now) => now !== text && now.replace(token, '') === text, 'Liveness');
  const command = random.pick([':w<CR>', ':reg +<CR>', '"+yl', `:hide e ${random.pick(WRITABLE)}<CR>`, 'hl']);
  const edit = `:exe 'normal! zvA${token}'<CR>`;
  const isEditAtRisk = outcome === 'fails';
  if (!isEditAtRisk) await monkey.type(edit, typed);
  monkey.move(`request ${spared} ${outcome}`, () =>
    stage.mishaps.arm(outcome, FALLIBLE, isEditAtRisk ? spared : spared % 3),
  );
  await monkey.press((isEditAtRisk ? random.pick([edit, `A${token}<Esc>`]) : '') + command);
  await stage.settle();
  stage.mishaps.disarm();
  await monkey.type(escape, { ...(isEditAtRisk && typed), saves: [focus.name], mayFail: true });
  await answers(monkey);
}

async function answers(monkey) {
  if (!monkey.focus) return;
  const token = monkey.token();
  const also = ({ line }) => demand(line.endsWith(token), 'Liveness', () => `the keys are dead: ${line}`);
  await monkey.type(`:ec'${token}'<CR>`, { also, mayFail: true });
}

exports.failingRequest = { weight: 2, when: canHaveMishap, play: (monkey) => suffer(monkey, 'fails', '<Esc>') };

exports.unansweredRequest = { weight: 1, when: canHaveMishap, play: (monkey) => suffer(monkey, 'hangs', '<C-c>') };

exports.closeHiddenDocuments = {
  weight: 1,
  when: ({ stage }) => stage.mishaps,
  async play(monkey) {
    await monkey.move('VS Code closes the documents that have no tab', () =>
      monkey.stage.mishaps.closeHiddenDocuments(),
    );
    await monkey.expect();
  },
};
