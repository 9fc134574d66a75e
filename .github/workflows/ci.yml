name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          # The oldest Node that `npm test` supports, so that its bootstrap is tested too.
          node-version: 20
          package-manager-cache: false
      - run: .ci/run
      - name: The checkout is still clean
        run: git status --short && test -z "$(git status --porcelain)"
