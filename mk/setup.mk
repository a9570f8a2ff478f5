# The targets that may install something.

.PHONY: dependencies quickstart

dependencies:
	@scripts/install-packages libz3-dev $$(CC="$(CC)" CXX="$(CXX)" scripts/check-dependencies --apt)

# The example has a conflict, so status 1 is the expected one.
quickstart: dependencies
	@$(MAKE) --no-print-directory -j2 all
	@echo; echo "\$$ $(PROGRAM) check examples/orders.ltlf"
	@$(PROGRAM) check examples/orders.ltlf; test $$? -eq 1

$(PYTHON_TOOLS):
	@python3 -c 'import ensurepip' 2>/dev/null || scripts/install-packages python3 python3-venv
	@echo "Installing the test tools into $(VENV)"
	@python3 -m venv $(VENV)
	@$(VENV)/bin/pip install --quiet --disable-pip-version-check --requirement tests/requirements.txt
	@touch $@
