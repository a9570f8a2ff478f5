# The command-line and protocol tests, on the programs for Windows and for arm64 Linux as their
# archives hold them. TEST_EFFORT makes a run shorter (tests/support/effort.py).

FOREIGN_SUITES ?= tests/cli tests/protocol
FOREIGN_TESTS = $(PYTEST) --numprocesses 2 $(FOREIGN_SUITES) $(PYTEST_FLAGS)
NEIGHBOUR := $(BUILD)/neighbour.exe

.PHONY: test-wine test-qemu

$(NEIGHBOUR): tests/foreign/neighbour.c | cross-tools
	@echo "  CC   $<"
	@$(ZIG_ENVIRONMENT) $(ZIG) cc -target $(call cross_column,windows-x86_64,1) $(WARNINGS) -O2 -g0 -s -o $@ $<

test-wine: export LTLF_LINT_EMULATED = $(abspath $(STAGE))/windows-x86_64/ltlf-lint.exe
test-wine: $(PYTHON_TOOLS) $(NEIGHBOUR)
	@scripts/install-packages wine wine64 graphviz
	@$(MAKE) --no-print-directory stage TARGET=windows-x86_64
	@tests/foreign/with-wine env $(FOREIGN_TESTS)

# The oldest arm64 processor shows that the program needs no later one.
test-qemu: export QEMU_CPU = cortex-a53
test-qemu: export QEMU_LD_PREFIX = /usr/aarch64-linux-gnu
test-qemu: export LTLF_LINT_EMULATED = $(abspath $(STAGE))/linux-arm64/ltlf-lint
test-qemu: $(PYTHON_TOOLS)
	@scripts/install-packages qemu-user libc6-arm64-cross libstdc++6-arm64-cross
	@$(MAKE) --no-print-directory stage TARGET=linux-arm64
	@LTLF_LINT_EMULATOR=$$(command -v qemu-aarch64) $(FOREIGN_TESTS)
