name: build
on: [push, pull_request]
permissions:
  contents: read
jobs:
  readme:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest]
        java: [17, 25]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y libcadical-dev cadical minisat zlib1g-dev
      - if: runner.os == 'macOS'
        run: brew install cadical
      - run: ./oscd search -n 11 -s 6 --kind edge-disjoint -o Q11_6_edge.txt
      - run: mvn -B verify -Doscd.required=cadical
      - run: scripts/check-api
      - run: scripts/test-library
      - run: scripts/test-install
