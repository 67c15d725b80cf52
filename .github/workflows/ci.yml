name: CI

on:
  push:
    branches: [main]
  pull_request:

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  # A release must not stop halfway.
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # Debian, as Ubuntu's Chromium is a snap.
    container:
      image: node:20-bookworm
      options: --init --ipc=host
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: npm install --global npm@11
      - run: .ci/run

  prebuild:
    strategy:
      matrix:
        include:
          # An old glibc, so that the binary loads on any newer one.
          - { name: linux-x64, runner: ubuntu-24.04, image: 'node:20-bullseye' }
          - { name: linux-arm64, runner: ubuntu-24.04-arm, image: 'node:20-bullseye' }
          - { name: darwin-x64, runner: macos-15-intel, image: '' }
          - { name: darwin-arm64, runner: macos-15, image: '' }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.image }}
    timeout-minutes: 30
    env:
      MACOSX_DEPLOYMENT_TARGET: '11.0'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run prebuilds
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: packages/simd-native/prebuilds/${{ matrix.name }}.node
          if-no-files-found: error

  release:
    if: github.event_name == 'push'
    needs: [check, prebuild]
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
      pull-requests: write
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run build
      - uses: actions/download-artifact@v4
        with:
          path: packages/simd-native/prebuilds
          merge-multiple: true
      # With changesets waiting, it opens a pull request that versions them. With none, it publishes.
      - uses: changesets/action@v1
        with:
          version: npm run changeset -- version
          publish: npm run release
          title: Version the packages
          commit: Version the packages
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          NPM_CONFIG_PROVENANCE: 'true'
