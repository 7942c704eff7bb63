// Loaded into the headless program with `--require`: writes the most bytes that the process held to the file `$PEAK`.
const fs = require('node:fs');

/** On Linux, `maxRSS` starts at what the parent process held. */
const peakKilobytes = () =>
  process.platform === 'linux'
    ? /VmHWM:\s*(\d+)/.exec(fs.readFileSync('/proc/self/status', 'latin1'))[1]
    : process.resourceUsage().maxRSS;

if (require('node:worker_threads').isMainThread)
  process.on('exit', () => fs.writeFileSync(process.env.PEAK, String(peakKilobytes() * 1024)));
