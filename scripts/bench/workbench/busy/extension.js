// It sleeps without yielding, so that it takes the extension host and not a core.
const HOLD_MS = 500;

exports.activate = () => {
  const cell = new Int32Array(new SharedArrayBuffer(4));
  const hold = () => {
    Atomics.wait(cell, 0, 0, HOLD_MS);
    setTimeout(hold, HOLD_MS);
  };
  hold();
};
