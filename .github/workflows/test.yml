name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  # With the real programs that the tests run against: sshd, QEMU, a SAML provider and the rest.
  linux:
    runs-on: ubuntu-24.04
    container: node:22-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
          generate-run-shell: false
      - run: .ci/run

  others:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-2025, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: npm ci --ignore-scripts
      - run: node node_modules/electron/install.js
      # These come first and apart, so that a failure elsewhere does not hide them. Some can run only here.
      - name: Access lists, both ssh clients, open files, PowerShell, mstsc's file and the app's id
        if: runner.os == 'Windows'
        run: |
          node scripts/build.mjs cli
          npx vitest run e2e/windows
      # With CI=true a test fails, instead of being skipped, when a Linux program is missing.
      - run: CI=false npm test
      - run: CI=false npm run test:slow
      # This step stands alone, since it changes the runner's proxy setting for a moment.
      - name: The system's proxy, from the real registry
        if: ${{ !cancelled() && runner.os == 'Windows' }}
        run: ISARD_TEST_REGISTRY=1 npx vitest run e2e/windows/system-proxy.test.ts
      - if: ${{ !cancelled() }}
        run: npm run release -- cli unpacked --fast
