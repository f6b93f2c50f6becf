# This workflow has not been run. Nor have the tests, on Windows or macOS: expect to mend some.
name: Tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    # A login shell activates the environment.
    shell: bash -el {0}

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    env:
      SIGFSS_QGIS: conda
    steps:
      - name: Keep the files' line endings
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v4

      - if: runner.os != 'Windows'
        uses: mamba-org/setup-micromamba@v2
      - if: runner.os != 'Windows'
        run: make run
      - if: runner.os != 'Windows'
        run: make --keep-going test

      # Windows has no make, so these steps do what `make test` does.
      - if: runner.os == 'Windows'
        uses: mamba-org/setup-micromamba@v2
        with:
          environment-file: requirements/conda.yml
          environment-name: sigfss
      - if: runner.os == 'Windows'
        run: python -m pip install --requirement requirements/dev.txt
      - if: runner.os == 'Windows'
        run: python -m pytest --continue-on-collection-errors
