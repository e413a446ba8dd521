name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

env:
  ISARD_RELEASE_URL: ${{ vars.ISARD_RELEASE_URL }}
  ISARD_RELEASE_PUBLIC_KEY: ${{ vars.ISARD_RELEASE_PUBLIC_KEY }}

defaults:
  run:
    shell: bash

jobs:
  test:
    uses: ./.github/workflows/test.yml

  # The single executable is a copy of the runner's Node, so each processor needs a runner of its own.
  build:
    needs: test
    strategy:
      matrix:
        include:
          - { os: ubuntu-24.04, parts: cli app npm }
          - { os: ubuntu-24.04-arm, parts: cli app }
          - { os: windows-2025, parts: cli app }
          - { os: macos-15, parts: cli app }
          # Node does not support single executables on Intel Macs, so a release goes on without this build.
          - { os: macos-15-intel, parts: cli app, optional: true }
    continue-on-error: ${{ matrix.optional == true }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - name: Check that the tag is the package's version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: npm ci --ignore-scripts
      - name: Build, and sign where there is a certificate
        env:
          CSC_LINK: ${{ runner.os == 'macOS' && secrets.MAC_CERTIFICATE || runner.os == 'Windows' && secrets.WINDOWS_CERTIFICATE || '' }}
          CSC_KEY_PASSWORD: ${{ runner.os == 'macOS' && secrets.MAC_CERTIFICATE_PASSWORD || runner.os == 'Windows' && secrets.WINDOWS_CERTIFICATE_PASSWORD || '' }}
          AZURE_SIGNING_ENDPOINT: ${{ runner.os == 'Windows' && vars.AZURE_SIGNING_ENDPOINT || '' }}
          AZURE_SIGNING_ACCOUNT: ${{ runner.os == 'Windows' && vars.AZURE_SIGNING_ACCOUNT || '' }}
          AZURE_SIGNING_PROFILE: ${{ runner.os == 'Windows' && vars.AZURE_SIGNING_PROFILE || '' }}
          AZURE_SIGNING_PUBLISHER: ${{ runner.os == 'Windows' && vars.AZURE_SIGNING_PUBLISHER || '' }}
          AZURE_TENANT_ID: ${{ runner.os == 'Windows' && secrets.AZURE_TENANT_ID || '' }}
          AZURE_CLIENT_ID: ${{ runner.os == 'Windows' && secrets.AZURE_CLIENT_ID || '' }}
          AZURE_CLIENT_SECRET: ${{ runner.os == 'Windows' && secrets.AZURE_CLIENT_SECRET || '' }}
          APPLE_ID: ${{ runner.os == 'macOS' && secrets.APPLE_ID || '' }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ runner.os == 'macOS' && secrets.APPLE_APP_SPECIFIC_PASSWORD || '' }}
          APPLE_TEAM_ID: ${{ runner.os == 'macOS' && secrets.APPLE_TEAM_ID || '' }}
        run: |
          # electron-builder takes an empty value for the path of a certificate.
          [ -n "$CSC_LINK" ] || unset CSC_LINK
          npm run release -- ${{ matrix.parts }}
      - uses: actions/upload-artifact@v4
        with:
          name: part-${{ matrix.os }}
          path: |
            dist/release/releases/*/isard-*
            ${{ matrix.os == 'ubuntu-24.04' && 'dist/release/releases/*/*.txt' || '' }}
          if-no-files-found: error

  # Only this job sees the private key.
  assemble:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: npm ci --ignore-scripts
      - uses: actions/download-artifact@v5
        with:
          pattern: part-*
          merge-multiple: true
          path: dist/release/releases
      - name: Warn if the Intel Mac build is missing
        run: ls dist/release/releases/*/*-macos-x64.dmg || echo "::warning::This release has no build for Intel Macs."
      - run: npm run release -- manifest
        env:
          ISARD_RELEASE_PRIVATE_KEY: ${{ secrets.ISARD_RELEASE_PRIVATE_KEY }}
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: dist/release
      - name: Draft a GitHub release
        if: github.ref_type == 'tag'
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes dist/release/releases/*/*
