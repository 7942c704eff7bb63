import assert from 'node:assert/strict';
import { createClock } from '../../src/platform/clock';
import { keyRepeatRemedy } from '../../src/platform/key-repeat';

describe('platform/clock', () => {
  it('counts the time that the machine has slept, and never goes back', () => {
    let [steady, timeOfDay] = [0, 1000];
    const now = createClock(
      () => steady,
      () => timeOfDay,
    );
    [steady, timeOfDay] = [5, 3_601_005];
    assert.equal(now(), 3_601_005);
    [steady, timeOfDay] = [7, 0];
    assert.equal(now(), 3_601_007);
  });
});

describe('platform/key-repeat', () => {
  function remedyWith(given: object) {
    const stored = { '/Code.app/Contents/Info': 'com.example.Code', ...given };
    const defaults = async (verb, domain) => (verb === 'read' ? stored[domain] : '');
    return keyRepeatRemedy('/Code.app/Contents/Resources/app', defaults);
  }

  it("names this application's default, which wins over the global one", async () => {
    const command = 'defaults write com.example.Code ApplePressAndHoldEnabled -bool false';
    assert.equal((await remedyWith({})).command, command);
    assert.equal((await remedyWith({ 'com.example.Code': '1', '-g': '0' })).command, command);
  });

  it('finds nothing wrong if either has turned the picker off', async () => {
    assert.equal(await remedyWith({ 'com.example.Code': '0' }), undefined);
    assert.equal(await remedyWith({ '-g': '0' }), undefined);
  });
});
