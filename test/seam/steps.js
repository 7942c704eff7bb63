// A scene of fixed steps, for the simulation.

/** Each step is keys or a function of the stage. The window rests after each, until its timers have run out. */
exports.playSteps = async (stage, { files, settings, steps }) => {
  await stage.begin({ files, settings });
  await stage.startVim();
  for (const step of steps) {
    await (typeof step === 'string' ? stage.press(step) : step(stage));
    for (const pause = stage.patience(); await pause();) await stage.settle();
  }
  return stage;
};
