// Running Python (:help python-commands). The `pyx` forms always mean Python 3.
import { callPython } from '../../python/session';
import { exCommand } from '../../script/ex-command';

export const pythonCommands = [
  exCommand({
    names: ['py3', 'python3', 'pyx', 'pythonx'],
    summary: 'Run a statement of Python, or the lines of a `<< marker` block.',
    range: { unit: 'lines', default: 'current' },
    argument: { required: true, ends: 'line' },
    takesScript: true,
    run: (editor, { argument, range }) => void callPython(editor, 'run', argument, range.first, range.last),
  }),
  exCommand({
    names: ['py3f[ile]', 'pyxf[ile]'],
    summary: 'Run a file of Python.',
    range: { unit: 'lines', default: 'current' },
    argument: { required: true, files: 'one', completes: 'file' },
    run: (editor, { argument, range }) => void callPython(editor, 'runFile', argument, range.first, range.last),
  }),
  exCommand({
    names: ['py3d[o]', 'pyxd[o]'],
    summary:
      'Run the body of a Python function of `line` and `linenr` on each line; a string result replaces the line.',
    range: { unit: 'lines', default: 'all' },
    argument: { required: true, ends: 'line' },
    modifies: true,
    run: (editor, { argument, range }) => void callPython(editor, 'runOnLines', argument, range.first, range.last),
  }),
];
