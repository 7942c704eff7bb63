// Finds, by reading the source, the options that no code consults and the events that no code fires.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { EVENTS } from '../../src/editor/autocommands/events';
import { OPTION_NAMES } from '../../src/options/table';

/** The tables themselves, and the lists that are made here. */
const DEFINITIONS = /^(options\/|editor\/autocommands\/(events|unfired)\.ts)/;
/** What code calls a set of options: `buffer.options`, `local`, `globalsOf(window.options)`, `WindowOptions`. */
const OPTION_SET = /(\boptions|\blocal|[a-z]Options|^globalsOf\(.*\))$/;
/** These get an option by its name, as `options[name]` does. */
const GETTER = /\b(optionCallback|evaluateOption|evaluateSetting|evaluateQuietly|completerOf)\b/;
const GETS_BY_NAME = new RegExp(`${GETTER.source}|\\boptions\\[(?![A-Z])`);
const FIRING_COMMAND = /\bdoauto(?:cmd|all) (?:<nomodeline> )?(\w+)/;
/** Only scripts fire it, by design. */
const FIRED_BY_SCRIPTS = ['User'];

type Usage = Record<'options' | 'events', Set<string>>;

const isOptionSet = (node: ts.Node | undefined) => node !== undefined && OPTION_SET.test(node.getText());
const isOption = (node: ts.Node): node is ts.PropertyAccessExpression =>
  ts.isPropertyAccessExpression(node) && isOptionSet(node.expression);

/** Writing an option is no use of it, and nor is copying it to another. */
function isOnlyStored(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken && isOption(parent.left)
  );
}

/** For `options.wrap`, `{ wrap } = options`, `{ options: { wrap } }` and `{ wrap }: WindowOptions`. */
function optionReadBy(node: ts.Node): string | undefined {
  if (isOption(node)) return isOnlyStored(node) ? undefined : node.name.text;
  if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent)) return undefined;
  const owner = node.parent.parent;
  const source = ts.isBindingElement(owner) ? owner.propertyName : (owner.type ?? owner.initializer);
  return isOptionSet(source) ? (node.propertyName ?? node.name).getText() : undefined;
}

/** A string that is given to a getter, or is one of the choices for a name. */
function mayNameOption({ parent }: ts.Node): boolean {
  if (ts.isCallExpression(parent)) return GETTER.test(parent.expression.getText());
  return ts.isLiteralTypeNode(parent) || ts.isConditionalExpression(parent) || ts.isElementAccessExpression(parent);
}

/** Adds what one file's code reads and fires. The sets also get names that are no option or event. */
export function noteUsage(code: string, { options, events }: Usage): void {
  const getsByName = GETS_BY_NAME.test(code);
  function visit(node: ts.Node): void {
    const option = optionReadBy(node);
    if (option) options.add(option);
    if (ts.isStringLiteralLike(node)) {
      if (getsByName && mayNameOption(node)) options.add(node.text);
      events.add(FIRING_COMMAND.exec(node.text)?.[1] ?? node.text);
    }
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest, true));
}

function moduleOf(comment: string, name: string, names: string[]): string {
  const lines = names
    .sort()
    .join(' ')
    .replace(/(.{1,116})(?: |$)/g, '  $1\n');
  return `// Made from the source by \`npm run generate\`.

/** ${comment} */
export const ${name}: ReadonlySet<string> = new Set(
  \`
${lines}\`.match(/\\w+/g),
);
`;
}

/** The two modules that list them, by their paths. */
export function unusedNames(root: string): Record<string, string> {
  const source = path.join(root, 'src');
  const usage = { options: new Set<string>(), events: new Set(FIRED_BY_SCRIPTS) };
  for (const file of fs.readdirSync(source, { recursive: true, encoding: 'utf8' })) {
    const isCode = file.endsWith('.ts') && !DEFINITIONS.test(file.replaceAll(path.sep, '/'));
    if (isCode) noteUsage(fs.readFileSync(path.join(source, file), 'utf8'), usage);
  }
  return {
    'src/options/unread.ts': moduleOf(
      'No code consults these. They are checked and remembered, so that scripts run.',
      'UNREAD_OPTIONS',
      OPTION_NAMES.filter((name) => !usage.options.has(name)),
    ),
    'src/editor/autocommands/unfired.ts': moduleOf(
      'No code fires these. `:autocmd` and `:doautocmd` still take them.',
      'UNFIRED_EVENTS',
      EVENTS.filter((name) => !usage.events.has(name)),
    ),
  };
}
