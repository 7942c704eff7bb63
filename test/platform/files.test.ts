import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createFileSystem } from '../../src/platform/files';

describe('platform/files', () => {
  const files = createFileSystem();
  let folder: string;
  const at = (name: string) => path.join(folder, name);
  const contents = (name: string) => fs.readFileSync(at(name), 'latin1');

  beforeEach(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
    fs.writeFileSync(at('file'), 'old contents');
  });
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  it('keeps permissions, and leaves no other file behind', () => {
    fs.chmodSync(at('file'), 0o751);
    assert.equal(files.write(at('file'), 'new'), undefined);
    assert.deepEqual(
      [contents('file'), fs.statSync(at('file')).mode & 0o777, fs.readdirSync(folder)],
      ['new', 0o751, ['file']],
    );
  });

  it('replaces a file in one step, in shared memory too', () => {
    const other = fs.mkdtempSync(path.join(process.platform === 'linux' ? '/dev/shm' : folder, 'vimwright-'));
    const file = path.join(other, 'file');
    fs.writeFileSync(file, 'old');
    const reader = fs.openSync(file, 'r');
    files.write(file, 'new');
    const seen = [fs.readFileSync(reader, 'utf8'), fs.readFileSync(file, 'utf8')];
    fs.closeSync(reader);
    fs.rmSync(other, { recursive: true });
    assert.deepEqual(seen, ['old', 'new']);
  });

  it('writes through a symbolic link', () => {
    fs.symlinkSync('file', at('link'));
    files.write(at('link'), 'new');
    assert.deepEqual([contents('file'), fs.readlinkSync(at('link'))], ['new', 'file']);
  });

  it('makes the file that a dangling link names', () => {
    fs.symlinkSync('target', at('link'));
    files.write(at('link'), 'new');
    assert.equal(contents('target'), 'new');
  });

  for (const text of ['short', 'longer than the old contents']) {
    it(`keeps a hard link when the new contents are ${text}`, () => {
      fs.linkSync(at('file'), at('other'));
      files.write(at('file'), text);
      assert.equal(contents('other'), text);
    });
  }

  it('breaks a link when asked to', () => {
    fs.linkSync(at('file'), at('other'));
    files.write(at('file'), 'new', { breaksLinks: true });
    assert.deepEqual([contents('file'), contents('other')], ['new', 'old contents']);
  });

  it('says that a file in a missing directory cannot be opened', () => {
    assert.equal(files.write(at('missing/file'), 'new'), 'cannot open');
  });

  it('takes names and contents as bytes', () => {
    const name = process.platform === 'linux' ? 'caf\xe9' : 'caf\xc3\xa9';
    files.write(at(name), '\0\xff');
    assert.equal(files.read(at(name)), '\0\xff');
    assert.deepEqual(files.list(folder)!.sort(), [name, 'file']);
  });

  it('converts only what it can convert exactly', () => {
    assert.equal(files.convert('\xe0', 'cp1251', 'utf-8'), '\xd0\xb0');
    assert.equal(files.convert('a', 'utf-8', 'utf-16'), '\0a');
    assert.equal(files.convert('\xc3\xa9', 'utf-8', 'cp1251'), undefined);
    assert.equal(files.convert('\xc3\xa9', 'utf-8', 'cp1251', { lossy: true }), '?');
    assert.equal(files.convert('a', 'utf-8', 'no such encoding'), undefined);
  });
});
