// The thread that answers questions about Vimscript.
import { type AssistantHost, type Declaration, type Description, ScriptAssistant } from '../../face';
import type { Channel } from '../../platform/channel-protocol';
import { toBytes, toUnicode } from '../../text/bytes';
import type { Position } from '../../text/position';
import type { Answer, OutlineItem, Question, Questions, ScriptSource } from '../protocol/authoring';
import type { Point } from '../protocol/documents';

const linesOf = (text: string) => text.split(/\r?\n/);
const scriptOf = ({ text, path }: ScriptSource) => ({ lines: linesOf(toBytes(text)), path: toBytes(path) });

const positionOf = ({ text }: ScriptSource, { line, character }: Point): Position => ({
  line: line + 1,
  col: toBytes(linesOf(text)[line].slice(0, character)).length,
});

const shown = ({ heading, text, helpTag }: Partial<Description>) => ({
  heading: heading && toUnicode(heading),
  text: text && toUnicode(text),
  helpTag: helpTag && toUnicode(helpTag),
});

/** A function's own variables would only crowd it. */
const outlineOf = (declarations: readonly Declaration[], isTop = true): OutlineItem[] =>
  declarations
    .filter(({ kind }) => kind !== 'variable' || isTop)
    .map(({ kind, name, first, last, children }) => ({
      kind,
      name: toUnicode(name),
      first: first - 1,
      last: last - 1,
      children: outlineOf(children, false),
    }));

const answersOf = (assistant: ScriptAssistant): Questions => ({
  mistakes: (script) =>
    assistant
      .survey(scriptOf(script).lines)
      .mistakes.map(({ line, message }) => ({ line: line - 1, message: toUnicode(message) })),
  outline: (script) => outlineOf(assistant.survey(scriptOf(script).lines).declarations),
  suggest(script, at) {
    const found = assistant.suggest(scriptOf(script), positionOf(script, at));
    const items = found?.items.map((item) => ({ word: toUnicode(item.word), kind: item.kind, ...shown(item) })) ?? [];
    return found && { ...found, typed: toUnicode(found.typed), items };
  },
  describe(script, at) {
    const found = assistant.describe(scriptOf(script), positionOf(script, at));
    return found && shown(found);
  },
  define(script, at) {
    const found = assistant.define(scriptOf(script), positionOf(script, at));
    if (!found) return undefined;
    const { first, name } = found.declaration;
    const character = toUnicode(found.lines[first - 1]).indexOf(` ${toUnicode(name)}`) + 1;
    return { path: toUnicode(found.path), line: first - 1, character };
  },
});

type Connection = Pick<Channel<unknown, unknown>, 'post' | 'receive'> & { readonly host: AssistantHost };

export function answerQuestions(channel: Connection): never {
  const answers = answersOf(new ScriptAssistant(channel.host));
  const post = (answer: Answer) => channel.post(answer);
  for (;;) {
    const item = channel.receive(Infinity);
    if (item?.kind !== 'message') continue;
    const { name, args } = item.message as Question;
    try {
      post({ value: (answers[name] as (...args: unknown[]) => unknown)(...args) });
    } catch (error) {
      post({ error: error instanceof Error ? (error.stack ?? error.message) : String(error) });
    }
  }
}
