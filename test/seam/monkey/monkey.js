// A user who does things at random, on the simulation or in real VS Code, and checks the rules after each.
//
// A scene is a fresh start and a row of steps, and a step is a few moves that belong together. A move is one command
// of keys, one gesture or one act of another program. Each step has a seed of its own, so a scene can be played again
// with only some of them.
const { Random } = require('../random');
const { FILES } = require('./files');
const { Broken, checkRules, Ledger } = require('./rules');
const { describeView, takeView } = require('./view');
const { rehearse, ...transparency } = require('./moves/transparency');

const STEPS = Object.entries({
  ...require('./moves/editing'),
  ...require('./moves/consent'),
  ...require('./moves/windows'),
  ...require('./moves/saving'),
  ...require('./moves/mishaps'),
  ...transparency,
}).map(([name, step]) => ({ name, ...step }));

/** Scenes take turns to make a few kinds of step often, so that those meet each other. */
const THEMES = [
  [],
  ['typeAndGoElsewhere', 'foreignEdit', 'goElsewhereAndType'],
  ['editInPeek', 'cutOff'],
  ['secondWriter', 'writeOverSecondWriter', 'editMany', 'awkwardFile', 'failingRequest', 'unansweredRequest'],
  ['foldByKeys', 'foldByCommand', 'editLines'],
].map((names) => STEPS.map((step) => ({ ...step, weight: step.weight * (names.includes(step.name) ? 3 : 1) })));

/** For the step that compares: a token, the last line under the cursor, and the length of the text. */
const SAY = `com -nargs=1 Say ec <lt>q-args> max([foldclosedend('.'),line('.')]) strchars(join(getline(1,'$')))`;

const TRACE_LINES = 30;
const AUTO_SAVE = { 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 200 };

class Monkey {
  ledger = new Ledger();
  trace = [];
  moves = 0;
  tokens = 0;

  constructor(stage, seed, onMove) {
    Object.assign(this, { stage, onMove, autoSaves: seed % 2 === 0, random: new Random(seed) });
    this.steps = THEMES[seed % THEMES.length];
  }

  /** The editor with the focus, its text and its lines, as they were after the last move. */
  get focus() {
    return this.view.focus;
  }

  get text() {
    return this.view.texts[this.focus.name];
  }

  get lines() {
    return this.text.replace(/\n$/, '').split('\n');
  }

  /** A word that no document has. If its letters stray into Normal mode, they make a change that shows. */
  token() {
    const token = `x${++this.tokens}x`;
    // Edits can join the pieces of earlier ones into it.
    return Object.values(this.view?.texts ?? {}).some((text) => text.includes(token)) ? this.token() : token;
  }

  uriOf(name) {
    return this.stage.vscode.Uri.file(this.stage.pathOf(name));
  }

  /** Makes a move, and doesn't wait for what comes of it. */
  move(description, make) {
    this.moves++;
    this.onMove?.();
    this.stage.log?.(`MOVE ${description}`);
    this.trace.push(`  ${description}`);
    return make();
  }

  press(keys) {
    return this.move(keys, () => this.stage.press(keys));
  }

  run(command, ...args) {
    return this.stage.vscode.commands.executeCommand(command, ...args);
  }

  /** Lets things come to rest, and then holds them to the rules. Returns the new view. */
  async expect(outcome = {}) {
    const { stage, view: before } = this;
    for (const isPatient = stage.patience(); ;) {
      await stage.settle();
      // Auto save may be halfway through a notebook's file.
      const after = await takeView(stage).catch(async (error) => {
        if (error.name !== 'SyntaxError' || !(await isPatient())) throw error;
      });
      if (!after) continue;
      try {
        checkRules(before, after, outcome, this);
      } catch (error) {
        if (error instanceof Broken && (await isPatient())) continue;
        this.trace.push(`      ${describeView(after)}`);
        throw error;
      }
      this.ledger.note(after);
      this.trace.push(`      ${describeView(after)}`);
      return (this.view = after);
    }
  }

  async type(keys, outcome) {
    await this.press(keys);
    return this.expect(outcome);
  }

  /** The outcome in which the document with the focus becomes `wanted`, unless it is read-only. */
  becomes(wanted, rule = 'Sight') {
    const { text, focus } = this;
    const isWanted = (now) => (typeof wanted === 'string' ? now === wanted : wanted(now));
    const expected = focus.isWritable ? wanted : (now) => now === text || (focus.isWritable !== false && isWanted(now));
    return { rule, texts: { [focus.name]: expected } };
  }

  async begin() {
    const { stage, autoSaves } = this;
    const settings = { 'files.readonlyInclude': { '**/locked.txt': true }, ...(autoSaves && AUTO_SAVE) };
    await stage.begin({ files: FILES, settings });
    this.rehearsals = await rehearse(this);
    await stage.startVim();
    await stage.press(`:cd ${stage.pathOf('')}<CR>:${SAY}<CR>`);
    this.view = await takeView(stage);
    await this.expect();
  }

  async step(seed) {
    const { stage, random } = this;
    random.reseed(seed);
    stage.reseed?.(seed);
    const { name, play } = random.weighted(this.steps.filter(({ when }) => when(this)));
    this.trace.push(name);
    await play(this);
    if (await stage.linger?.()) await this.expect();
    return name;
  }
}

/**
 * Plays the scene of `seed` until it has made `moves`, or only the steps of it that `only` lists. Auto save is on for
 * even seeds. Returns how many moves and steps of each kind it made, and a `failure` if a rule broke.
 */
exports.playMonkey = async (stage, { seed, moves, only, onMove }) => {
  const monkey = new Monkey(stage, seed, onMove);
  const [played, kinds] = [[], {}];
  try {
    await monkey.begin();
    for (let index = 0; only ? index < only.length : monkey.moves < moves; index++) {
      played.push(only?.[index] ?? index);
      const name = await monkey.step(seed * 1009 + played.at(-1));
      kinds[name] = (kinds[name] ?? 0) + 1;
    }
    return { moves: monkey.moves, kinds };
  } catch (error) {
    const cause = error instanceof Broken ? error.message : error.stack;
    const report = `${monkey.trace.slice(-TRACE_LINES).join('\n')}\n${cause}\nSEAM_SEED=${seed} SEAM_STEPS=${played}`;
    const step = monkey.trace.findLast((line) => !line.startsWith(' '));
    return { moves: monkey.moves, kinds, failure: { rule: error.rule, step, played, report } };
  }
};

exports.STEPS = STEPS;
