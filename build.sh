#!/usr/bin/env bash
# Builds dist/, after installing what is missing. See usage below.
set -euo pipefail
cd "$(dirname "$0")"
source tools/setup.sh

usage() {
  cat <<'TEXT'
usage: ./build.sh [COMMAND]

  (none)        write dist/
  serve [PORT]  build, then serve dist/ on loopback
  test          build, then run every check
  webkit        build, then try the page in WebKitGTK, which has Safari's engine
  bench         build, then run the benchmarks of the page and of the wasm
TEXT
}

# Runs a command unless its stamp is newer than all its inputs: when_stale STAMP INPUT... -- COMMAND...
when_stale() {
  local stamp=$1 inputs=()
  shift
  while [[ $1 != -- ]]; do inputs+=("$1") && shift; done
  shift
  if [[ ! -e $stamp || -n $(find "${inputs[@]}" -newer "$stamp" -print -quit) ]]; then
    rm -f "$stamp"
    "$@"
    touch "$stamp"
  fi
}

# Writes the bindings of a compiled crate, and packs it: bind_wasm NAME size|speed
bind_wasm() {
  local stem=www/generated/$1
  cargo run --quiet --locked --package bindgen --example bindgen -- "$WASM_FOLDER/$1.wasm" www/generated
  node tools/pack-wasm.mjs "${stem}_bg.wasm" "${stem}_packed" "$2"
}

# The element's script has a budget, so its copy lacks what only the API and the page call.
pack_element() {
  node tools/pack-wasm.mjs www/generated/kmp_validator_bg.wasm www/generated/element_packed size check quiz markClass
}

# build_wasm NAME size|speed PROFILE CARGO_ARGUMENT...
build_wasm() {
  compile_wasm "${@:3}"
  when_stale "www/generated/$1.stamp" "$WASM_FOLDER/$1.wasm" build.sh tools/pack-wasm.mjs tools/bindgen package-lock.json -- bind_wasm "$1" "$2"
}

build() {
  need_rust_and_node
  # Without --ignore-scripts npm would run "prepare", which is this script.
  when_stale node_modules/.installed package-lock.json -- npm ci --ignore-scripts --include=dev --no-dry-run
  build_wasm kmp_validator size wasm --no-default-features --features wasm
  when_stale www/generated/element.stamp www/generated/kmp_validator.stamp -- pack_element
  build_wasm lesson_core speed release --package lesson-core
  node tools/bundle.mjs
  npx tsc
}

check() {
  need_test_tools
  cargo fmt --all --check
  cargo clippy --locked --workspace --all-targets --all-features -- -D warnings
  RUSTDOCFLAGS="-D warnings" cargo doc --locked --no-deps
  npx biome ci --error-on-warnings
  cargo test --locked
  cargo build --locked
  npx playwright test
}

case ${1:-build} in
  build) build ;;
  serve)
    build
    exec node tools/serve.mjs "${2:-}"
    ;;
  test)
    build
    check
    ;;
  webkit)
    build
    need_webkit
    xvfb-run --auto-servernum node --test tests/webkit/smoke.mjs
    ;;
  bench)
    build
    need_chromium
    node benches/page/main.mjs
    node benches/wasm.mjs
    ;;
  -h | --help | help) usage ;;
  *) usage >&2 && exit 2 ;;
esac
