# Fuzzing has a workflow of its own, so that no lint can stop it.
#
# docs/fuzzing.md adds up the time limits of the scheduled jobs, here and in systems.yml.
name: Fuzz

on:
  push:
    branches: ["**"]
  pull_request:
  workflow_dispatch:
    inputs:
      seconds:
        description: Seconds for each of the five targets
        default: "600"
  schedule:
    - cron: "17 3 * * *"
    - cron: "47 4 * * 0"

permissions:
  contents: read

concurrency:
  group: fuzz-${{ github.event_name }}-${{ github.event.schedule }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'push' || github.event_name == 'pull_request' }}

jobs:
  fuzz:
    if: github.event.schedule != '47 4 * * 0'
    runs-on: ubuntu-24.04
    timeout-minutes: ${{ github.event_name == 'workflow_dispatch' && 360 || 25 }}
    env:
      EACH: ${{ inputs.seconds || (github.event_name == 'schedule' && 180 || 30) }}
      KEEPS_CORPUS: ${{ github.event_name == 'schedule' || github.event_name == 'workflow_dispatch' }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/cache/restore@v6
        with:
          path: fuzz/corpus
          key: corpus-${{ github.run_id }}
          restore-keys: corpus-
      - run: bash .ci/fuzz "$EACH"
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: fuzz-failures
          path: fuzz/artifacts
          if-no-files-found: ignore
      - if: env.KEEPS_CORPUS == 'true'
        run: bash .ci/fuzz minimise
      - if: env.KEEPS_CORPUS == 'true'
        uses: actions/cache/save@v6
        with:
          path: fuzz/corpus
          key: corpus-${{ github.run_id }}

  campaign-and-faults:
    if: github.event.schedule == '47 4 * * 0' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - run: cargo run --release -p cubic-check --bin campaign -- 20000000 "$GITHUB_RUN_NUMBER"
      - if: ${{ !cancelled() }}
        run: python3 .ci/faults.py --by fuzzing
      - if: ${{ !cancelled() }}
        run: python3 .ci/faults.py --by tests
      - if: ${{ !cancelled() }}
        run: python3 .ci/faults.py --by proof
