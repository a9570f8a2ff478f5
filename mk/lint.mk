# The linters and type checkers. Other files in mk/ add theirs as prerequisites of `lint`.

tracked = $(shell git ls-files --cached --others --exclude-standard -- $(1))
C_FILES = $(filter-out %/parser.c %/tree_sitter/parser.h,$(call tracked,'*.c' '*.h' '*.cpp'))
SHELL_FILES = $(shell grep -lsE '^.!/(usr/)?bin/(env )?(ba)?sh' $(call tracked,':!*.md' ':!*.py'))
TIDY_STAMPS = $(patsubst %,$(BUILD)/tidy/%.ok,$(filter-out %.h,$(C_FILES)))
# The analyzer's default depth would take a third of the time that CI has.
TIDY_FLAGS := -Xclang -analyzer-config -Xclang max-nodes=15000

.PHONY: lint lint-c lint-python lint-shell lint-includes format

lint: lint-c lint-python lint-shell lint-includes

lint-c: $(ZIG)
	@scripts/install-packages clang-format clang-tidy
	@clang-format --dry-run --Werror $(C_FILES)
	@$(MAKE) --no-print-directory --silent -j2 $(TIDY_STAMPS)

# Another system's files are read with that system's headers, which zig has.
ZIG_HEADERS = $(dir $(ZIG))lib/libc/include
$(BUILD)/tidy/host/windows/% $(BUILD)/tidy/tests/foreign/%: TIDY_FLAGS += \
	--target=x86_64-w64-windows-gnu -D_UCRT -nostdlibinc -isystem $(ZIG_HEADERS)/any-windows-any

$(BUILD)/tidy/%.ok: % .clang-tidy
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(PROJECT_FLAGS) $(TIDY_FLAGS) $(if $(filter grammar/%,$<),-I$(<D)) >$@.log 2>&1 || { cat $@.log; false; }
	@touch $@

lint-python: $(PYTHON_TOOLS)
	@$(VENV)/bin/ruff check --quiet .
	@$(VENV)/bin/ruff format --quiet --check .
	@$(VENV)/bin/mypy --no-error-summary --cache-dir $(BUILD)/mypy

lint-shell:
	@scripts/install-packages shellcheck
	@shellcheck $(SHELL_FILES)

lint-includes:
	@scripts/check-includes

format: $(PYTHON_TOOLS)
	@clang-format -i $(C_FILES)
	@$(VENV)/bin/ruff format --quiet .
