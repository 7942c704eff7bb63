// Each area's index exports its commands or functions, singly or in arrays, and nothing else.
import * as scriptBuiltins from '../builtins/script';
import * as dataBuiltins from '../builtins/data';
import * as bufferBuiltins from '../builtins/buffer';
import * as systemBuiltins from '../builtins/system';
import * as patternsBuiltins from '../builtins/patterns';
import * as quickfixBuiltins from '../builtins/quickfix';
import * as editingBuiltins from '../builtins/editing';
import * as insertBuiltins from '../builtins/insert';
import * as inputBuiltins from '../builtins/input';
import * as filesBuiltins from '../builtins/files';
import * as windowsBuiltins from '../builtins/windows';
import * as displayBuiltins from '../builtins/display';
import * as popupBuiltins from '../builtins/popups';
import * as workbenchBuiltins from '../builtins/workbench';
import * as scriptCommands from '../ex/script';
import * as patternsCommands from '../ex/patterns';
import * as quickfixCommands from '../ex/quickfix';
import * as linesCommands from '../ex/lines';
import * as editingCommands from '../ex/editing';
import * as insertCommands from '../ex/insert';
import { helpCommands } from '../ex/help/commands';
import * as inputCommands from '../ex/input';
import * as filesCommands from '../ex/files';
import * as undoCommands from '../ex/undo';
import * as windowsCommands from '../ex/windows';
import * as optionsCommands from '../ex/options';
import * as displayCommands from '../ex/display';
import * as workbenchCommands from '../ex/workbench';
import type { Builtin } from '../script/builtin';
import type { ExCommand } from '../script/ex-command';
import { helpFilesOf, referencePages } from './reference';

const gather = <Entry>(areas: Record<string, Entry | readonly Entry[]>[]): readonly Entry[] =>
  areas.flatMap((area) => Object.values(area).flat() as Entry[]);

export const EX_COMMANDS: readonly ExCommand[] = gather<ExCommand>([
  { help: helpCommands((taken) => helpFilesOf(referencePages(EX_COMMANDS, BUILTINS), taken)) },
  scriptCommands,
  patternsCommands,
  quickfixCommands,
  linesCommands,
  editingCommands,
  insertCommands,
  inputCommands,
  filesCommands,
  undoCommands,
  windowsCommands,
  optionsCommands,
  displayCommands,
  workbenchCommands,
]);

export const BUILTINS = gather<Builtin>([
  scriptBuiltins,
  dataBuiltins,
  bufferBuiltins,
  systemBuiltins,
  patternsBuiltins,
  quickfixBuiltins,
  editingBuiltins,
  insertBuiltins,
  inputBuiltins,
  filesBuiltins,
  windowsBuiltins,
  displayBuiltins,
  popupBuiltins,
  workbenchBuiltins,
]);
