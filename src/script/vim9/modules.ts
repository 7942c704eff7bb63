// `:vim9script`, `:import` and `:export` (:help vim9-import).
import { findInRuntimePath } from '../../files/glob';
import { fullPath, statusOf } from '../../files/paths';
import { isBlank } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { findPackages, joinPathList } from '../../workspace/runtime/packages';
import { NEXT, type Script, VIM9 } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import { scriptFor, VIM_COMPATIBILITY } from '../runtime/scripts';
import { failing, languageCommand } from '../statements/statement';
import type { Vim9Compiler } from './compiler';
import { DefFunction } from './def';
import { refusing } from './forms';
import { clashInScript } from './names';

/** Takes from a script all that it has declared and defined. */
export function clearScript(interpreter: Interpreter, script: Script): void {
  const { functions } = interpreter;
  for (const declaration of script.top.declarations.values()) declaration.value = undefined;
  for (const [name, defined] of functions) {
    const isOwn =
      name.startsWith(`<SNR>${script.number}_`) ||
      (script.autoloadPrefix &&
        name.startsWith(script.autoloadPrefix) &&
        !name.includes('#', script.autoloadPrefix.length));
    if (!isOwn || defined.running) continue;
    if (defined instanceof DefFunction) defined.isReplaced = true;
    functions.delete(name);
  }
  interpreter.functionsVersion++;
  for (const table of [script.top.declarations, script.imports, script.exportedFunctions, script.variables.entries])
    table.clear();
}

function noteAutoloadPrefix({ autoloadScripts }: Interpreter, script: Script): void {
  const within = /.*\/autoload\/(.+)\.vim$/.exec(script.path.replaceAll('\\', '/'))?.[1];
  if (!within) return;
  script.autoloadPrefix = `${within.replaceAll('/', '#')}#`;
  autoloadScripts.set(script.autoloadPrefix, script);
}

export const vim9ScriptCommand = languageCommand({
  names: ['vim9s[cript]'],
  summary: 'Read the rest of the file as Vim9 script. Unless `noclear` follows, forget what it declared the last time.',
  ends: 'bar',
  compile(parser, head) {
    const { interpreter } = parser;
    const { options } = interpreter.editor;
    const { text, end } = parser.readArgument(head);
    const words = text.replace(/(^|[ \t])#.*/, '').match(/[^ \t]+/g) ?? [];
    if ((parser.compiler as Partial<Vim9Compiler>).scope) throw vimError('E1038');
    parser.endAt(end);
    return ({ details, script }) => {
      if (!details?.lines || !script) throw vimError('E1038');
      if (details.hasBegun) throw vimError('E1039');
      if (words.some((word) => word !== 'noclear')) throw vimError('E475', text);
      if (words.length > 1) throw vimError('E983', 'noclear');
      if (words.length === 0 && !details.keepsDeclarations) clearScript(interpreter, script);
      script.version = VIM9;
      noteAutoloadPrefix(interpreter, script);
      details.cpoptions = options.cpoptions;
      options.cpoptions = VIM_COMPATIBILITY;
      return NEXT;
    };
  },
});

function findImport({ editor }: Interpreter, importer: Script, name: Bytes, isLazy: boolean): Bytes | undefined {
  if (/^(\.|\/|[A-Za-z]:[\\/])/.test(name)) {
    const path = fullPath(editor, name[0] === '.' ? importer.path.replace(/[^\\/]*$/, '') + name : name);
    return statusOf(editor, path)?.kind === 'file' ? path : undefined;
  }
  const pattern = `${isLazy ? 'autoload' : 'import'}/${name}`;
  const find = (list?: Bytes) =>
    findInRuntimePath(editor, pattern, { list }).find((path) => isLazy || !/[\\/]after[\\/]import[\\/]/.test(path));
  const found = find() ?? find(joinPathList(findPackages(editor, 'start')));
  return found && fullPath(editor, found);
}

function nameForImport(path: Bytes): Bytes {
  const file = path.replace(/.*[\\/]/, '');
  if (!file.endsWith('.vim')) throw vimError('E1257', file);
  if (file === '.vim') throw vimError('E1261');
  return file.slice(0, -'.vim'.length);
}

function importScript(
  interpreter: Interpreter,
  importer: Script,
  name: Bytes,
  alias: Bytes | undefined,
  isLazy: boolean,
): void {
  const { editor, messages } = interpreter;
  const path = findImport(interpreter, importer, name, isLazy);
  if (path === undefined) throw isLazy && /^[./]/.test(name) ? vimError('E282', name) : vimError('E1053', name);
  const script = scriptFor(interpreter, editor.host.files.realPath(path) ?? path, path);
  if (script === importer) throw vimError('E1088');
  if (script.sourcing === 0 && isLazy && !interpreter.overrides.autoload) {
    script.isPending = true;
    noteAutoloadPrefix(interpreter, script);
  } else if (script.sourcing === 0) {
    const { errorCount } = messages;
    editor.commands.source(path);
    messages.bringFailureBack(messages.errorCount !== errorCount);
  }
  const { imports, sourcing } = importer;
  if ([...imports.values()].some((other) => other.script === script && other.sourcing === sourcing))
    throw vimError('E1262', name);
  const local = alias ?? nameForImport(name);
  const clash = clashInScript(interpreter, importer, importer.block, local);
  if (clash) throw vimError(clash === 'variable' ? 'E1054' : 'E1073', local);
  imports.set(local, { script, sourcing });
}

export const importCommand = languageCommand({
  names: ['imp[ort]'],
  summary:
    'Make what a script exports available as `name.Item`; with `autoload`, load it only when that is first used.',
  completes: 'expression',
  compile(parser, head) {
    const { interpreter } = parser;
    if ((parser.compiler as Partial<Vim9Compiler>).scope) throw vimError('E1094');
    const skipped = /^autoload[ \t]+/.exec(parser.text.slice(head.argumentStart))?.[0].length ?? 0;
    const reader = parser.expressionParser(head.argumentStart + skipped);
    const source = reader.rest;
    const tree = reader.parse();
    if (
      tree.kind !== 'invalid' &&
      parser.dialect.isVim9 &&
      parser.endsAt(reader.index) &&
      /^[ \t]*as([ \t]|$)/.test(parser.peekLine(reader.index) ?? '')
    ) {
      parser.continueLine(reader.index);
      [reader.text, reader.index] = [parser.text, 0];
      reader.skipBlanks();
    }
    const [clause = '', alias] = /^as(?:[ \t]+|$)([A-Za-z_]\w*)?/.exec(reader.rest) ?? [];
    reader.index += clause.length;
    const isMalformed = clause !== '' && (!alias || !(parser.endsAt(reader.index) || isBlank(reader.peek())));
    const evaluate = parser.compiler.value(parser.endAfter(reader, tree));
    if (isMalformed) return failing(interpreter, vimError('E1047', source));
    return (frame) => {
      if (!frame.details?.lines || !frame.script) throw vimError('E1094');
      const name = evaluate(frame);
      if (typeof name !== 'string' || name === '') throw vimError('E1071', source);
      importScript(interpreter, frame.script, name, alias, skipped > 0);
      return NEXT;
    };
  },
});

const EXPORTABLE = /^(var|final|const|def|function|class|abstract|interface|enum|type)$/;

export const exportCommand = languageCommand({
  names: ['exp[ort]'],
  summary: 'Let other scripts import the variable, function, class or type that follows.',
  ends: 'line',
  compile(parser, head) {
    const { dialect } = parser;
    if (!dialect.isVim9 || (dialect.compiler as Vim9Compiler).scope) return refusing(vimError('E1042'))(parser, head);
    const inner = dialect.readHead(parser, head.argumentStart);
    if (!EXPORTABLE.test(inner.name ?? '') || inner.nameStart === inner.nameEnd)
      return refusing(vimError('E1043'))(parser, head);
    const isListing = (inner.name === 'def' || inner.name === 'function') && !parser.text.includes('(');
    if (isListing || (/^.:[^ \t].*=/.test(parser.text.slice(inner.argumentStart)) && inner.name !== 'def'))
      return refusing(vimError('E1044'))(parser, head);
    return dialect.compile(parser, { ...inner, start: head.start, isExported: true });
  },
});
