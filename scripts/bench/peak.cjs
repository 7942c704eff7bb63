// Loaded into the headless program with `--require`: writes the most bytes that the process held to the file `$PEAK`.
if (require('node:worker_threads').isMainThread)
  process.on('exit', () =>
    require('node:fs').writeFileSync(process.env.PEAK, String(process.resourceUsage().maxRSS * 1024)),
  );
