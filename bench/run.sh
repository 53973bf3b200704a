#!/usr/bin/env bash
# Installs what the benchmarks lack, then runs them: see `bench/run.sh --help`.
# `bench/run.sh --lint` checks the benchmarks' own code instead.
set -euo pipefail

bench=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
venv=${XDG_CACHE_HOME:-$HOME/.cache}/slotwise/bench-venv

# Without the rights it only prints the command: sections that need none of these still run.
install_debian() {
    local command="apt-get update -qq && apt-get install -y -qq --no-install-recommends $*"
    if ! command -v apt-get >/dev/null; then
        echo "Some sections need these Debian packages or their equivalents: $*" >&2
    elif ((EUID == 0)); then
        echo "Installing $* (about a minute)." >&2
        DEBIAN_FRONTEND=noninteractive sh -c "$command" >&2
    else
        echo "Some sections need $*. Run: sudo sh -c '$command'" >&2
    fi
}

install_python() {
    local wanted installed=$venv/installed-$1
    wanted=$(cat "$bench/requirements.txt" "$bench/$1")
    if [[ -f $installed && $(<"$installed") == "$wanted" ]]; then
        return
    fi
    python3 -c 'import ensurepip' 2>/dev/null || install_debian python3-venv
    echo "Installing bench/$1 into $venv (about a minute)." >&2
    python3 -m venv "$venv"
    "$venv/bin/pip" install --quiet --disable-pip-version-check -r "$bench/$1"
    echo "$wanted" >"$installed"
}

if [[ ${1:-} == --lint ]]; then
    install_python requirements-lint.txt
    cd "$bench"
    "$venv/bin/ruff" check
    "$venv/bin/ruff" format --check
    exec "$venv/bin/mypy"
fi

missing=()
command -v fet-cl >/dev/null || missing+=(fet)
[[ -d /usr/share/doc/fet-data/examples ]] || missing+=(fet-data)
type -P time >/dev/null || missing+=(time)
if ((${#missing[@]})); then
    install_debian "${missing[@]}"
fi
install_python requirements.txt
exec "$venv/bin/python" "$bench/main.py" "$@"
