#!/bin/sh
# Maven's step for the native code: build.sh BUILD_DIR RESOURCE_DIR WERROR.
# Without CMake or a compiler it builds nothing, and the bridge offers Sat4j alone.
# With the one argument --possible, it says by its exit code whether those tools are here.
set -eu

# As for CMake, CXX is a path, which may hold spaces, or a command with arguments.
compiler=${CXX:-c++}
has_tools() {
  command -v cmake >/dev/null && { command -v "$compiler" || command -v "${compiler%% *}"; } >/dev/null
}
if [ "$1" = --possible ]; then
  has_tools
  exit
fi

build=$1
root=$(cd "$(dirname "$0")/.." && pwd)
case $(uname -m) in
  x86_64 | amd64) arch=x86-64 ;;
  arm64) arch=aarch64 ;;
  *) arch=$(uname -m) ;;
esac
# The folder name is JNA's Platform.RESOURCE_PREFIX.
resources="$2/org/oscd/ipasir/$(uname -s | LC_ALL=C tr '[:upper:]' '[:lower:]')-$arch"

if ! has_tools; then
  echo "oscd: CMake or a C++ compiler is missing, so no native solver is built" >&2
  exit 0
fi
mkdir -p "$build"
if ! {
  cmake -S "$root" -B "$build" -DOSCD_WERROR="$3" -DOSCD_CADICAL="${OSCD_CADICAL:-}" \
    -DOSCD_MINISAT="${OSCD_MINISAT:-}" -DOSCD_GLUCOSE="${OSCD_GLUCOSE:-}" &&
    cmake --build "$build" --parallel 2
} >"$build/log" 2>&1; then
  cat "$build/log" >&2
  exit 1
fi
rm -rf "$resources"
mkdir -p "$resources"
cp -p "$build"/lib/* "$resources"
