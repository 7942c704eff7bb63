const path = require('node:path');
const fs = require('node:fs');
const { BannerPlugin, sources } = require('webpack');

/** Writes the licences of the packages that end up in the bundles. */
function licencesPlugin(compiler) {
  compiler.hooks.thisCompilation.tap('licences', (compilation) =>
    compilation.hooks.processAssets.tap('licences', () => {
      const folders = [...compilation.fileDependencies].flatMap(
        (file) => /^.*node_modules.(@.*?[\\/])?[^\\/]+(?=.*\.js$)/.exec(file)?.[0] ?? [],
      );
      const texts = [...new Set(folders)].sort().map((folder) => {
        const file = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
        return `${path.basename(folder)}\n\n${fs.readFileSync(path.join(folder, file), 'utf8')}`;
      });
      compilation.emitAsset('licences.txt', new sources.RawSource(texts.join(`\n${'-'.repeat(80)}\n`)));
    }),
  );
}

module.exports = {
  mode: 'production',
  target: 'node20',
  entry: {
    cli: './src/cli/main.ts',
    'cli-worker': './src/cli/worker.ts',
    extension: './src/vscode/extension.ts',
    'extension-worker': './src/vscode/worker.ts',
    'extension-engine': './src/vscode/engine.ts',
    companion: './src/vscode/companion.ts',
    // A bundle of its own, so that it is read only when a file needs converting.
    encodings: require.resolve('iconv-lite'),
  },
  output: { path: path.join(__dirname, 'dist'), library: { type: 'commonjs2' }, clean: { keep: /^runtime/ } },
  externals: { vscode: 'commonjs vscode', 'iconv-lite': 'commonjs ./encodings.js' },
  resolve: { extensions: ['.ts', '.js'] },
  // `npm run types` checks the types.
  module: {
    parser: { javascript: { worker: false, createRequire: false } },
    rules: [{ test: /\.ts$/, loader: 'ts-loader', options: { transpileOnly: true } }],
  },
  plugins: [new BannerPlugin({ banner: '#!/usr/bin/env node', raw: true, test: /^cli\.js$/ }), licencesPlugin],
  node: { __dirname: false, __filename: false },
  stats: 'errors-warnings',
};
