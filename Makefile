.PHONY: snapshots baselines build test conformance bench

THEMESHOT = node dist/cli.js

snapshots: build
	$(THEMESHOT) test

baselines: build
	$(THEMESHOT) update

build: node_modules/.package-lock.json
	npm run build

test: build
	npm test

conformance: build
	test/conformance/setup
	node --import tsx test/conformance/run.ts $(ARGS)

bench: build
	test/conformance/setup
	node --import tsx test/bench/run.ts $(ARGS)

node_modules/.package-lock.json: package-lock.json
	npm ci --include=dev --ignore-scripts --no-audit --no-fund
