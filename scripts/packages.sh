# shellcheck shell=bash
# Installing system packages, for the set-up scripts to source.

say() { echo "==> $*" >&2; }

fail() {
  say "$@"
  exit 1
}

has() { command -v "$1" >/dev/null; }

is_root() { [[ $(id -u) == 0 ]]; }

# Asks a question. With nobody at a terminal, the answer is no.
agrees() {
  local answer
  [[ -t 0 ]] && read -r -p "==> $1 [y/N] " answer && [[ $answer == [yY]* ]]
}

# Runs a command as root if that needs no password, and otherwise says what to run.
as_root() {
  if is_root; then
    "$@"
  elif sudo -n true 2>/dev/null; then
    sudo "$@"
  else
    fail "This needs root. Run the following, then try again:  sudo $*"
  fi
}

install_packages() {
  has apt-get || fail "Install $* with your package manager, then try again."
  say "Installing $* from Debian's packages (a minute or two)."
  is_root || sudo -n true 2>/dev/null || fail "This needs root. Run the following, then try again:  sudo apt-get install $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# need_command COMMAND PACKAGE
need_command() { has "$1" || install_packages "$2"; }
