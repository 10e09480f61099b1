#!/usr/bin/env bash
# For machines where rustup cannot download the wasm target: compiles the standard library for it
# from Debian's sources, and leaves a `rustc` that uses it in the given folder's bin/.
set -euo pipefail

readonly TARGET=wasm32-unknown-unknown TOOLS=$1 SYSROOT=$1/sysroot
HOST=$(rustc --print host-tuple)
LINKER=$(rustc --print sysroot)/lib/rustlib/$HOST/bin/rust-lld

"$(dirname "$0")/apt-install.sh" rustc-web cargo-web rust-web-src || {
  echo "Rust has no wasm target here. Run: rustup target add $TARGET" >&2
  exit 1
}

launcher() {
  printf '#!/bin/sh\nexec %s "$@"\n' "$2" >"$1"
  chmod +x "$1"
}

# Cargo builds the standard library only on the way to a crate, so it gets an empty one.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
/usr/bin/cargo init --quiet --lib --vcs none --name empty
RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
  /usr/bin/cargo build -Zbuild-std=std,panic_abort,test --release --target $TARGET --target-dir out

libraries=$SYSROOT/lib/rustlib
rm -rf "$SYSROOT"
mkdir -p "$libraries/$TARGET/lib" "$libraries/$HOST/bin" "$TOOLS/bin"
find out/$TARGET/release/deps \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' \
  -exec cp {} "$libraries/$TARGET/lib" \;
ln -s "/usr/lib/rustlib/$HOST/lib" "$libraries/$HOST/lib"
# Debian's compiler has no wasm linker, so it borrows rustup's.
launcher "$libraries/$HOST/bin/rust-lld" "'$LINKER'"
launcher "$TOOLS/bin/rustdoc" "/usr/bin/rustdoc --sysroot '$SYSROOT'"
launcher "$TOOLS/bin/rustc" "/usr/bin/rustc --sysroot '$SYSROOT'"
