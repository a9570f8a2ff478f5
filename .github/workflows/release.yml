# Builds the packages, tries each on its own system, and for a tag publishes them.
# docs/releasing.md says what to set up first. This workflow has not yet been run on GitHub.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    runs-on: ubuntu-24.04
    # The libraries' sources come from the mirror that this image's apt knows.
    container: debian:12
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - name: The tag is the version
        if: github.ref_type == 'tag'
        run: grep -F "LTLF_LINT_VERSION \"${GITHUB_REF_NAME#v}\"" host/version.h
      - run: scripts/install-packages ca-certificates git make
      - run: make test-dist WERROR=1
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: build/dist
          if-no-files-found: error

  try:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x86_64, runner: ubuntu-24.04 }
          - { platform: linux-arm64, runner: ubuntu-24.04-arm }
          - { platform: windows-x86_64, runner: windows-2025 }
          - { platform: windows-arm64, runner: windows-11-arm }
          - { platform: macos-x86_64, runner: macos-15-intel }
          - { platform: macos-arm64, runner: macos-15 }
    runs-on: ${{ matrix.runner }}
    env:
      PLATFORM: ${{ matrix.platform }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: packages
          path: dist
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - name: Install the wheel
        # First without the index, so that it cannot supply a package of the same name.
        run: |
          python -m pip install --no-index --no-deps --find-links dist ltlf-lint
          python -m pip install ltlf-lint
      - name: Unpack the archive
        run: |
          suffix=tar.gz
          [ "$RUNNER_OS" != Windows ] || suffix=zip
          python -c 'import shutil, sys; shutil.unpack_archive(sys.argv[1])' dist/*-"$PLATFORM.$suffix"
          mv ltlf-lint-*-"$PLATFORM" unpacked
      - name: Both refute a file that needs Z3
        run: |
          printf 'var x, y, z: real\nG(x < y & y < z)\nF(z < x)\n' >sums.ltlf
          for program in ltlf-lint unpacked/ltlf-lint; do
            LTLF_LINT_Z3=none "$program" check sums.ltlf | grep -F 'unchecked-condition'
            { "$program" check sums.ltlf || test $? -eq 1; } | grep -F 'error[unsatisfiable]'
          done

  github:
    if: github.ref_type == 'tag'
    needs: try
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: packages
          path: dist
      - run: gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}

  pypi:
    if: vars.PUBLISH_TO_PYPI == 'true'
    needs: github
    runs-on: ubuntu-24.04
    environment: pypi
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: packages
          path: packages
      - run: mkdir dist && mv packages/*.whl dist
      - uses: pypa/gh-action-pypi-publish@release/v1

  marketplace:
    if: vars.PUBLISH_TO_MARKETPLACE == 'true'
    needs: github
    runs-on: ubuntu-24.04
    environment: marketplace
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v4
        with:
          name: packages
          path: dist
      - run: make npm-packages
      - run: editors/vscode/node_modules/.bin/vsce publish --skip-duplicate --packagePath dist/*.vsix
        env:
          VSCE_PAT: ${{ secrets.VSCE_PAT }}
