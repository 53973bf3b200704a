#!/usr/bin/env bash
# Prints the path of the `chromium` or `firefox` that the tests drive, or nothing.
set -euo pipefail

if [[ $1 == chromium ]]; then
  chosen=${CHROMIUM:-}
  candidates=(chromium chromium-browser google-chrome)
  apps=("Google Chrome.app/Contents/MacOS/Google Chrome" Chromium.app/Contents/MacOS/Chromium)
else
  chosen=${FIREFOX:-}
  candidates=(firefox firefox-esr)
  apps=(Firefox.app/Contents/MacOS/firefox)
fi
if [[ -n $chosen ]]; then
  command -v "$chosen" && exit
  echo "There is no $1 at $chosen. Correct the variable that says so." >&2
  exit 1
fi
for app in "${apps[@]}"; do
  candidates+=("/Applications/$app" "$HOME/Applications/$app")
done

for candidate in "${candidates[@]}"; do
  if command -v "$candidate"; then
    break
  fi
done
