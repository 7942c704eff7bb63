// Tells when the engine has nothing left to do, without asking it: a question would be one more event among those tested.
// The tests share a process with the extension, so they can see the threads that it starts from now on.
const threads = require('node:worker_threads');
const { setImmediate: nextTurn, setTimeout: sleep } = require('node:timers/promises');

/** `WAKE` in src/platform/channel-protocol.ts, and `Activity.IsWaiting` in src/vscode/protocol/setup.ts. */
const [WAKE, IS_WAITING] = [1, 1];

const engine = { shared: undefined, activity: undefined, messages: 0 };

threads.Worker = class extends threads.Worker {
  constructor(script, options) {
    super(script, options);
    if (!options?.workerData?.shared) return;
    engine.shared = options.workerData.shared;
    this.on('message', () => engine.messages++);
  }
};

const { postMessage } = threads.MessagePort.prototype;
threads.MessagePort.prototype.postMessage = function (item, ...rest) {
  engine.activity = item?.message?.value?.activity ?? engine.activity;
  return postMessage.call(this, item, ...rest);
};

/** Each message wakes the thread, so one that is asleep has read them all. */
const isAtRest = () => engine.activity?.[IS_WAITING] === 1 && Atomics.notify(engine.shared, WAKE) === 1;

/** Resolves to how many messages the engine has sent, once it waits for a key. Undefined if it doesn't by `deadline`. */
exports.engineAtRest = async (deadline) => {
  while (!isAtRest()) {
    if (Date.now() > deadline) return undefined;
    await sleep(1);
  }
  await nextTurn();
  return engine.messages;
};
