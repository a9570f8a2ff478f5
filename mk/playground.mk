# The playground: the language server as WebAssembly, in a static page. See docs/playground.md.

.PHONY: playground test-playground playground-screenshot lint-playground

cross.wasm := wasm32-wasi wasm .wasm

PLAYGROUND_PACKAGES := playground/node_modules/.package-lock.json
ENGINE := $(BUILD)/cross/wasm/engine.wasm
ENGINE_NOTICES := $(BUILD)/cross/wasm/THIRD-PARTY-NOTICES

$(PLAYGROUND_PACKAGES): playground/package-lock.json
	@echo "Installing the playground's npm packages into playground/node_modules"
	@cd playground && $(WITH_NODE) npm ci --ignore-scripts --loglevel=error
	@touch $@

# Every visitor downloads the engine, so it is built for size.
playground: CROSS_CFLAGS = -Os -g0
playground: cross-tools $(PLAYGROUND_PACKAGES) $(ENGINE_NOTICES)
	+@$(call cross_make,wasm,$(notdir $(ENGINE))) -j2
	@$(WITH_NODE) node playground/build.mjs $(abspath $(BUILD)/playground $(ENGINE) $(ENGINE_NOTICES))
	@echo "Open $(BUILD)/playground/index.html, or copy that folder to any static host."

# The files are not named test_*.py, so `make test` does not collect them.
test-playground: playground $(PROGRAM) browser
	@PYTHONPATH="$(BROWSER_DRIVER)" $(PYTEST) tests/playground/check_*.py --tb=short $(PYTEST_FLAGS)

playground-screenshot: PYTEST_FLAGS = -k test_it_fits
playground-screenshot: test-playground
	$(call keep_picture,playground-findings-desktop-light.png,playground.png)

lint: lint-playground

# The linters, their versions and their settings are the extension's.
lint-playground: $(NPM_PACKAGES) $(PLAYGROUND_PACKAGES)
	@cd playground && PATH="$(abspath $(EXTENSION))/node_modules/.bin:$$PATH" $(WITH_NODE) \
		sh -c 'tsc && eslint --max-warnings 0'

ifeq ($(CROSS),wasm)

# WASI has no `dup`, which only tree-sitter's debugging output calls. That is not linked.
$(BUILD)/third-party/tree-sitter/%.o: override CPPFLAGS += -Wno-implicit-function-declaration

# The clock and the paths are as on POSIX. The stack is WORKER_STACK_BYTES, and lies at the bottom
# of the memory, so that an overflow traps.
$(BUILD)/engine.wasm: $(call objects,playground/engine.c host/posix/clock.c host/posix/path.c) $(LIBRARY)
	@echo "  LINK $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -mexec-model=reactor -Wl,-z,stack-size=33554432 -o $@ $^

endif
