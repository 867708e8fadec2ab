version: "2"

run:
  build-tags: [slurm, decks]
  allow-parallel-runners: true

linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - forbidigo
    - gochecknoglobals
    - gochecknoinits
    - misspell
    - nolintlint
    - revive
    - unconvert
    - usestdlibvars

  settings:
    depguard:
      rules:
        engine-is-the-bottom:
          files: ["${base-path}/engine/**"]
          deny:
            - { pkg: rsrlab/render, desc: imports run from wasm to render to engine }
            - { pkg: rsrlab/wasm, desc: imports run from wasm to render to engine }
            - { pkg: rsrlab/site, desc: imports run from wasm to render to engine }
            - { pkg: github.com/hajimehoshi/ebiten, desc: the engine knows no screen }
            - { pkg: gonum.org/v1/plot, desc: the engine knows no screen }
            - { pkg: image, desc: the engine knows no screen }
            - { pkg: syscall/js, desc: the engine knows no browser }
        engine-libraries-have-no-clock:
          files: ["${base-path}/engine/**", "!${base-path}/engine/cmd/**", "!$test"]
          deny:
            - { pkg: time$, desc: the engine's libraries know no clock }
            - { pkg: math/rand$, desc: random streams come from the seed }
            - { pkg: crypto/rand, desc: random streams come from the seed }
        render-is-below-its-hosts:
          files: ["${base-path}/render/**"]
          deny:
            - { pkg: rsrlab/wasm, desc: imports run from wasm to render to engine }
            - { pkg: rsrlab/site, desc: imports run from wasm to render to engine }
            - { pkg: syscall/js, desc: the browser is reached through host.Host }
        # Every package that a worker links is covered here, so that Ebitengine
        # cannot reach it indirectly either.
        no-screen-needed:
          files:
            - "${base-path}/wasm/{worker,tools}/**"
            - "${base-path}/render/host/**"
            - "${base-path}/render/task/**"
            - "${base-path}/render/internal/**"
            - "!${base-path}/render/internal/desktop/**"
          deny:
            - { pkg: github.com/hajimehoshi/ebiten, desc: this runs in workers and with no display }
            - { pkg: rsrlab/render$, desc: it imports Ebitengine }
            - { pkg: rsrlab/render/internal/desktop, desc: it imports Ebitengine }
    forbidigo:
      analyze-types: true
      forbid:
        - { pattern: '^(fmt\.Print.*|print|println|os\.Std(in|out|err))$', msg: "the engine's libraries know no screen" }
        - { pattern: '^rand\.(ExpFloat|Float|Int|N$|NormFloat|Perm|Shuffle|Uint).*', pkg: '^math/rand/v2$', msg: "random streams come from the seed" }
    staticcheck:
      # These three only suggest rewrites, and the first would undo !(a < b), which catches NaN.
      checks: [all, -QF1001, -QF1003, -QF1005]
    misspell:
      # British and American spellings are both accepted.
      mode: restricted
    nolintlint:
      require-explanation: true
      require-specific: true

  exclusions:
    presets: [std-error-handling]
    rules:
      # These three hold the engine's libraries alone.
      - { path-except: "^engine/", linters: [forbidigo, gochecknoglobals, gochecknoinits] }
      - { path: '^engine/cmd/|_test\.go$', linters: [forbidigo, gochecknoglobals, gochecknoinits] }
    paths: [node_modules]

formatters:
  enable: [gofmt]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
