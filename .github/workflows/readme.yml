# Runs the README's commands on each system that learners use: see docs/publishing.md.
name: Try the README

on:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  commands:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: lts/*
      - name: Run the workbook's own tests, with nothing installed first
        run: npm test
      - name: Type the other commands into a terminal, in a fresh clone
        if: ${{ !cancelled() }}
        run: npm run test:install readme
