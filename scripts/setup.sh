#!/usr/bin/env bash
# Installs whatever is missing, and writes the PATH that finds it to target/tools.env.
#
#   setup.sh build   Rust with the wasm target, Trunk and wasm-bindgen
#   setup.sh dist    those, and the npm packages
#   setup.sh browser those, and Chromium
#   setup.sh test    those, Firefox and poppler
#   setup.sh lint    those of `build`, the npm packages and ShellCheck
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/packages.sh
source scripts/packages.sh

readonly TARGET=wasm32-unknown-unknown
readonly TRUNK=0.21.14
readonly LEAST_NODE=20.0
readonly DEBIAN_RUST=/usr/local/lib/debian-rust/bin
readonly CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/slotwise
added_path=

use() {
  PATH=$1:$PATH
  added_path=$1:$added_path
}

# is_at_least VERSION LEAST, by their first two numbers.
is_at_least() {
  local major minor least_major least_minor
  IFS=. read -r major minor _ <<<"$1"
  IFS=. read -r least_major least_minor _ <<<"$2"
  ((major > least_major || (major == least_major && minor >= least_minor)))
}

need_rust() {
  local least found
  least=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
  found=$(rustc --version 2>/dev/null | cut -d ' ' -f 2) ||
    fail "Install Rust $least or later from https://rustup.rs, then run this again."
  is_at_least "$found" "$least" ||
    fail "Rust $least or later is needed, and this is $found. Run \`rustup update stable\`, or see https://rustup.rs."
}

need_node() {
  local found
  need_command npm npm
  found=$(node --version)
  is_at_least "${found#v}" $LEAST_NODE ||
    fail "Node $LEAST_NODE or later is needed, and this is ${found#v}. Install one from https://nodejs.org."
}

# need_browser BROWSER PACKAGE
need_browser() {
  local found
  found=$(scripts/find-browser.sh "$1")
  [[ -n $found ]] || install_packages "$2"
}

has_wasm_target() {
  compgen -G "$(rustc --print target-libdir --target $TARGET 2>/dev/null)/libstd-*.rlib" >/dev/null
}

need_wasm_target() {
  has_wasm_target && return
  if [[ ! -x $DEBIAN_RUST/rustc ]] && has rustup; then
    say "Adding Rust's WebAssembly target (under a minute)."
    rustup target add $TARGET && return
    say "rustup could not fetch it."
  fi
  use $DEBIAN_RUST
  has_wasm_target && return
  local remedy="Run \`rustup target add $TARGET\` with a network, then run this again."
  has apt-get || fail "$remedy"
  is_root || agrees "Install Debian's Rust beside yours instead, as root?" || fail "$remedy"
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
  [[ node_modules/.package-lock.json -nt package-lock.json ]] && return
  say "Installing the npm packages (under a minute)."
  npm ci --no-audit --no-fund
}

readonly PURPOSE=${1:-build}
# What cannot be mended from here is said before the long builds.
need_rust
[[ $PURPOSE == build ]] || need_node
need_wasm_target
wasm_bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
need_tool trunk $TRUNK 5 --locked --no-default-features trunk@$TRUNK
need_tool wasm-bindgen "$wasm_bindgen" 2 --bin wasm-bindgen "wasm-bindgen-cli@$wasm_bindgen"

# Trunk runs offline, so that it never tries to download tools of its own.
cargo fetch --locked

case $PURPOSE in
dist)
  need_node_modules
  ;;
browser)
  need_node_modules
  need_browser chromium chromium
  ;;
test)
  need_node_modules
  need_browser chromium chromium
  need_browser firefox firefox-esr
  need_command pdftotext poppler-utils
  ;;
lint)
  need_node_modules
  need_command shellcheck shellcheck
  ;;
esac

mkdir -p target
echo "export PATH=\"$added_path\$PATH\"" >target/tools.env
