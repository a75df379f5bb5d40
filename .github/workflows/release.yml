name: Release
on:
  push:
    tags: ['v*']
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      options: --init
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - run: ./run package && ./run archive-test && ./run python-test
      - uses: mamba-org/setup-micromamba@v2
      - run: ./run pythons 3.9 3.10 3.11 3.12 3.13
        shell: bash -el {0}
      - run: mkdir files && cp build/archive/*.tar.gz build/release/*.deb build/wheels/*.whl files
      - uses: actions/upload-artifact@v4
        with:
          name: files
          path: files
  attach:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: files
      # A release that is published may be immutable, so its files go into a draft.
      - run: gh release create "$GITHUB_REF_NAME" ./* --draft --verify-tag --title "$GITHUB_REF_NAME" --notes "See CHANGELOG.md." --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
