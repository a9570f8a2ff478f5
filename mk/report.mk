# The HTML report in a real browser, with and without Graphviz.

.PHONY: graphviz test-report report-screenshot

BROWSER_REQUIREMENTS := tests/editors/vscode/requirements.txt
BROWSER_DRIVER := $(TOOLS)/browser-$(firstword $(shell cksum $(BROWSER_REQUIREMENTS) 2>/dev/null))

graphviz:
	@command -v dot >/dev/null || scripts/install-packages graphviz

$(BROWSER_DRIVER)/installed: | $(PYTHON_TOOLS)
	@$(VENV)/bin/pip install --quiet --disable-pip-version-check --target $(@D) \
		--requirement $(BROWSER_REQUIREMENTS)
	@touch $@

# The file is not named test_*.py, so `make test` does not collect it.
test-report: graphviz $(PROGRAM) $(PYTHON_TOOLS) $(BROWSER_DRIVER)/installed
	@command -v chromium >/dev/null || scripts/install-packages chromium fonts-dejavu-core
	@PYTHONPATH="$(BROWSER_DRIVER)" $(PYTEST) tests/report/check_browser.py --tb=short $(PYTEST_FLAGS)

# With a palette, the file is a third of the size.
report-screenshot: test-report
	$(VENV)/bin/python -c 'import sys, PIL.Image as I; I.open(sys.argv[1]).quantize(128, I.FASTOCTREE).save(sys.argv[2])' \
		$(BUILD)/screenshots/report.png docs/images/report.png
