#!/usr/bin/env bash
# Installs whatever `wasm-pack build` still lacks, and prints the folder to put first on PATH.
set -euo pipefail
cd "$(dirname "$0")/.."

readonly TARGET=wasm32-unknown-unknown
readonly WASM_PACK_VERSION=0.15.1
readonly TOOLS=${WASM_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/knapsack-playground}

# A debug build: these tools run for seconds, and take minutes to optimise.
install_tool() {
  local command=$1 crate=$2 version=$3
  [[ $("$TOOLS/bin/$command" --version 2>/dev/null) == "$command $version" ]] ||
    cargo install "$crate" --version "$version" --root "$TOOLS" --debug --force
}

targets_wasm() {
  [[ -d $("$1" --print target-libdir --target $TARGET 2>/dev/null) ]]
}

{
  # The command and the crate must be of one version.
  bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/.*"\(.*\)"/\1/p;}' Cargo.lock)
  install_tool wasm-bindgen wasm-bindgen-cli "$bindgen"
  install_tool wasm-pack wasm-pack $WASM_PACK_VERSION
  targets_wasm rustc || targets_wasm "$TOOLS/bin/rustc" || rustup target add $TARGET ||
    scripts/debian-wasm-std.sh "$TOOLS"
} >&2
echo "$TOOLS/bin"
