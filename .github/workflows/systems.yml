# Builds, tests and packs the C library for every system. CI and the release both call it.
name: Systems

on:
  workflow_call:

permissions:
  contents: read

jobs:
  linux-and-emulated:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - run: >-
          rustup target add aarch64-apple-darwin aarch64-unknown-linux-gnu i686-unknown-linux-gnu
          s390x-unknown-linux-gnu thumbv7em-none-eabihf wasm32-wasip1 x86_64-pc-windows-gnu
          x86_64-pc-windows-msvc
      - run: bash .ci/systems
      - uses: actions/upload-artifact@v7
        with:
          name: archives-linux
          path: target/archives
          if-no-files-found: error

  native:
    strategy:
      fail-fast: false
      matrix:
        runner: [macos-15, macos-15-intel, windows-2025]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v7
      - if: runner.os == 'macOS'
        run: brew install bash # Apple's has no associative arrays.
      - run: bash .ci/systems host
      - uses: actions/upload-artifact@v7
        with:
          name: archives-${{ matrix.runner }}
          path: target/archives
          if-no-files-found: error

  same-bits:
    needs: [linux-and-emulated, native]
    runs-on: ubuntu-24.04
    timeout-minutes: 5
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: archives-*
      - run: diff --from-file=archives-linux/host.digest archives-{macos,windows}-*/host.digest
