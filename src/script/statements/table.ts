import { callCommand, deferCommand, evalCommand, returnCommand } from './call';
import { dividers, forCommand, ifCommand, loopJumps, whileCommand } from './conditionals';
import { echoCommand, echoErrorCommand, echoMessageCommand, executeCommand } from './echo';
import { deleteFunctionCommand, endFunctionCommand, functionCommand } from './function';
import { letCommand } from './let';
import { finishCommand, foreignCommand, scriptVersionCommand } from './script-file';
import type { LanguageCommand } from './statement';
import { throwCommand, tryCommand } from './try';
import { lockCommand, unletCommand } from './unlet';

/** The commands that the parser compiles itself. All others are values of `ExCommand`. */
export const LANGUAGE_COMMANDS: readonly LanguageCommand[] = [
  letCommand,
  unletCommand,
  lockCommand,
  ifCommand,
  whileCommand,
  forCommand,
  loopJumps,
  tryCommand,
  throwCommand,
  ...dividers,
  functionCommand,
  endFunctionCommand,
  deleteFunctionCommand,
  returnCommand,
  callCommand,
  evalCommand,
  deferCommand,
  echoCommand,
  echoMessageCommand,
  echoErrorCommand,
  executeCommand,
  finishCommand,
  scriptVersionCommand,
  foreignCommand,
];
