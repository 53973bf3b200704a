#!/usr/bin/env bash
# Prints the gzipped size of each file of the site. With --check, fails if too much loads
# before the first answer.
set -euo pipefail
cd "$(dirname "$0")/../dist"

readonly BUDGET=800000
first_load=0
while read -r file; do
  size=$(gzip -9 -c "$file" | wc -c)
  case $file in
  */files.js | */files_bg.wasm | */office.css | */paper.css) when="on first use" ;;
  ./offline.js) when="afterwards" ;;
  *)
    when="first load"
    first_load=$((first_load + size))
    ;;
  esac
  printf '%8d  %-13s %s\n' "$size" "$when" "${file#./}"
done < <(find . -type f | sort)
printf '%8d  bytes gzipped up to the first answer, of at most %d\n' "$first_load" $BUDGET
[[ ${1:-} != --check ]] || ((first_load <= BUDGET))
