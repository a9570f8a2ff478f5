# What the Neovim plugin needs, the VS Code package, its test in a real VS Code, and their linters.

.PHONY: neovim npm-packages vsix test-vscode screenshot lint-typescript lint-lua

NEOVIM_RUNTIME := $(foreach language,$(patsubst grammar/%/src/parser.c,%,$(wildcard grammar/*/src/parser.c)), \
	$(BUILD)/neovim/parser/$(language).so $(BUILD)/neovim/queries/$(language)/highlights.scm)

neovim:
	@$(MAKE) --no-print-directory -j2 $(PROGRAM) $(NEOVIM_RUNTIME)

test-binaries: $(NEOVIM_RUNTIME)

# The old file is removed first, since a running Neovim may have it mapped.
$(BUILD)/neovim/parser/%.so: $(GRAMMAR_SOURCES) | $(BUILD)/dependencies-found
	@echo "  LINK $@"
	@mkdir -p $(@D) && rm -f $@
	@$(CC) -std=c11 -shared -fPIC -Igrammar/$*/src $(CPPFLAGS) $(CFLAGS) -o $@ $(filter grammar/$*/%,$^)

$(BUILD)/neovim/queries/%/highlights.scm: grammar/%/queries/highlights.scm
	@mkdir -p $(@D)
	@cp $< $@

EXTENSION := editors/vscode
VSIX := $(BUILD)/ltlf-lint.vsix
# With VSIX_SERVER empty, the package has no server and suits any system.
VSIX_SERVER ?= $(if $(filter Linux,$(shell uname)),$(BUILD)/portable/ltlf-lint)
WITH_NODE := $(abspath $(EXTENSION)/scripts/with-node) "$(TOOLS)"
NPM_PACKAGES := $(EXTENSION)/node_modules/.package-lock.json

WORKBENCH_SET_UP := $(addprefix tests/editors/vscode/,install-workbench package-lock.json requirements.txt)
WORKBENCH := $(TOOLS)/vscode-$(firstword $(shell cat /dev/null $(wildcard $(WORKBENCH_SET_UP)) | cksum))

$(NPM_PACKAGES): $(EXTENSION)/package-lock.json
	@echo "Installing the extension's npm packages into $(EXTENSION)/node_modules"
	@cd $(EXTENSION) && $(WITH_NODE) npm ci --ignore-scripts --loglevel=error
	@touch $@

npm-packages: $(NPM_PACKAGES)

# $(call package_extension,OUTPUT,SERVER_FOLDER,TARGET); the last two may be left out.
package_extension = $(WITH_NODE) node $(EXTENSION)/scripts/package.mjs $(abspath $(1) $(2)) $(3)

vsix: $(if $(VSIX_SERVER),dependencies) $(NPM_PACKAGES)
	@$(if $(VSIX_SERVER),$(MAKE) --no-print-directory --silent -j2 $(VSIX_SERVER))
	@$(call package_extension,$(VSIX),$(dir $(VSIX_SERVER)))

# Most libraries are linked statically. Those with no archive, other than the C library's parts,
# travel beside the server, where $ORIGIN finds them.
$(BUILD)/portable/ltlf-lint: $(call objects,$(PROGRAM_SOURCES)) $(LIBRARY) $(BUILD)/THIRD-PARTY-NOTICES
	@echo "  LINK $@"
	@rm -rf $(@D) && mkdir -p $(@D) && cp $(BUILD)/THIRD-PARTY-NOTICES $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) -s -Wl,--disable-new-dtags,-rpath,'$$ORIGIN' -o $@ $(filter %.o %.a,$^) $(LIBRARIES)
	@ldd $@ | awk '$$2 == "=>" && $$1 !~ /^(lib(c|m|pthread|dl|rt)\.so|ld-)/ { print $$3 }' | \
		xargs -I{} cp {} $(@D)

$(WORKBENCH)/installed: | $(PYTHON_TOOLS)
	@$(WITH_NODE) tests/editors/vscode/install-workbench $(@D)
	@$(VENV)/bin/pip install --quiet --disable-pip-version-check --target $(@D)/python \
		--requirement tests/editors/vscode/requirements.txt
	@touch $@

# The files are not named test_*.py, so `make test` does not collect them. The inner shell lets
# $(PYTEST) extend the PATH that has Node.js.
test-vscode: vsix $(PROGRAM) $(PYTHON_TOOLS) $(WORKBENCH)/installed
	@command -v chromium >/dev/null || scripts/install-packages chromium fonts-dejavu-core
	@PYTHONPATH="$(WORKBENCH)/python" LTLF_LINT_WORKBENCH="$(WORKBENCH)" $(WITH_NODE) \
		tests/editors/vscode/offline sh -c '$(PYTEST) "$$@"' pytest \
		tests/editors/vscode/check_*.py --tb=short $(PYTEST_FLAGS)

screenshot: PYTEST_FLAGS = -k test_picture
screenshot: test-vscode
	cp $(BUILD)/screenshots/test_picture_of_a_conflict.png docs/images/vscode.png
	cp $(BUILD)/screenshots/test_picture_of_the_simulator.png docs/images/simulator.png
	cp $(BUILD)/screenshots/test_picture_of_a_declare_trace.png docs/images/simulator-declare.png

lint: lint-typescript lint-lua

lint-typescript: $(NPM_PACKAGES)
	@cd $(EXTENSION) && $(WITH_NODE) npm run --silent lint

lint-lua:
	@command -v luacheck >/dev/null || scripts/install-packages lua-check
	@luacheck --quiet --config editors/neovim/.luacheckrc $(call tracked,'*.lua')
