name: Nightly
on:
  schedule:
    - cron: '17 2 * * *'
  workflow_dispatch:
    inputs:
      start:
        description: Begin a new campaign if no earlier one can be restored
        type: boolean
        default: false
permissions:
  contents: read
concurrency: nightly
jobs:
  fuzz:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      options: --init
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache/restore@v4
        id: restore
        with:
          path: build/campaign
          key: campaign-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: campaign-
      # The restored summary is last night's.
      - run: rm -f build/campaign/summary.md
      - run: ./run fuzz --seconds 3600 --state build/campaign
      # A night with a finding is the one whose folder matters most. But a folder that began empty,
      # because the cache could not be reached, must not replace the grown one.
      - uses: actions/cache/save@v4
        if: always() && (steps.restore.outputs.cache-matched-key != '' || inputs.start)
        with:
          path: build/campaign
          key: campaign-${{ github.run_id }}-${{ github.run_attempt }}
      - run: cat build/campaign/summary.md >>"$GITHUB_STEP_SUMMARY" || echo 'The campaign did not end.' >>"$GITHUB_STEP_SUMMARY"
        if: always()
      - run: echo '::error::No campaign was restored, so none was saved. To begin one, run this workflow with "start".' && false
        if: always() && steps.restore.outputs.cache-matched-key == '' && !inputs.start
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: findings
          path: build/campaign/findings
  newest:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - run: ./run newest
        shell: bash -el {0}
  pythons:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - run: ./run pythons 3.9 3.13
        shell: bash -el {0}
  checks:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      options: --init
    timeout-minutes: 360
    strategy:
      fail-fast: false
      matrix:
        command:
          - mutants
          - mutants --auto --shard 1/8
          - mutants --auto --shard 2/8
          - mutants --auto --shard 3/8
          - mutants --auto --shard 4/8
          - mutants --auto --shard 5/8
          - mutants --auto --shard 6/8
          - mutants --auto --shard 7/8
          - mutants --auto --shard 8/8
          - sanitize
          - fuzz-test
          - adapter-test
          - python-test --from-git
          - python-test --from-sdist
          - cross --save build/failures
          - exhaust --bound 1 --save build/failures
          - gate --cases 200000 --save build/failures
    steps:
      - run: apt-get update -qq && apt-get install -qqy git
      - uses: actions/checkout@v4
      - run: git config --global safe.directory '*'
      - run: ./run ${{ matrix.command }}
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: failures-${{ strategy.job-index }}
          path: build/failures
