// Tells when the engine has nothing left to do, without asking it: a question would be one more event among those tested.
// The tests share a process with the extension, so they can see the threads that it starts from now on.
const threads = require('node:worker_threads');
const { setImmediate: nextTurn, setTimeout: sleep } = require('node:timers/promises');
const { commands } = require('vscode');

/** `WAKE` in src/platform/channel-protocol.ts, and `Activity.IsWaiting` in src/vscode/protocol/setup.ts. */
const [WAKE, IS_WAITING] = [1, 1];

let newest;
/** The thread that has the keys. One that helps with writing scripts gets no `activity`. */
let engine;

threads.Worker = class extends threads.Worker {
  constructor(script, options) {
    super(script, options);
    if (!options?.workerData?.shared) return;
    const thread = (newest = { shared: options.workerData.shared, messages: 0, hasEnded: false });
    this.on('message', () => thread.messages++).on('exit', () => (thread.hasEnded = true));
  }
};

const { postMessage } = threads.MessagePort.prototype;
threads.MessagePort.prototype.postMessage = function (item, ...rest) {
  const activity = item?.message?.value?.activity;
  if (activity && newest) engine = Object.assign(newest, { activity });
  return postMessage.call(this, item, ...rest);
};

/** Each message wakes the thread, so one that is asleep has read them all. */
const isAtRest = () =>
  !engine || engine.hasEnded || (engine.activity[IS_WAITING] === 1 && Atomics.notify(engine.shared, WAKE) === 1);

/** Resolves to how many messages the engine has sent, once it waits for a key. Undefined if it doesn't by `deadline`. */
async function messagesAtRest(deadline) {
  while (Date.now() < deadline) {
    if (isAtRest()) return nextTurn().then(() => engine?.messages ?? 0);
    await sleep(1);
  }
  return undefined;
}

/** Until two trips to the window find that the engine has had nothing to say: the extension makes one before it tells. */
exports.settle = async (patience) => {
  const deadline = Date.now() + patience;
  for (let [quiet, count] = [0, await messagesAtRest(deadline)]; quiet < 2 && count !== undefined;) {
    await commands.executeCommand('noop');
    const before = count;
    count = await messagesAtRest(deadline);
    quiet = count === before ? quiet + 1 : 0;
  }
};
