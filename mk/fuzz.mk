# libFuzzer targets, under AddressSanitizer and UBSan. An input that fails is written to
# build/fuzz/work/TARGET/; once the fault is mended, keep it in tests/fuzz/kept/TARGET/.

FUZZ_SECONDS ?= 600
FUZZ_JOBS ?= 2
FUZZ_TARGETS ?= $(basename $(notdir $(wildcard tests/fuzz/targets/*.c)))
FUZZ_BUILD := $(BUILD)/fuzz
FUZZ_SUPPORT := tests/fuzz/target.c tests/support/brute_force.c tests/support/random_formula.c \
	tests/fuzz/log_target.c tests/support/values_trial.c
# Tracing comparisons would slow every run; the dictionaries supply the keywords instead.
FUZZ_CFLAGS := -O1 -g -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all \
	-fno-sanitize-coverage=trace-cmp
FUZZ = python3 tests/fuzz/run.py $(FUZZ_BUILD) $(FUZZ_TARGETS) --jobs $(FUZZ_JOBS)

FUZZ_FIRST ?= 1
FUZZ_INPUTS ?= 1000000

.PHONY: fuzz fuzz-smoke fuzz-differential fuzz-build

fuzz: fuzz-build
	@$(FUZZ) --seconds $(FUZZ_SECONDS)

fuzz-smoke: fuzz-build
	@$(FUZZ)

# The differential target without instrumentation, on numbered random inputs.
fuzz-differential: $(BUILD)/random-differential
	@$< $(FUZZ_FIRST) $(FUZZ_INPUTS)

$(BUILD)/random-differential: $(call objects,tests/fuzz/random_inputs.c \
		tests/fuzz/targets/differential.c $(FUZZ_SUPPORT)) $(LIBRARY)
	@echo "  LINK $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

fuzz-build: dependencies
	@scripts/install-packages clang python3
	@scripts/install-packages libclang-rt-$$(clang -dumpversion | cut -d. -f1)-dev
	@$(MAKE) --no-print-directory --silent -j2 $(addprefix $(FUZZ_BUILD)/,$(FUZZ_TARGETS)) \
		BUILD=$(FUZZ_BUILD) CC=clang CXX=clang++ LINK=shared CFLAGS="$(FUZZ_CFLAGS)"

$(addprefix $(BUILD)/,$(FUZZ_TARGETS)): $(BUILD)/%: $(BUILD)/obj/tests/fuzz/targets/%.o \
		$(call objects,$(FUZZ_SUPPORT)) $(LIBRARY)
	@echo "  LINK $@"
	@$(CXX) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) -o $@ $^ $(LIBRARIES)
