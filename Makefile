# `make help` lists the targets. Building needs only Go and make.

GO      ?= go
PREFIX  ?= /usr/local
PORT    ?= 8080
EFFORT  ?= quick
FUZZTIME ?= 3m
# Extra flags for `go test`, such as -v or -run.
TESTFLAGS ?=

# No program uses cgo, so the programs are static and cross-build anywhere.
export CGO_ENABLED := 0

PROGRAMS := ./engine/cmd/rsr ./render/cmd/rsr-view
SITE     := $(GO) run ./site/cmd/site
LINTER   := dist/tools/golangci-lint
APIDIFF  := dist/tools/apidiff
# The commit whose exported Go names must keep working.
RELEASE  := fa32cba
NPM      := site/node_modules/.package-lock.json
# Quarto, Node.js 22 and Slidev, which only test-decks needs.
DECKS    ?= $(CURDIR)/dist/tools/decks

.DEFAULT_GOAL := help
.PHONY: help run site offline lecture build install paper dist test test-race test-slurm test-decks api lint lint-go lint-js bench fuzz clean

help: ## list the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  make %-11s %s\n", $$1, $$2 }' Makefile

run: site ## build the site and serve it on loopback (PORT=8080)
	$(SITE) serve -port $(PORT) dist/site

site: ## dist/site/: static files for any host and sub-path
	$(SITE) build dist/site

offline: ## dist/rsrlab.html: everything in one file
	$(SITE) offline dist/rsrlab.html

lecture: offline $(NPM) ## dist/lecture/: the example slides, which work with no network (needs npm)
	mkdir -p dist/lecture
	cp -R site/lecture/index.html dist/rsrlab.html dist/lecture/
	cp -R site/node_modules/reveal.js/dist/. dist/lecture/reveal

dist: site offline ## dist/archives/: both programs for Linux, macOS and Windows, and the site
	GOFLAGS="$$GOFLAGS -trimpath" $(GO) run ./site/cmd/archive dist/archives

build: ## dist/bin/rsr and dist/bin/rsr-view
	$(GO) build -ldflags '-s -w' -o dist/bin/ $(PROGRAMS)

install: build ## copy both programs and rsr-slurm to PREFIX/bin (PREFIX=/usr/local)
	mkdir -p "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 dist/bin/rsr dist/bin/rsr-view engine/cmd/rsr/rsr-slurm "$(DESTDIR)$(PREFIX)/bin/"

paper: build ## dist/paper/: the 24 figures and Table I, computed afresh (EFFORT=quick or full)
	rm -rf dist/paper
	dist/bin/rsr paper --effort $(EFFORT) --out dist/paper
	dist/bin/rsr-view export paper dist/paper

test: ## every test; says loudly which were skipped for want of a program
	$(GO) test -timeout 20m $(TESTFLAGS) ./...
	@sh .ci/missing-programs

# The race detector makes code ten times slower, so the tests that only gather statistics are left out.
test-race: export CGO_ENABLED := 1
test-race: ## the concurrent packages under the race detector (needs a C compiler)
	$(GO) test -race $(TESTFLAGS) -skip 'MeansAgree|FollowsMeanField|KMeanNear|MatchTheScatter' \
		./engine/ensemble ./render/task/... ./render/internal/study ./render/internal/typeset
	$(GO) test -race $(TESTFLAGS) -run 'Worker|Cancels' ./render/internal/app

test-slurm: ## the job-array script against a real one-node Slurm (as root)
	$(GO) test $(TESTFLAGS) -count=1 -tags slurm -run Slurm ./engine/cmd/rsr

test-decks: $(NPM) $(DECKS)/slidev/package-lock.json ## the lecturers' recipes in Quarto and Slidev (needs micromamba)
	RSR_SLIDEV="$(DECKS)/slidev" PATH="$(DECKS)/slidev/node_modules/.bin:$$PATH" micromamba run -p "$(DECKS)/conda" \
		$(GO) test $(TESTFLAGS) -count=1 -tags decks -run 'Quarto|Slidev' ./site/e2e

api: $(APIDIFF) ## fail if the Go API is incompatible with the release (needs git and bash)
	.ci/check-api $(APIDIFF) $(RELEASE)

lint: lint-go lint-js ## golangci-lint (native and js/wasm), ESLint and tsc

lint-go: $(LINTER)
	$(LINTER) run ./...
	GOOS=js GOARCH=wasm $(LINTER) run ./wasm/...

lint-js: $(NPM)
	cd site && npm run --silent lint

bench: $(NPM) ## every benchmark, each ratio against its baseline in the same run
	$(GO) test -p 1 -run '^$$' -bench . -benchtime 1x -timeout 60m ./...

fuzz: ## fuzz each network reader in turn (FUZZTIME=3m)
	for target in $$($(GO) test -list '^Fuzz' ./engine/graphio | grep '^Fuzz'); do \
		$(GO) test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) ./engine/graphio || exit 1; \
	done

clean: ## remove everything that was built
	rm -rf dist

$(LINTER): .tools/go.mod .tools/go.sum
	$(GO) build -C .tools -o ../$@ github.com/golangci/golangci-lint/v2/cmd/golangci-lint

$(DECKS)/slidev/package-lock.json:
	micromamba create -y -q -p "$(DECKS)/conda" --override-channels -c conda-forge quarto=1.9 nodejs=22
	PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD=1 micromamba run -p "$(DECKS)/conda" npm install --prefix "$(DECKS)/slidev" --no-audit --no-fund \
		@slidev/cli@52.20.1 @slidev/theme-default@0.25.0 playwright-chromium@1.65.2

$(APIDIFF): .tools/go.mod .tools/go.sum
	$(GO) build -C .tools -o ../$@ golang.org/x/exp/cmd/apidiff

$(NPM): site/package.json site/package-lock.json
	cd site && npm ci --no-audit --no-fund
