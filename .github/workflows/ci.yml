name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: .ci/run

  example:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Audit the example before its change
        id: before
        uses: ./
        with:
          name: before
          directory: examples/before
          baseline: none
          save-baseline: false
          comment: never
          accept-label: ''
      - name: Audit the example after its change
        id: after
        uses: ./
        continue-on-error: true
        with:
          name: after
          directory: examples/after
          baseline: ${{ steps.before.outputs.snapshot-path }}
          save-baseline: false
          comment: never
          accept-label: ''
      - name: Check that the first passed and the second failed
        env:
          BEFORE: ${{ steps.before.outputs.verdict }}
          AFTER: ${{ steps.after.outputs.verdict }}
          OUTCOME: ${{ steps.after.outcome }}
        run: |
          echo "before: $BEFORE, after: $AFTER, step: $OUTCOME"
          test "$BEFORE $AFTER $OUTCOME" = "pass fail failure"
