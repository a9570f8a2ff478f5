# The test suites. pytest drives them all, the C unit tests too.

UNIT_TESTS := $(BUILD)/unit-tests$(EXE)
UNIT_SOURCES := $(wildcard tests/unit/*.c tests/support/*.c)
PYTEST = PATH="$(VENV)/bin:$$PATH" LTLF_LINT_BUILD="$(abspath $(BUILD))" \
	LTLF_LINT_TOOLS="$(TOOLS)" $(VENV)/bin/python -m pytest
# Those that run the program alone, and so can be run again on an instrumented build.
PROGRAM_SUITES := $(wildcard tests/unit tests/fixtures tests/cli tests/protocol)

WITH_ASAN := BUILD=$(BUILD)/asan LINK=shared \
	CFLAGS="-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all"
WITH_TSAN := BUILD=$(BUILD)/tsan LINK=shared CFLAGS="-O1 -g -fsanitize=thread"

.PHONY: test test-program test-binaries test-sanitized sanitized-binaries

$(UNIT_TESTS): $(call objects,$(UNIT_SOURCES)) $(LIBRARY)
	@echo "  LINK $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

test-binaries: $(PROGRAM) $(UNIT_TESTS)

test: dependencies $(PYTHON_TOOLS)
	@$(MAKE) --no-print-directory -j2 test-binaries
	@$(PYTEST) --numprocesses 2 tests

test-program: $(PYTHON_TOOLS)
	@$(MAKE) --no-print-directory -j2 test-binaries
	@$(PYTEST) --numprocesses 2 $(PROGRAM_SUITES) $(PYTEST_FLAGS)

# Most of its time goes to starting the program, so the random tests play fewer rounds.
test-sanitized: export TEST_EFFORT ?= 20
test-sanitized:
	@$(MAKE) --no-print-directory test-program $(WITH_ASAN) \
		PYTEST_FLAGS="-m 'not address_limit'"

# What test-sanitized and test-threads run, for building ahead of them.
sanitized-binaries:
	@$(MAKE) --no-print-directory -j2 test-binaries $(WITH_ASAN)
	@$(MAKE) --no-print-directory -j2 test-binaries $(WITH_TSAN)
