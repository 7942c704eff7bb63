// The assert_ functions. Each gives 0 if it holds; otherwise it adds a line to `v:errors` and gives 1.
import { absolutePath } from '../../files/paths';
import { testString } from '../../navigation/search/patterns';
import type { Editor } from '../../editor/editor';
import type { ReportedProblem } from '../../editor/scripting/messages';
import { builtin } from '../../script/builtin';
import { any, optional, string } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { Interrupt, VimError, vimError } from '../../text/errors';
import { splitCodePoints } from '../../text/utf8';
import { equals } from '../../values/compare';
import { asFloat, asString } from '../../values/convert';
import { display, show } from '../../values/show';
import { Dict, FALSE, Float, isNumber, List, TRUE, type Value } from '../../values/value';

const LONGEST_RUN = 20;
const ESCAPES: Record<string, string | undefined> = {
  '\b': 'b',
  '\x1b': 'e',
  '\f': 'f',
  '\n': 'n',
  '\t': 't',
  '\r': 'r',
  '\\': '\\',
};

const escaped = (text: Bytes): Bytes =>
  text.replace(
    /[\0-\x1f\x7f\\]/g,
    (char) => `\\${ESCAPES[char] ?? `x${char.charCodeAt(0).toString(16).padStart(2, '0')}`}`,
  );

/** As `string()` gives it, with control characters escaped and long runs of one character counted. */
const readable = (value: Value): Bytes => shortened(show(value));

function shortened(original: Bytes): Bytes {
  const chars = splitCodePoints(original);
  let text = '';
  for (let start = 0, end = 0; start < chars.length; start = end) {
    while (chars[end] === chars[start]) end++;
    const char = escaped(chars[start]);
    text += end - start > LONGEST_RUN ? `\\[${char} occurs ${end - start} times]` : char.repeat(end - start);
  }
  return text;
}

function record({ messages, variables }: Editor, text: Bytes, message?: Value): 1 {
  const location = messages.locate();
  const place = location ? `${location.context}${location.line > 0 ? ` line ${location.line}` : ''}: ` : '';
  const errors = variables.get('errors') as List;
  errors.items.push(place + (message === undefined || message === '' ? '' : `${display(message)}: `) + text);
  return 1;
}

/** Of two Dicts, only the entries that differ are shown, in the same order. */
function difference(expected: Value, actual: Value): Bytes {
  if (!(expected instanceof Dict && actual instanceof Dict))
    return `Expected ${readable(expected)} but got ${readable(actual)}`;
  const own = (dict: Dict, other: Dict) =>
    new Dict(
      new Map(
        [...dict.entries]
          .filter(([key, item]) => !other.entries.has(key) || !equals(item, other.entries.get(key)!))
          .sort(([a], [b]) => (a < b ? -1 : 1)),
      ),
    );
  const missing = own(expected, actual);
  const same = expected.entries.size - missing.entries.size;
  const omitted = same === 0 ? '' : ` - ${same} equal item${same === 1 ? '' : 's'} omitted`;
  return `Expected ${readable(missing)} but got ${readable(own(actual, expected))}${omitted}`;
}

const message = optional(any('msg'));
const textMessage = optional(any('msg', 'string'));

export const equality = [
  builtin({
    name: 'assert_equal',
    summary: 'Asserts that two values are equal, with no conversion.',
    params: [any('expected'), any('actual'), message],
    returns: 'flag',
    methodBase: 2,
    run: (editor, expected, actual, note) =>
      equals(expected, actual) ? 0 : record(editor, difference(expected, actual), note),
  }),
  builtin({
    name: 'assert_notequal',
    summary: 'Asserts that two values differ.',
    params: [any('expected'), any('actual'), message],
    returns: 'flag',
    methodBase: 2,
    run: (editor, expected, actual, note) =>
      equals(expected, actual) ? record(editor, `Expected not equal to ${readable(expected)}`, note) : 0,
  }),
];

export const truth = [true, false].map((wanted) =>
  builtin({
    name: `assert_${wanted}`,
    summary: `Asserts that {actual} is v:${wanted} or ${wanted ? 'a Number other than 0' : 'the Number 0'}.`,
    params: [any('actual'), message],
    returns: 'flag',
    run(editor, actual, note) {
      if (isNumber(actual) ? (actual !== 0) === wanted : actual === (wanted ? TRUE : FALSE)) return 0;
      return record(editor, `Expected ${wanted ? 'True' : 'False'} but got ${readable(actual)}`, note);
    },
  }),
);

const matches = (editor: Editor, pattern: Value, text: Bytes): boolean =>
  testString(editor, asString(pattern), text, { ignoreCase: false });

export const matching = [true, false].map((wanted) =>
  builtin({
    name: wanted ? 'assert_match' : 'assert_notmatch',
    summary: `Asserts that {pattern} ${wanted ? 'matches' : "doesn't match"} {actual}.`,
    params: [any('pattern', 'string'), any('actual', 'string'), textMessage],
    returns: 'flag',
    methodBase: 2,
    run(editor, pattern, actual, note) {
      if (matches(editor, pattern, asString(actual)) === wanted) return 0;
      return record(editor, `Pattern ${readable(pattern)} does ${wanted ? 'not ' : ''}match ${readable(actual)}`, note);
    },
  }),
);

export const inRange = builtin({
  name: 'assert_inrange',
  summary: 'Asserts that {actual} lies from {lower} to {upper}.',
  params: [any('lower', 'number|float'), any('upper', 'number|float'), any('actual', 'number|float'), textMessage],
  returns: 'flag',
  methodBase: 3,
  run(editor, lower, upper, actual, note) {
    const values = [lower, upper, actual];
    const wrong = values.findIndex((value) => !isNumber(value) && !(value instanceof Float));
    if (wrong >= 0) throw vimError('E1219', wrong + 1);
    if (note !== undefined && typeof note !== 'string') throw vimError('E1174', 4);
    const [least, most, value] = values.map(asFloat);
    if (value >= least && value <= most) return 0;
    const shown = (bound: Value) => show(values.every(isNumber) ? bound : new Float(asFloat(bound)));
    return record(editor, `Expected range ${shown(lower)} - ${shown(upper)}, but got ${show(actual)}`, note);
  },
});

export const report = builtin({
  name: 'assert_report',
  summary: 'Adds {msg} to `v:errors`.',
  params: [string('msg')],
  returns: 'flag',
  run: (editor, text) => record(editor, text),
});

export const exception = builtin({
  name: 'assert_exception',
  summary: 'Asserts that `v:exception` contains {error}.',
  params: [string('error'), textMessage],
  returns: 'flag',
  run(editor, error, note) {
    const caught = asString(editor.variables.get('exception'));
    if (caught === '') return record(editor, 'v:exception is not set');
    return caught.includes(error) ? 0 : record(editor, difference(error, caught), note);
  },
});

export const beeping = [true, false].map((wanted) =>
  builtin({
    name: wanted ? 'assert_beeps' : 'assert_nobeep',
    summary: `Asserts that running {cmd} ${wanted ? 'rings' : "doesn't ring"} the bell.`,
    params: [string('cmd')],
    returns: 'flag',
    run(editor, command) {
      const { messages } = editor;
      const { beepCount, errorSilence } = messages;
      messages.errorSilence = 0;
      try {
        const hasRung =
          messages.collectErrors(() => editor.commands.run(command)).length > 0 || messages.beepCount > beepCount;
        return hasRung === wanted ? 0 : record(editor, `command did ${wanted ? 'not ' : ''}beep: ${command}`);
      } finally {
        messages.errorSilence = errorSilence;
      }
    },
  }),
);

/** A String must be part of the first error. A List has a pattern for the first error, and may have one for the last. */
function wrongError(editor: Editor, expected: Value, problems: readonly ReportedProblem[]): Bytes | undefined {
  const [first, last] = [problems[0].message, problems.at(-1)!.message];
  if (typeof expected === 'string') return first.includes(expected) ? undefined : difference(expected, first);
  if (!(expected instanceof List) || expected.items.length < 1 || expected.items.length > 2)
    throw expected instanceof List ? vimError('E856') : vimError('E1222', 2);
  const index = expected.items.findIndex(
    (pattern, position) => !matches(editor, pattern, position === 0 ? first : last),
  );
  return index < 0 ? undefined : difference(expected.items[index], index === 0 ? first : last);
}

function wrongPlace(editor: Editor, { location }: ReportedProblem, line?: Value, context?: Value): Bytes | undefined {
  if (line === undefined) return undefined;
  if (!isNumber(line)) throw vimError('E1210', 4);
  if (context !== undefined && typeof context !== 'string') throw vimError('E1174', 5);
  if (line >= 0 && line !== (location?.line ?? 0)) return difference(line, location?.line ?? 0);
  if (context === undefined) return undefined;
  return matches(editor, context, location?.name ?? '') ? undefined : difference(context, location?.name ?? '');
}

function runCatchingInterrupt({ commands, messages }: Editor, command: Bytes): void {
  try {
    commands.run(command);
  } catch (thrown) {
    if (!(thrown instanceof Interrupt)) throw thrown;
    messages.report(new VimError('Interrupted'));
  }
}

export const fails = builtin({
  name: 'assert_fails',
  summary: 'Asserts that running {cmd} gives an error, which can be checked by its text, line and context.',
  params: [
    string('cmd', 'string|number'),
    optional(any('error', 'string|list')),
    message,
    optional(any('lnum', 'number')),
    optional(any('context', 'string')),
  ],
  returns: 'flag',
  run(editor, command, expected, note, line, context) {
    const { messages, variables } = editor;
    const problems = messages.collectErrors(() => runCatchingInterrupt(editor, command));
    variables.set('errmsg', '');
    const subject = expected !== undefined && note !== undefined ? display(note) : command;
    if (problems.length === 0) return record(editor, `command did not fail: ${subject}`);
    const wrong =
      expected !== undefined &&
      (wrongError(editor, expected, problems) ?? wrongPlace(editor, problems[0], line, context));
    return wrong ? record(editor, `${wrong}: ${subject}`, note) : 0;
  },
});

function fileDifference(first: Bytes, second: Bytes): Bytes {
  let index = 0;
  while (first[index] === second[index]) index++;
  if (index >= first.length || index >= second.length)
    return `${index >= first.length ? 'first' : 'second'} file is shorter`;
  const lines = first.slice(0, index).split('\n');
  // Of a long line the start is left out, a hundred bytes at a time.
  const line = lines.at(-1)!;
  const shared = line.slice(Math.max(Math.floor((line.length - 98) / 100), 0) * 100);
  return `difference at byte ${index}, line ${lines.length} after "${shared}${first[index]}" vs "${shared}${second[index]}"`;
}

export const equalFiles = builtin({
  name: 'assert_equalfile',
  summary: 'Asserts that two files hold the same bytes.',
  params: [string('fname-one'), string('fname-two'), textMessage],
  returns: 'flag',
  run(editor, firstName, secondName, note) {
    const [first, second] = [firstName, secondName].map((name) => editor.host.files.read(absolutePath(editor, name)));
    if (first === undefined || second === undefined) {
      return record(editor, vimError('E485', first === undefined ? firstName : secondName).message, note);
    }
    return first === second ? 0 : record(editor, fileDifference(first, second), note);
  },
});
