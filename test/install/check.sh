#!/usr/bin/env bash
# Installs the package outside the checkout and uses it there, on the Node that is first on the PATH.
#   bash test/install/check.sh [git+URL]     without a URL, from `npm pack`
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export MODESHIFT_CACHE_DIR=$work/cache

source=${1:-$work/$(cd "$root" && npm pack --silent --pack-destination "$work")}
cd "$work"
echo '{ "private": true }' >package.json
npm install --no-audit --no-fund --prefer-offline --loglevel=error "$source"

node --version
node_modules/.bin/modeshift sweep node_modules/modeshift/examples/kashiwagi-30.json --vary c1-2 --alpha=-1,1 --count 50 |
  grep 'All 50 modes accounted for'

cp "$root"/test/install/user.{mts,cts} .
"$root/node_modules/.bin/tsc" --strict --module nodenext --target es2022 user.mts user.cts
node user.mjs
node user.cjs
