# The HTML report in a real browser, with and without Graphviz.

.PHONY: graphviz test-report report-screenshot

graphviz:
	@command -v dot >/dev/null || scripts/install-packages graphviz

# The file is not named test_*.py, so `make test` does not collect it.
test-report: graphviz $(PROGRAM) browser
	@PYTHONPATH="$(BROWSER_DRIVER)" $(PYTEST) tests/report/check_browser.py --tb=short $(PYTEST_FLAGS)

report-screenshot: test-report
	$(call keep_picture,report.png,report.png)
