name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # Vim's runtime is the same on every system, but the build takes it from a package for Linux.
  runtime:
    runs-on: ubuntu-latest
    steps:
      - uses: mamba-org/setup-micromamba@v2
        with:
          environment-name: vim
          create-args: --override-channels -c conda-forge vim=9.2.0193
      - run: tar -cf runtime.tar -C "$MAMBA_ROOT_PREFIX/envs/vim/share/vim" vim92
      - uses: actions/upload-artifact@v4
        with:
          name: runtime
          path: runtime.tar

  test:
    needs: runtime
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    env:
      VIMWRIGHT_RUNTIME: ${{ github.workspace }}/.cache/vim92
      VIMWRIGHT_DESKTOP: '1'
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/download-artifact@v4
        with:
          name: runtime
          path: .cache
      - run: tar -xf runtime.tar
        working-directory: .cache
      - run: npm ci
      - run: npm run test:windows
        if: runner.os == 'Windows'
      - run: xvfb-run -a npm test
        if: runner.os == 'Linux'
      - run: npm test
        if: runner.os != 'Linux'
