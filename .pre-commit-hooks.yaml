# See docs/pre-commit.md. Each hook runs once for all files: ltlf-lint is parallel by itself, and
# two first runs would build in the same folder.

- id: ltlf-lint
  name: ltlf-lint
  description: Finds requirements that contradict each other or say nothing. Builds itself on first use.
  entry: editors/pre-commit/ltlf-lint check --force-exclude
  language: script
  files: (?i)\.(ltlf|ltlfconj|mltl|decl)$
  require_serial: true

- id: ltlf-lint-system
  name: ltlf-lint
  description: The same check, with the ltlf-lint that is on the PATH.
  entry: ltlf-lint check --force-exclude
  language: system
  files: (?i)\.(ltlf|ltlfconj|mltl|decl)$
  require_serial: true

- id: ltlf-lint-fmt
  name: ltlf-lint fmt
  description: Formats specifications. Builds itself on first use.
  entry: editors/pre-commit/ltlf-lint fmt --force-exclude
  language: script
  files: (?i)\.(ltlf|ltlfconj|mltl|decl)$
  require_serial: true

- id: ltlf-lint-fmt-system
  name: ltlf-lint fmt
  description: The same formatter, with the ltlf-lint that is on the PATH.
  entry: ltlf-lint fmt --force-exclude
  language: system
  files: (?i)\.(ltlf|ltlfconj|mltl|decl)$
  require_serial: true
