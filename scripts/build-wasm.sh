#!/usr/bin/env bash
# Builds the whole library, for speed, into pkg/, and the part that Explore starts on, for size,
# into target/pkg-starter/. With --quick, one lightly optimised build serves as both.
set -euo pipefail
cd "$(dirname "$0")/.."
PATH=$(scripts/wasm-tools.sh):$PATH
# Searches on several resources take about 30 % less time with SIMD.
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="-C target-feature=+simd128"

build() {
  local folder=$1 profile=$2
  shift 2
  wasm-pack --quiet build --target web --mode no-install --out-dir "$folder" "$profile" . -- "$@"
  node scripts/inline-snippets.js "$folder"
}

optimise() {
  local file=$1/knapsack_playground_bg.wasm
  npx wasm-opt "$2" --strip-debug --strip-producers "$file" -o "$file"
}

if [[ ${1:-} == --quick ]]; then
  build pkg --profile=quick --features wasm
  rm -rf target/pkg-starter
  cp -R pkg target/pkg-starter
  # Older than its sources, so that make replaces it with a full build.
  touch -t 200001010000 pkg/knapsack_playground_bg.wasm
else
  build target/pkg-starter --profile=small --no-default-features --features wasm
  optimise target/pkg-starter -Os &
  build pkg --release --features wasm
  optimise pkg -O3
  wait $!
fi
