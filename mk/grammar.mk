# The tree-sitter grammars. Their generated parsers are committed, so only these targets need the
# generator, and with it Rust and Node.js.

TREE_SITTER_VERSION := 0.20.8
TREE_SITTER := $(TOOLS)/bin/tree-sitter
TREE_SITTER_TOOL := $(TREE_SITTER)-$(TREE_SITTER_VERSION).installed
GENERATE_PARSER := $(TREE_SITTER) generate --abi 14 --no-bindings
GRAMMARS := $(patsubst %/grammar.js,%,$(wildcard grammar/*/grammar.js))

ESLINT_VERSION := 9.39.1
GRAMMAR_ESLINT := $(TOOLS)/eslint-$(ESLINT_VERSION)

.PHONY: grammar grammar-check lint-grammar

# Without optimisation it builds in half the time, and still generates a parser in a second.
$(TREE_SITTER_TOOL):
	@command -v cargo >/dev/null || scripts/install-packages cargo
	@command -v node >/dev/null || scripts/install-packages nodejs
	@echo "Installing tree-sitter $(TREE_SITTER_VERSION) into $(@D)"
	@CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --locked --debug --root $(TOOLS) \
		--version $(TREE_SITTER_VERSION) tree-sitter-cli
	@touch $@

grammar: $(TREE_SITTER_TOOL)
	@set -e; for grammar in $(GRAMMARS); do (cd $$grammar && $(GENERATE_PARSER)); done

# Generates each parser again in a copy, compares it, and runs its corpus tests and queries.
grammar-check: $(TREE_SITTER_TOOL)
	@rm -rf $(BUILD)/grammar && mkdir -p $(BUILD)/grammar && cp -R $(GRAMMARS) $(BUILD)/grammar
	@set -e; for grammar in $(GRAMMARS); do \
		(cd $(BUILD)/$$grammar && $(GENERATE_PARSER)); \
		diff -rq $$grammar/src $(BUILD)/$$grammar/src || \
			{ echo "$$grammar/src is stale: run \`make grammar\`" >&2; exit 1; }; \
		(cd $(BUILD)/$$grammar && TREE_SITTER_DIR="$$PWD" TREE_SITTER_LIBDIR="$$PWD" $(TREE_SITTER) test); \
	done

$(GRAMMAR_ESLINT)/installed:
	@command -v npm >/dev/null || scripts/install-packages nodejs npm
	@echo "Installing ESLint into $(@D)"
	@npm install --silent --no-audit --no-fund --prefix $(@D) \
		eslint@$(ESLINT_VERSION) @eslint/js@$(ESLINT_VERSION)
	@touch $@

lint: lint-grammar

lint-grammar: $(GRAMMAR_ESLINT)/installed
	@cd grammar && NODE_PATH=$(GRAMMAR_ESLINT)/node_modules $(GRAMMAR_ESLINT)/node_modules/.bin/eslint .
