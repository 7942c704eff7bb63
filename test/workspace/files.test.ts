import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LineTree } from '../../src/buffer/line-tree';
import { decodeFile, encodeFile, withLineEnds } from '../../src/files/codec';
import { wildcardMatcher } from '../../src/files/glob';
import { shellRequest } from '../../src/files/shell';
import { setMachineDefaults } from '../../src/engine/startup';
import { createFileSystem } from '../../src/platform/files';
import { TestEngine } from '../support/engine';

describe('workspace/files', () => {
  it('any bytes are written back as they were read', () => {
    const files = createFileSystem();
    const piece = fc.constantFrom(
      'a',
      '\n',
      '\r',
      '\r\n',
      '\0',
      '\x1a',
      '\xff',
      '\xfe',
      '\xc3\xa9',
      '\xc3',
      '\xef\xbb\xbf',
      '\xed\xa0\x80',
    );
    const rules = {
      encodings: ['ucs-bom', 'utf-8', 'default', 'latin1'],
      isForced: false,
      formats: ['unix', 'dos'],
      binary: false,
    };
    const roundTrips = (pieces: string[]) => {
      const { lines, form } = decodeFile(files, pieces.join(''), rules);
      const joined = lines.length > 0 ? new LineTree(lines).joined({ first: 1, last: lines.length }) : undefined;
      assert.equal(encodeFile(files, withLineEnds(joined, form), form), pieces.join(''));
    };
    fc.assert(fc.property(fc.array(piece), roundTrips), { seed: 1, numRuns: 3000 });
  });

  it('wildcards match as a plain regular expression does', () => {
    const text = (...chars: string[]) => fc.array(fc.constantFrom(...chars)).map((parts) => parts.join(''));
    const agrees = (pattern: string, name: string) =>
      wildcardMatcher(pattern, false)(name) ===
      new RegExp(`^${pattern.replaceAll('?', '.').replaceAll('*', '.*')}$`).test(name);
    fc.assert(fc.property(text('a', 'b', '*', '?', '[ab]'), text('a', 'b', 'c'), agrees), { seed: 1, numRuns: 3000 });
  });

  it('many stars take no time', () => {
    assert.equal(wildcardMatcher(`${'*a'.repeat(40)}*b`, false)('a'.repeat(200)), false);
  });

  describe('on macOS', () => {
    const onMac = () =>
      new TestEngine({
        system: 'mac',
        directory: '/Users/ann',
        environment: { PATH: '', HOME: '/Users/ann', SHELL: '/bin/zsh' },
      });

    it('names that differ in case are one file', () => {
      assert.equal(onMac().evaluate("bufadd('Notes.txt') == bufadd('/users/ann/notes.TXT')"), '1');
    });

    it('a decomposed name matches its composed form', () => {
      const engine = onMac();
      engine.run("let dir = tempname() | call mkdir(dir) | call writefile([], dir . '/cafe\u0301.txt')");
      const found = engine.evaluate("len(glob(dir . '/caf\u00e9*', 0, 1))");
      engine.run("call delete(fnamemodify(dir, ':h'), 'rf')");
      assert.equal(found, '1');
      assert.equal(engine.evaluate("bufadd('e\u0301') == bufadd('\u00e9')"), '1');
    });

    it("commands run in the user's shell, with quotes as for sh", () => {
      const engine = onMac();
      assert.deepEqual(shellRequest(engine.editor, 'ls').command, ['/bin/zsh', '-c', 'ls']);
      assert.equal(engine.evaluate(`shellescape("it's")`), `'it'\\''s'`);
    });
  });

  describe('on Windows', () => {
    function onWindows() {
      const environment = { PATH: '', USERPROFILE: 'C:\\Users\\Ann Lee', ComSpec: 'C:\\Windows\\cmd.exe' };
      const engine = new TestEngine({ system: 'windows', directory: 'C:\\work', environment });
      setMachineDefaults(engine.editor);
      return engine;
    }
    const results = {
      "fnamemodify('a/../b\\c.txt', ':p')": 'C:\\work\\b\\c.txt',
      "fnamemodify('\\top', ':p')": 'C:\\top',
      "fnamemodify('D:\\a\\b.c', ':h:h')": 'D:\\',
      "fnamemodify('\\\\server\\share\\x', ':p:t')": 'x',
      "fnamemodify('c:\\WORK\\sub\\x', ':.')": 'sub\\x',
      "fnamemodify('C:\\Users\\Ann Lee\\x', ':~')": '~\\x',
      "expand('~\\vimfiles')": 'C:\\Users\\Ann Lee\\vimfiles',
      "expand('$COMSPEC')": 'C:\\Windows\\cmd.exe',
      "isabsolutepath('C:x') . isabsolutepath('C:/x')": '01',
      "fnameescape('a b\\[1].txt')": 'a\\ b\\[1].txt',
      'shellescape(\'say "hi"\')': '"say ""hi"""',
      "bufadd('C:\\work\\A.txt') == bufadd('a.TXT')": '1',
      "split(&runtimepath, ',')[0] . ' ' . &fileformats": 'C:\\Users\\Ann Lee\\vimfiles dos,unix',
    };
    for (const [expression, result] of Object.entries(results)) {
      it(expression, () => assert.equal(onWindows().evaluate(expression), result));
    }

    it('a backslash separates in the argument of a command', () => {
      const engine = onWindows();
      engine.run('edit dir\\new\\ file.txt');
      assert.equal(engine.editor.buffer.path, 'C:\\work\\dir\\new file.txt');
    });

    it('PowerShell has its own quotes', () => {
      const engine = onWindows();
      engine.run('set shell=pwsh');
      assert.equal(engine.evaluate(`shellescape("it's")`), "'it''s'");
    });

    it('cmd.exe gets its command quoted as it is', () => {
      const { command, verbatim } = shellRequest(onWindows().editor, 'a "b" | c');
      assert.deepEqual([command, verbatim], [['C:\\Windows\\cmd.exe', '/s', '/c', '"a "b" | c"'], true]);
    });

    it('PowerShell and Git Bash get their own flag, and the command as one argument', () => {
      const engine = onWindows();
      engine.run('set shell=pwsh');
      assert.deepEqual(shellRequest(engine.editor, 'a "b"').command, ['pwsh', '-Command', 'a "b"']);
      engine.run(`let &shell = '"C:\\Program Files\\Git\\bin\\bash.exe"'`);
      assert.deepEqual(shellRequest(engine.editor, 'a "b"').command, [
        'C:\\Program Files\\Git\\bin\\bash.exe',
        '-c',
        'a "b"',
      ]);
    });
  });
});
