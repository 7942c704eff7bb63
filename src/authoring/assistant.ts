// Help with writing a script. It has an editor of its own, which sources nothing and can start no program.
import { CANDIDATES } from '../completion/command-line/candidates';
import { scriptContext, type Subject, subjectAt } from '../completion/command-line/script-line';
import { EVENT_NAMES, findEvent } from '../editor/autocommands/events';
import type { Editor } from '../editor/editor';
import { setMachineDefaults } from '../engine/defaults';
import { createEngine } from '../engine/engine';
import { findInRuntimePath } from '../files/glob';
import { headOf, joinPath, statusOf } from '../files/paths';
import type { Host } from '../host/host';
import { optionName } from '../options/table';
import type { Scripting } from '../script/ports';
import { autoloadFile } from '../script/runtime/autoload';
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';
import type { Position } from '../text/position';
import { type Declaration, type DeclarationKind, flatten, inReach, plainName } from './declarations';
import { type Description, Glossary } from './glossary';
import { Survey } from './survey';

export interface ScriptText {
  readonly lines: readonly Bytes[];
  /** Empty unless it is a file on this machine. */
  readonly path: Bytes;
}

export interface Suggestion extends Partial<Description> {
  readonly word: Bytes;
  readonly kind: Subject['kind'] | DeclarationKind;
}

export interface Suggestions {
  /** The text before the caret that a suggestion replaces. */
  readonly typed: Bytes;
  readonly items: readonly Suggestion[];
  /** The ids of VS Code's commands belong here, and only the host knows them. */
  readonly takesCommandId?: boolean;
}

/** Its path is empty for the script that was asked about. */
export interface Definition extends ScriptText {
  readonly declaration: Declaration;
}

/** Without a machine's files, it knows only the script that it is asked about. */
export type AssistantHost = Pick<Host, 'system' | 'interrupt' | 'now'> & Partial<Host>;

/** The kinds of the command line's completion that need nothing of the user's session. */
const PLAIN_KINDS = /^(option_value|command_attribute|color|compiler|filetype(cmd)?|highlight|packadd|sign|syntax)$/;
/** Where plugin managers put plugins, under a folder of 'runtimepath'. */
const PLUGIN_FOLDERS = ['', 'plugged/*/', 'bundle/*/', 'pack/*/*/*/'];
const MOST_COMMENT_LINES = 20;

function refuse(): never {
  throw vimError('E48');
}

const everyMethod = <Methods extends object>(method: () => unknown) => new Proxy({} as Methods, { get: () => method });

/** The line after those that it continues, and the same place in that text. */
function joinedLine(lines: readonly Bytes[], { line, col }: Position): { text: Bytes; col: number } {
  let text = lines[line - 1] ?? '';
  const after = text.length - col;
  for (let above = line - 2; above >= 0 && /^[ \t]*\\/.test(text); above--)
    text = lines[above] + text.replace(/^[ \t]*\\/, '');
  return { text, col: Math.max(text.length - after, 0) };
}

/** Its first line, and the comment that stands above it. */
function describeOwn({ first }: Declaration, lines: readonly Bytes[]): Description {
  const above = lines.slice(Math.max(first - 1 - MOST_COMMENT_LINES, 0), first - 1);
  const comment = above.slice(above.findLastIndex((line) => !/^[ \t]*["#]/.test(line)) + 1);
  const text = comment.map((line) => line.replace(/^[ \t]*["#]+ ?/, '')).join('\n');
  return { heading: lines[first - 1].replace(/^[ \t]+/, ''), text };
}

const suggestionsOf = (declarations: readonly Declaration[], lines: readonly Bytes[]): Suggestion[] =>
  declarations.map((each) => ({ word: each.name, kind: each.kind, ...describeOwn(each, lines) }));

export class ScriptAssistant {
  private readonly editor: Editor;
  private readonly glossary = new Glossary();

  constructor(host: AssistantHost) {
    this.editor = createEngine({
      ...{ environment: new Map(), directory: '/', runtime: '', python: '', processId: 0, hostName: '' },
      files: everyMethod(() => undefined),
      ...host,
      processes: everyMethod(refuse),
      clipboard: undefined,
      wait: refuse,
    });
    setMachineDefaults(this.editor);
  }

  survey(lines: readonly Bytes[]): Survey {
    return new Survey((this.editor.script as Scripting).interpreter, lines);
  }

  suggest(script: ScriptText, at: Position): Suggestions | undefined {
    const survey = this.survey(script.lines);
    const isVim9 = survey.isVim9At(at.line);
    const { text, col } = joinedLine(script.lines, at);
    const before = text.slice(0, col);
    const context = scriptContext(this.editor, before, isVim9);
    if (!context) return undefined;
    const { kind, start, words } = context;
    const typed = before.slice(start);
    const names = (source: string) => words ?? CANDIDATES[source]?.(this.editor, context, '') ?? [];
    const declared = inReach(survey.declarations, at.line).filter(({ first }) => first !== at.line);
    const own = (kinds: RegExp) =>
      suggestionsOf(
        declared.filter((each) => kinds.test(each.kind)),
        script.lines,
      );
    const builtins = () => this.described('function', names('function'));
    const values = () => [...own(/^(function|variable|class|enum|import)$/), ...builtins()];
    const give = (items: Suggestion[]) => ({
      typed,
      items: [...new Map(items.map((item) => [`${item.kind} ${item.word}`, item])).values()],
    });
    const base = /(\w+)\.$/.exec(before.slice(0, start))?.[1];
    if (base && isVim9 && kind === 'expression') {
      const other = this.imported(script, survey, base);
      if (!other) return give(own(/^(method|field|value)$/));
      const exported = other.declarations.filter(({ first }) => /^[ \t]*export/.test(other.lines[first - 1]));
      return give(suggestionsOf(exported, other.lines));
    }
    switch (kind) {
      case 'vscode_command':
        return { typed, items: [], takesCommandId: true };
      case 'option':
        return give(this.described('option', names(kind)));
      case 'event':
      case 'event_or_group':
        return give(this.described('event', EVENT_NAMES));
      case 'command':
        return give([...(isVim9 ? values() : []), ...own(/^command$/), ...this.described('command', names(kind))]);
      case 'function':
        return give([...own(/^function$/), ...builtins()]);
      case 'var':
        return give(own(/^variable$/));
      case 'expression':
        return give([...values(), ...this.described('name', names('var'))]);
      default:
        return PLAIN_KINDS.test(kind) ? give(this.described('name', names(kind))) : undefined;
    }
  }

  describe(script: ScriptText, at: Position): Description | undefined {
    const survey = this.survey(script.lines);
    const own = this.find(script, survey, at);
    if (own) return describeOwn(own.declaration, own.lines);
    const subject = this.subject(survey, at);
    return subject && this.glossary.describe(subject);
  }

  define(script: ScriptText, at: Position): Definition | undefined {
    return this.find(script, this.survey(script.lines), at);
  }

  private subject(survey: Survey, at: Position): Subject | undefined {
    const { text, col } = joinedLine(survey.lines, at);
    return subjectAt(this.editor, text, col, survey.isVim9At(at.line));
  }

  private described(kind: Subject['kind'], names: readonly Bytes[]): Suggestion[] {
    return names.map((given) => {
      const word = given.replace(/\(\)?$/, '');
      const name = (kind === 'event' ? findEvent(word) : kind === 'option' ? optionName(word) : undefined) ?? word;
      return { word, kind, ...this.glossary.describe({ kind, name }) };
    });
  }

  private find(script: ScriptText, survey: Survey, at: Position): Definition | undefined {
    const subject = this.subject(survey, at);
    const base = /([\w:]+)\.\w*$/.exec(script.lines[at.line - 1].slice(0, at.col))?.[1];
    const isMember = base !== undefined && survey.isVim9At(at.line);
    if (!subject || (this.glossary.describe(subject) && !isMember)) return undefined;
    const name = plainName(subject.name, survey.isVim9);
    const other = base ? this.imported(script, survey, base) : undefined;
    const isNamed = (each: Declaration) =>
      plainName(each.name, survey.isVim9) === name || (base !== undefined && each.name.endsWith(`.${name}`));
    const named = (other ? other.declarations : inReach(survey.declarations, at.line)).filter(isNamed);
    const declaration = named.find(({ kind }) => (kind === 'command') === (subject.kind === 'command')) ?? named[0];
    if (declaration) return { path: other?.path ?? '', declaration, lines: (other ?? script).lines };
    const autoloaded = name.includes('#') ? this.load(script, `autoload/${autoloadFile(name)}`) : undefined;
    const exported = flatten(autoloaded?.declarations ?? []).find(
      (each) => plainName(each.name, false) === name || (autoloaded!.isVim9 && name.endsWith(`#${each.name}`)),
    );
    return exported && { path: autoloaded!.path, declaration: exported, lines: autoloaded!.lines };
  }

  private imported(script: ScriptText, { declarations }: Survey, alias: Bytes) {
    const source = declarations.find(({ kind, name }) => kind === 'import' && name === alias)?.source;
    if (!source) return undefined;
    if (source[0] === '.')
      return script.path ? this.read(joinPath(this.editor, headOf(this.editor, script.path), source)) : undefined;
    return this.load(script, `import/${source}`) ?? this.load(script, `autoload/${source}`);
  }

  /** Looks in the folders that hold the script, and then where Vim and the user's plugins have theirs. */
  private load({ path }: ScriptText, name: Bytes) {
    const { editor } = this;
    if (!/^[\w/.-]+$/.test(name)) return undefined;
    const folders: Bytes[] = [];
    for (let folder = path; folder !== '' && folders.at(-1) !== headOf(editor, folder);)
      folders.push((folder = headOf(editor, folder)));
    const near = folders.map((folder) => joinPath(editor, folder, name)).find((each) => statusOf(editor, each));
    const found = near ?? findInRuntimePath(editor, PLUGIN_FOLDERS.map((folder) => folder + name).join(' '))[0];
    return found ? this.read(found) : undefined;
  }

  private read(path: Bytes) {
    const isFile = statusOf(this.editor, path)?.kind === 'file';
    const lines = isFile ? this.editor.host.files.read(path)?.split(/\r?\n/) : undefined;
    if (!lines) return undefined;
    const { declarations, isVim9 } = this.survey(lines);
    return { path: this.editor.host.files.realPath(path) ?? path, lines, declarations, isVim9 };
  }
}
