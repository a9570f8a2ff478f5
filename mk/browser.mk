# What the tests in Chromium share.

.PHONY: browser

BROWSER_REQUIREMENTS := tests/editors/vscode/requirements.txt
BROWSER_DRIVER := $(TOOLS)/browser-$(call pinned_by,$(BROWSER_REQUIREMENTS))

browser: $(PYTHON_TOOLS) $(BROWSER_DRIVER)/installed
	@command -v chromium >/dev/null || scripts/install-packages chromium fonts-dejavu-core

$(BROWSER_DRIVER)/installed: | $(PYTHON_TOOLS)
	@$(VENV)/bin/pip install --quiet --disable-pip-version-check --target $(@D) \
		--requirement $(BROWSER_REQUIREMENTS)
	@touch $@

# $(call keep_picture,SCREENSHOT,NAME). With a palette, the file is a third of the size.
keep_picture = $(VENV)/bin/python -c \
	'import sys, PIL.Image as I; I.open(sys.argv[1]).quantize(128, I.FASTOCTREE).save(sys.argv[2])' \
	$(BUILD)/screenshots/$(1) docs/images/$(2)
