# Each target installs what it needs; see scripts/setup.sh.
SHELL := bash
PORT ?= 8080
WASM := --target wasm32-unknown-unknown
# One compiler for every target, since two would rebuild each other's work.
TOOLS := source target/tools.env &&

.PHONY: serve dist test lint bench docs

serve:
	@scripts/setup.sh build
	$(TOOLS) SLOTWISE_SERVE=1 trunk serve --dist target/served --address 127.0.0.1 --port $(PORT) --no-autoreload --no-spa

dist:
	@scripts/setup.sh dist
	$(TOOLS) WASM_OPT="$(CURDIR)/node_modules/.bin/wasm-opt" trunk build
	@scripts/sizes.sh

test: dist
	@scripts/setup.sh test
	$(TOOLS) cargo test --locked --workspace
	target/debug/examples/rules | diff docs/rules.md - # If they differ, run `make docs`.
	npx playwright test

lint:
	@scripts/setup.sh lint
	$(TOOLS) cargo fmt --all --check
	$(TOOLS) cargo clippy --locked --workspace --all-targets -- -D warnings
	$(TOOLS) cargo clippy --locked --workspace --exclude slotwise $(WASM) -- -D warnings
	$(TOOLS) cd fuzz && cargo fmt --check && cargo clippy --target-dir ../target -- -D warnings
	npx biome ci --error-on-warnings
	npx tsc -p tsconfig.json && npx tsc -p tsconfig.worker.json
	shellcheck -x .ci/run scripts/*.sh bench/*.sh
	bench/run.sh --lint

bench: dist
	@scripts/setup.sh browser
	$(TOOLS) cargo build --locked --release -p slotwise
	bench/run.sh $(ARGS)

# The parts of the manual that are made by script.
docs: dist
	@scripts/setup.sh browser
	$(TOOLS) cargo run --locked -p slotwise-document --example rules >target/rules.md
	mv target/rules.md docs/rules.md
	node scripts/capture.mjs
