const path = require('node:path');
const { BannerPlugin } = require('webpack');

module.exports = {
  mode: 'production',
  target: 'node20',
  entry: {
    cli: './src/cli/main.ts',
    'cli-worker': './src/cli/worker.ts',
    extension: './src/vscode/extension.ts',
    'extension-worker': './src/vscode/worker.ts',
  },
  output: { path: path.join(__dirname, 'dist'), library: { type: 'commonjs2' }, clean: true },
  externals: { vscode: 'commonjs vscode' },
  resolve: { extensions: ['.ts', '.js'] },
  // `npm run types` checks the types.
  module: {
    parser: { javascript: { worker: false } },
    rules: [{ test: /\.ts$/, loader: 'ts-loader', options: { transpileOnly: true } }],
  },
  plugins: [new BannerPlugin({ banner: '#!/usr/bin/env node', raw: true, test: /^cli\.js$/ })],
  node: { __dirname: false, __filename: false },
  stats: 'errors-warnings',
};
