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
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y libcadical-dev cadical minisat clasp zlib1g-dev
      # The README's first command, as it stands. On macOS it installs CaDiCaL by itself.
      - run: ./oscd search -n 11 -s 6 --kind edge-disjoint --engine layered -o Q11_6_edge.txt
      - run: mvn -B verify -Doscd.required=cadical
      - run: scripts/check-api
      - run: scripts/test-library
      - run: scripts/test-install
