# make bench FORMULAS=folder MODELS=folder PARTS="headline edits" BENCH_FLAGS="--peer 'name=command'"
# BASELINE is an earlier program, or a commit to build one from; empty leaves it out.

BASELINE ?= 74bf430
BASELINE_PROGRAM = $(or $(wildcard $(BASELINE)),$(BUILD)/baseline/$(BASELINE)/build/ltlf-lint)

.PHONY: bench gnu-time

bench: dependencies gnu-time $(PYTHON_TOOLS) $(if $(BASELINE),$(BASELINE_PROGRAM))
	@$(MAKE) --no-print-directory -j2 all
	@PYTHONPATH=tests/support $(VENV)/bin/python tests/bench/bench.py $(PROGRAM) --out $(BUILD)/bench \
		$(if $(BASELINE),--baseline "$(BASELINE_PROGRAM)") $(if $(PARTS),--parts $(PARTS)) \
		$(if $(FORMULAS),--formulas "$(FORMULAS)") --models "$(or $(MODELS),examples)" $(BENCH_FLAGS)

$(BUILD)/baseline/%/build/ltlf-lint:
	@mkdir -p $(BUILD)/baseline/$*
	@git archive $* | tar -x -C $(BUILD)/baseline/$*
	@$(MAKE) --no-print-directory --silent -j2 -C $(BUILD)/baseline/$* BUILD=build all

gnu-time:
	@test -x /usr/bin/time || scripts/install-packages time

test: gnu-time
