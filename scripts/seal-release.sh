#!/usr/bin/env bash
# Trunk's post-build hook. Names the folder of assets after its contents, so that a page can
# only ever load files of its own release, and tells the service worker what to keep.
set -euo pipefail
cd "${TRUNK_STAGING_DIR:?}"

# By name, the copies of a generic function lie side by side, where gzip finds them.
if [[ -n ${WASM_OPT:-} ]]; then
  for module in release/*.wasm; do
    "$WASM_OPT" "$module" --reorder-locals --reorder-functions-by-name --strip-debug --strip-producers -o "$module"
  done
fi

release=release-$(find . -type f | LC_ALL=C sort | xargs cat | cksum | cut -d ' ' -f 1)
mv release "$release"
files=$(find "$release" -type f | LC_ALL=C sort | sed 's/.*/"&"/' | paste -s -d , -)

sed -i.bak "s|\"release/|\"$release/|g" index.html manifest.json
sed -i.bak -e "s|^const RELEASE = \"\"|const RELEASE = \"$release\"|" \
  -e "s|^const FILES = \[\]|const FILES = [$files]|" offline.js
rm ./*.bak
