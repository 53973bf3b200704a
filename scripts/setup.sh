#!/usr/bin/env bash
# Installs whatever is missing, and writes the PATH that finds it to target/tools.env.
#
#   setup.sh build   Rust with the wasm target, Trunk and wasm-bindgen
#   setup.sh dist    those, and the npm packages
#   setup.sh test    those, Chromium and poppler
#   setup.sh lint    those of `build`, the npm packages and ShellCheck
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/packages.sh
source scripts/packages.sh

readonly TARGET=wasm32-unknown-unknown
readonly TRUNK=0.21.14
readonly DEBIAN_RUST=/usr/local/lib/debian-rust/bin
readonly CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/slotwise
added_path=

use() {
  PATH=$1:$PATH
  added_path=$1:$added_path
}

has_wasm_target() {
  compgen -G "$(rustc --print target-libdir --target $TARGET 2>/dev/null)/libstd-*.rlib" >/dev/null
}

need_wasm_target() {
  has_wasm_target && return
  if [[ ! -x $DEBIAN_RUST/rustc ]] && has rustup; then
    say "Adding Rust's WebAssembly target (under a minute)."
    rustup target add $TARGET && return
    say "rustup could not fetch it, so Debian's Rust is used instead."
  fi
  use $DEBIAN_RUST
  has_wasm_target && return
  has apt-get || fail "Install Rust's $TARGET target, then run this again."
  say "Installing Debian's Rust and building its WebAssembly library (about 2 minutes)."
  as_root scripts/debian-wasm-rust.sh
  hash -r
}

# need_tool COMMAND VERSION MINUTES CARGO_INSTALL_ARGUMENTS...
need_tool() {
  local command=$1 version=$2 minutes=$3 root=$CACHE/$1-$2
  shift 3
  [[ $("$command" --version 2>/dev/null) == "$command $version" ]] && return
  if [[ ! -x $root/bin/$command ]]; then
    say "Building $command $version into $root (about $minutes minutes, once)."
    # Unoptimised tools build several times sooner and still take only seconds to run.
    CARGO_PROFILE_DEV_DEBUG=false cargo install --debug --root "$root" "$@"
  fi
  use "$root/bin"
}

need_node_modules() {
  need_command npm npm
  [[ node_modules/.package-lock.json -nt package-lock.json ]] && return
  say "Installing the npm packages (under a minute)."
  npm ci --no-audit --no-fund
}

has cargo || fail "Install Rust 1.95 or later from https://rustup.rs, then run this again."
need_wasm_target
wasm_bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
need_tool trunk $TRUNK 5 --locked --no-default-features trunk@$TRUNK
need_tool wasm-bindgen "$wasm_bindgen" 2 --bin wasm-bindgen "wasm-bindgen-cli@$wasm_bindgen"

# Trunk runs offline, so that it never tries to download tools of its own.
cargo fetch --locked

case ${1:-build} in
dist)
  need_node_modules
  ;;
test)
  need_node_modules
  [[ -n ${CHROMIUM:-} ]] || has chromium-browser || has google-chrome || need_command chromium chromium
  need_command pdftotext poppler-utils
  ;;
lint)
  need_node_modules
  need_command shellcheck shellcheck
  ;;
esac

mkdir -p target
echo "export PATH=\"$added_path\$PATH\"" >target/tools.env
