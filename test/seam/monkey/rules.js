// The rules that hold after every move, whatever it was. A move adds what it expects, in the terms of `Outcome`.
const { FORMS } = require('./files');

/**
 * @typedef Outcome
 * @property {string} [rule] The rule that a wrong text breaks. A change in a document that `texts` omits breaks Target.
 * @property {object} [texts] By name: the text that a document must now have, or a test of it.
 * @property {string[]} [saves] The documents that the move may write.
 * @property {RegExp} [mode] Normal mode, with no keys pending, unless it is given.
 * @property {boolean} [mayFail] The move has made VS Code fail, so an error that says so is in order.
 * @property {(view) => void} [also] More checks.
 */

class Broken extends Error {
  constructor(rule, details) {
    super(`${rule} is broken: ${details}`);
    this.rule = rule;
  }
}

function demand(holds, rule, details) {
  if (!holds) throw new Broken(rule, details());
}

const show = JSON.stringify;

/** What has been on the disk, and what the second writer has put there that the user has yet to see. */
class Ledger {
  saved = new Set();
  /** The second writer's lines, by file. */
  unseen = new Map();

  note(view) {
    for (const [name, text] of Object.entries(view.saved)) this.saved.add(name + text);
    for (const [name, lines] of this.unseen)
      if (view.shown.has(name) && lines.every((line) => view.texts[name].includes(line))) this.unseen.delete(name);
  }

  /** What a buffer may hold once it is entered. One whose tab is only marked as changed follows its file. */
  onEntry(name, { texts, saved }) {
    return this.wasSaved(name, texts[name]) ? [texts[name], saved[name]] : [texts[name]];
  }

  wasSaved(name, text) {
    return this.saved.has(name + text);
  }
}

function checkTexts(before, after, { rule = 'Target', texts = {} }, ledger) {
  for (const [name, text] of Object.entries(after.texts)) {
    const wanted = texts[name] ?? before.texts[name];
    if (typeof wanted === 'function' ? wanted(text) : text === wanted) continue;
    // A document with no changes follows its file.
    const isReload = !(name in texts) && text === after.saved[name] && ledger.unseen.has(name);
    if (isReload && ledger.wasSaved(name, wanted)) continue;
    // VS Code may show one that it had kept out of sight before it reads the newer file.
    if (!(name in texts) && !before.shown.has(name) && ledger.unseen.has(name) && ledger.wasSaved(name, text)) continue;
    const expected = typeof wanted === 'string' && name in texts ? `\n  expected ${show(wanted)}` : '';
    const details = `${name}\n  was      ${show(before.texts[name])}\n  is       ${show(text)}${expected}`;
    throw new Broken(name in texts || rule === 'Consent' ? rule : 'Target', details);
  }
}

function checkDisk(before, after, { saves = [] }, ledger, autoSaves) {
  for (const [name, lines] of ledger.unseen) {
    const isKept = lines.every((line) => after.saved[name].includes(line));
    demand(isKept, 'Writers', () => `${name} has lost ${lines}: ${show(after.saved[name])}`);
  }
  for (const [name, saved] of Object.entries(after.saved)) {
    const bytes = after.bytes[name];
    demand(FORMS[name]?.encode(saved) === bytes, 'Bytes', () => `${name} has changed its form: ${show(bytes)}`);
    if (saved !== before.saved[name] && !autoSaves) {
      demand(saves.includes(name), 'Target', () => `${name} was written unasked`);
      demand(saved === after.texts[name], 'Bytes', () => `${name} was written as ${show(saved)}`);
    }
    const text = after.texts[name];
    const isSafe = after.dirty.has(name) || text === saved || (ledger.unseen.has(name) && ledger.wasSaved(name, text));
    demand(isSafe, 'Bytes', () => `${name} looks saved, but ${show(text)} is not on the disk`);
  }
}

function checkKeys({ mode, line, pendingKeys, dialog, focus, texts }, outcome) {
  demand(!dialog, 'Liveness', () => `a dialog has the keys: ${dialog}`);
  demand(outcome.mayFail || !/^E5000/.test(line), 'Liveness', () => line);
  if (outcome.mode) return demand(outcome.mode.test(mode), outcome.rule ?? 'Sight', () => `the mode is ${mode}`);
  demand(/- NORMAL/.test(mode) && !pendingKeys, outcome.rule ?? 'Liveness', () => `it waits: ${mode} ${pendingKeys}`);
  if (!focus) return;
  demand(focus.selection.isEmpty && focus.selectionCount === 1, 'Sight', () => 'Normal mode shows a selection');
  const { line: row, character } = focus.selection.active;
  const isPastEnd = character > 0 && character >= texts[focus.name]?.split('\n')[row]?.length;
  demand(!isPastEnd, 'Sight', () => 'the cursor is past the end of its line');
}

/** Throws the first rule that is broken between two views. */
function checkRules(before, after, outcome, { ledger, autoSaves }) {
  demand(after.faults.length === 0, 'Liveness', () => after.faults[0]);
  checkTexts(before, after, outcome, ledger);
  checkDisk(before, after, outcome, ledger, autoSaves);
  checkKeys(after, outcome);
  outcome.also?.(after);
}

module.exports = { Broken, checkRules, demand, Ledger };
