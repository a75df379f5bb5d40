name: Nightly
on:
  schedule:
    - cron: '17 2 * * *'
  workflow_dispatch:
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
        with:
          path: build/campaign
          key: campaign-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: campaign-
      - run: ./run fuzz --seconds 3600 --state build/campaign
      # A night with a finding is the one whose folder matters most.
      - uses: actions/cache/save@v4
        if: always()
        with:
          path: build/campaign
          key: campaign-${{ github.run_id }}-${{ github.run_attempt }}
      - run: cat build/campaign/summary.md >>"$GITHUB_STEP_SUMMARY"
        if: always()
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: findings
          path: build/campaign/findings
  checks:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      options: --init
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        command:
          - mutants
          - exhaust --bound 1 --save build/failures
          - gate --cases 200000 --save build/failures
    steps:
      - uses: actions/checkout@v4
      - run: ./run ${{ matrix.command }}
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: failures-${{ strategy.job-index }}
          path: build/failures
