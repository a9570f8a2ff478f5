# make bench FORMULAS=folder MODELS=folder BENCH_FLAGS="--peer 'name=command'"

.PHONY: bench gnu-time

bench: dependencies gnu-time $(PYTHON_TOOLS)
	@$(MAKE) --no-print-directory -j2 all
	@PYTHONPATH=tests/support $(VENV)/bin/python tests/bench/bench.py $(PROGRAM) --out $(BUILD)/bench \
		$(if $(FORMULAS),--formulas "$(FORMULAS)") --models "$(or $(MODELS),examples)" $(BENCH_FLAGS)

gnu-time:
	@test -x /usr/bin/time || scripts/install-packages time

test: gnu-time
