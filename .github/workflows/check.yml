name: Check

on: pull_request

permissions:
  contents: read

jobs:
  tests:
    runs-on: ubuntu-latest
    container: debian:bookworm # the consumers are Debian's packages
    steps:
      - run: apt-get update && apt-get install --yes git make python3 python3-venv
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run

  palettes:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2 # the merge commit and its base
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: make site
      - uses: actions/upload-artifact@v4
        with:
          name: site
          path: dist
      - name: Measure the changed palettes
        if: ${{ !cancelled() }}
        run: scripts/changed-palettes HEAD^ >> "$GITHUB_STEP_SUMMARY"
      - run: make check
