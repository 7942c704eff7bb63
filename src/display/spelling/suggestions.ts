// Suggestions from the sources that 'spellsuggest' lists.
import type { Editor } from '../../editor/editor';
import { evaluateSetting, quietly } from '../../editor/scripting/option-expression';
import { absolutePath, splitPathList } from '../../files/paths';
import { asStore } from '../../options/values';
import type { Checker } from '../../spelling/checker';
import { withCase } from '../../spelling/letters';
import { Cost } from '../../spelling/suggest/costs';
import { byRank, type Suggestion, WantedCase } from '../../spelling/suggest/ranking';
import { fitsText, type Request, suggest } from '../../spelling/suggest/suggest';
import type { Bytes } from '../../text/bytes';
import { foldCase } from '../../text/case';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { asInteger, asString } from '../../values/convert';
import { List } from '../../values/value';

const USUAL_MILLISECONDS = 5000;

function fromFile(editor: Editor, { letters }: Checker, name: Bytes, request: Request): Suggestion[] {
  const text = editor.host.files.read(absolutePath(editor, name));
  if (text === undefined) throw vimError('E484', name);
  const bad = request.text.slice(0, request.length);
  const { traits } = new WantedCase(letters, bad, request.needsCapital);
  return [...text.matchAll(/^([^/\n]*)\/([^\0-\x1f]*)/gm)]
    .filter(([, from]) => foldCase(from) === foldCase(bad))
    .map(([, , to]) => ({
      word: letters.caseOf(to) ? to : withCase(to, traits),
      length: bad.length,
      cost: Cost.FromFile,
      soundCost: 0,
    }));
}

function fromExpression(editor: Editor, expression: Bytes, { text, length }: Request): Suggestion[] {
  const { options } = editor;
  const evaluate = () => evaluateSetting(editor, asStore(options), 'spellsuggest', expression);
  const withWord = () => editor.variables.with({ val: text.slice(0, length) }, evaluate);
  const result = options.verbose > 0 ? withWord() : quietly(editor, withWord);
  return (result instanceof List ? result.items : [])
    .flatMap((item) => (item instanceof List && item.items.length >= 2 ? [item.items] : []))
    .map(([word, cost]) => ({ word: asString(word), length, cost: asInteger(cost), soundCost: 0 }))
    .filter(({ cost }) => cost >= 0);
}

/** The best first. A request with no length is for the word that its text starts with. */
export function findSuggestions(editor: Editor, checker: Checker, asked: Request): Suggestion[] {
  const { host, options } = editor;
  const request = { ...asked, length: asked.length || checker.wordAt(asked.text, 0).end };
  const lists: Suggestion[][] = [];
  let milliseconds = USUAL_MILLISECONDS;
  if (request.text === '') return [];
  for (const item of splitPathList(options.spellsuggest)) {
    const [, kind, argument] = /^([a-z]*):?(.*)/.exec(item)!;
    const deadline = milliseconds < 0 ? Infinity : host.now() + milliseconds;
    const isOverdue = () => (checkInterrupt(host.interrupt), host.now() > deadline);
    if (kind === 'timeout') milliseconds = Number(argument);
    else if (kind === 'expr') lists.push(fromExpression(editor, argument, request));
    else if (kind === 'file')
      lists.push(fromFile(editor, checker, argument, request).filter((each) => fitsText(checker, request.text, each)));
    else if (kind === 'best' || kind === 'double' || kind === 'fast')
      lists.push(suggest(checker, request, kind, isOverdue));
  }
  const isOrdered = lists.length === 1 && options.spellsuggest.includes('double');
  const all = isOrdered ? lists[0] : lists.flat().sort(byRank);
  return all.filter(({ word }, at) => all.findIndex((other) => other.word === word) === at).slice(0, request.count);
}
