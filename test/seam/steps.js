// A scene of fixed steps, for the simulation.

/**
 * Each step is keys or a function of the stage. The window rests after each, until its timers have run out. `atStart` is
 * one that doesn't wait for the extension.
 */
exports.playSteps = async (stage, { files, settings, atStart, steps }) => {
  await stage.begin({ files, settings });
  atStart?.(stage);
  await stage.startVim();
  for (const pause = stage.patience(); atStart && (await pause());) await stage.settle();
  for (const step of steps) {
    await (typeof step === 'string' ? stage.press(step) : step(stage));
    for (const pause = stage.patience(); await pause();) await stage.settle();
  }
  return stage;
};
