# The program's suites again, on builds that watch for data races and that count lines.

.PHONY: test-threads coverage

# The command line has threads too: it checks files in parallel.
test-threads:
	@$(MAKE) --no-print-directory test-program $(WITH_TSAN) \
		PROGRAM_SUITES="tests/protocol tests/cli/test_files.py" \
		PYTEST_FLAGS="-m 'not address_limit'"

COVERAGE := $(BUILD)/coverage

coverage: $(PYTHON_TOOLS)
	@mkdir -p $(COVERAGE)/report && find $(COVERAGE) -name '*.gcda' -delete
	@$(MAKE) --no-print-directory test-program BUILD=$(COVERAGE) CC=gcc CXX=g++ \
		CFLAGS="-O0 -g --coverage -fprofile-update=atomic" PYTEST_FLAGS="-m 'not address_limit'"
	@$(VENV)/bin/gcovr -j 2 --root . --filter core/ --filter lsp/ --sort uncovered-number \
		--gcov-ignore-parse-errors suspicious_hits.warn_once_per_file \
		--gcov-ignore-parse-errors negative_hits.warn_once_per_file \
		--txt - --html-details $(COVERAGE)/report/index.html $(COVERAGE)/obj
	@echo "Line by line: $(COVERAGE)/report/index.html"
