// What VS Code runs as its extension tests, in the extension host.
const fs = require('node:fs');
const path = require('node:path');
const { format } = require('node:util');
const Mocha = require('mocha');
const { connect, reset } = require('./workbench');

const FOLDER = path.join(__dirname, '..', process.env.TEST_FOLDER ?? '');

// The launcher knows the report's lines by their prefix.
const report = (...args) => console.log(`| ${format(...args)}`);

exports.run = async () => {
  Mocha.reporters.Base.consoleLog = report;
  await connect(process.env.TEST_PORT);
  const mocha = new Mocha({
    timeout: 120_000,
    slow: 10_000,
    color: false,
    forbidOnly: true,
    forbidPending: true,
  });
  if (process.env.TEST_GREP) mocha.grep(new RegExp(process.env.TEST_GREP));
  mocha.rootHooks({ afterEach: reset });
  for (const name of fs.readdirSync(FOLDER).filter((each) => each.endsWith('.test.js'))) {
    if (name !== 'ultisnips.test.js' || process.env.ULTISNIPS) mocha.addFile(path.join(FOLDER, name));
    else report(`NOT RUN: ${name}. Debian's package can't be had here, so set ULTISNIPS to a clone of the plugin.`);
  }
  const { passes, failures } = await new Promise((resolve) => {
    const runner = mocha.run(() => resolve(runner.stats));
    // The whole run takes minutes.
    runner.on('fail', (_test, error) => report(`      ${error.message.slice(0, 2000)}`));
  });
  report(`workbench: ${passes} passed, ${failures} failed`);
  if (failures > 0 || passes === 0) throw new Error('The tests in VS Code failed.');
};
