#!/usr/bin/env bash
# Trunk's post-build hook. Names the folder of assets after its contents, so that a page can
# only ever load files of its own release, and tells the service worker what to keep.
set -euo pipefail
static=$(cd "$(dirname "$0")/../static" && pwd)
cd "${TRUNK_STAGING_DIR:?}"

if [[ -n ${SLOTWISE_SERVE:-} ]]; then
  sed -i.bak 's|^const WORKS_OFFLINE = true|const WORKS_OFFLINE = false|' release/boot.js
  rm release/boot.js.bak
  cp "$static/retire.js" offline.js
fi

# By name, the copies of a generic function lie side by side, where gzip finds them.
if [[ -n ${WASM_OPT:-} ]]; then
  for module in release/*.wasm; do
    "$WASM_OPT" "$module" --remove-unused-brs --vacuum --duplicate-function-elimination \
      --reorder-locals --reorder-functions-by-name --strip-debug --strip-producers -o "$module"
  done
fi

# As one file, the page's styles take one request and a third less to download. Indents and
# one-line comments would add a sixth.
link='<link rel="stylesheet" href="\(release/styles/[a-z]*\.css\)">'
sheets=$(sed -n "s|.*$link.*|\1|p" index.html)
xargs sed -e 's/^ *//' -e '\|^/\*[^*]*\*/$|d' <<<"$sheets" >joined.css
xargs rm <<<"$sheets"
mv joined.css "$(head -n 1 <<<"$sheets")"
tail -n +2 <<<"$sheets" | while read -r sheet; do sed -i.bak "\|$sheet|d" index.html; done
rm -f index.html.bak

release=release-$(find . -type f | LC_ALL=C sort | xargs cat | cksum | cut -d ' ' -f 1)
mv release "$release"
files=$(find "$release" -type f | LC_ALL=C sort | sed 's/.*/"&"/' | paste -s -d , -)

sed -i.bak "s|\"release/|\"$release/|g" index.html manifest.json
sed -i.bak -e "s|^const RELEASE = \"\"|const RELEASE = \"$release\"|" \
  -e "s|^const FILES = \[\]|const FILES = [$files]|" offline.js
rm ./*.bak
