const path = require('node:path');
const fs = require('node:fs');
const { BannerPlugin, sources } = require('webpack');

/** Writes the licences of the packages that end up in the bundles. */
const licencesPlugin = (name) => (compiler) =>
  compiler.hooks.thisCompilation.tap('licences', (compilation) =>
    compilation.hooks.processAssets.tap('licences', () => {
      const folders = [...compilation.fileDependencies].flatMap(
        (file) => /^.*node_modules.(@.*?[\\/])?[^\\/]+(?=.*\.js$)/.exec(file)?.[0] ?? [],
      );
      const texts = [...new Set(folders)].sort().map((folder) => {
        const file = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
        return `${path.basename(folder)}\n\n${fs.readFileSync(path.join(folder, file), 'utf8')}`;
      });
      compilation.emitAsset(name, new sources.RawSource(texts.join(`\n${'-'.repeat(80)}\n`)));
    }),
  );

const DIST = path.join(__dirname, 'dist');
const COMMONJS = { type: 'commonjs2' };

const common = {
  mode: 'production',
  resolve: { extensions: ['.ts', '.js'] },
  // `npm run types` checks the types.
  module: {
    parser: { javascript: { worker: false, createRequire: false } },
    rules: [{ test: /\.ts$/, loader: 'ts-loader', options: { transpileOnly: true } }],
  },
  // A bundle that is all ASCII needs no decoding, and its source takes half the memory.
  // With `reduce_funcs`, a function that has one caller becomes a closure that is made anew for each call.
  optimization: {
    minimizeOptions: { javascript: { compress: { passes: 2, reduce_funcs: false }, format: { ascii_only: true } } },
  },
  stats: 'errors-warnings',
};

const forNode = {
  ...common,
  target: 'node20',
  entry: {
    cli: './src/cli/main.ts',
    'cli-worker': './src/cli/worker.ts',
    extension: './src/vscode/extension.ts',
    'extension-worker': './src/vscode/worker.ts',
    // It needs nothing of Node's, so the browser loads it too.
    'extension-engine': './src/vscode/engine.ts',
    companion: './src/vscode/companion.ts',
    // A bundle of its own, so that it is read only when a file needs converting.
    encodings: require.resolve('iconv-lite'),
  },
  output: { path: DIST, library: COMMONJS, clean: { keep: /^(runtime|browser)/ } },
  externals: { vscode: 'commonjs vscode', 'iconv-lite': 'commonjs ./encodings.js' },
  plugins: [
    new BannerPlugin({ banner: '#!/usr/bin/env node', raw: true, test: /^cli\.js$/ }),
    licencesPlugin('licences.txt'),
  ],
  node: { __dirname: false, __filename: false },
};

// Here iconv-lite gets the packages `buffer` and `string_decoder` in place of Node's modules.
const forBrowser = {
  ...common,
  target: ['webworker', 'es2022'],
  entry: {
    browser: { import: './src/vscode/browser.ts', library: COMMONJS },
    'browser-worker': './src/vscode/browser-worker.ts',
  },
  output: { path: DIST },
  externals: { vscode: 'commonjs vscode' },
  plugins: [licencesPlugin('browser-licences.txt')],
  performance: false,
};

module.exports = [forNode, forBrowser];
