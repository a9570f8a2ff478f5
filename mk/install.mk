# Installing, packaging, and the pages that the program writes about itself.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man
DOCDIR ?= $(DATADIR)/doc/ltlf-lint
BASH_COMPLETION_DIR ?= $(DATADIR)/bash-completion/completions
ZSH_COMPLETION_DIR ?= $(DATADIR)/zsh/site-functions
FISH_COMPLETION_DIR ?= $(DATADIR)/fish/vendor_completions.d

PAGES := $(addprefix $(BUILD)/pages/,man bash zsh fish)
NOTICES := $(BUILD)/THIRD-PARTY-NOTICES
# The same objects as $(PROGRAM), on the system's shared libraries.
SHARED_PROGRAM := $(BUILD)/shared/ltlf-lint
INSTALLED_PROGRAM = $(if $(filter shared,$(LINK)),$(SHARED_PROGRAM),$(PROGRAM))
INSTALLED_NOTICES = $(if $(filter shared,$(LINK)),,$(NOTICES))

# $(call for_each_installed,F) calls F with each file's source, destination and mode.
define for_each_installed
$(call $(1),$(INSTALLED_PROGRAM),$(BINDIR)/ltlf-lint,755)
$(call $(1),$(BUILD)/pages/man,$(MANDIR)/man1/ltlf-lint.1,644)
$(call $(1),$(BUILD)/pages/bash,$(BASH_COMPLETION_DIR)/ltlf-lint,644)
$(call $(1),$(BUILD)/pages/zsh,$(ZSH_COMPLETION_DIR)/_ltlf-lint,644)
$(call $(1),$(BUILD)/pages/fish,$(FISH_COMPLETION_DIR)/ltlf-lint.fish,644)
$(call $(1),packaging/ltlf-lint.schema.json,$(DATADIR)/ltlf-lint/ltlf-lint.schema.json,644)
$(call $(1),LICENSE,$(DOCDIR)/LICENSE,644)
$(call $(1),THIRD-PARTY-LICENSES.md,$(DOCDIR)/THIRD-PARTY-LICENSES.md,644)
$(call $(1),$(INSTALLED_NOTICES),$(DOCDIR)/THIRD-PARTY-NOTICES,644)
endef
install_file = $(if $(1),@echo "  INSTALL $(DESTDIR)$(2)" && umask 022 && \
	mkdir -p "$$(dirname "$(DESTDIR)$(2)")" && install -m $(3) $(1) "$(DESTDIR)$(2)")
uninstall_file = @rm -f "$(DESTDIR)$(2)"

.PHONY: install uninstall deb docs snapshots cli-test-packages

install: $(INSTALLED_PROGRAM) $(PAGES) $(INSTALLED_NOTICES)
	$(call for_each_installed,install_file)

uninstall:
	$(call for_each_installed,uninstall_file)
	@rmdir "$(DESTDIR)$(DATADIR)/ltlf-lint" "$(DESTDIR)$(DOCDIR)" 2>/dev/null || true

deb: $(SHARED_PROGRAM) $(PAGES)
	@rm -rf $(BUILD)/deb
	@$(MAKE) --no-print-directory install LINK=shared DESTDIR=$(BUILD)/deb/debian/ltlf-lint \
		PREFIX=/usr ZSH_COMPLETION_DIR=/usr/share/zsh/vendor-completions >/dev/null
	@packaging/build-deb $(BUILD)/deb $(BUILD)

docs: $(PROGRAM)
	$(PROGRAM) generate rules >docs/rules.md

snapshots: $(PROGRAM)
	LTLF_LINT_UPDATE_SNAPSHOTS=1 $(PYTEST) tests/cli/test_text.py -k test_snapshot

$(SHARED_PROGRAM): override LINK = shared
$(SHARED_PROGRAM): $(call objects,$(PROGRAM_SOURCES)) $(LIBRARY)
	@echo "  LINK $@"
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

$(BUILD)/pages/%: $(PROGRAM)
	@mkdir -p $(@D)
	@$(PROGRAM) generate $* >$@

$(NOTICES): packaging/gather-notices
	@mkdir -p $(@D)
	@CXX="$(CXX)" packaging/gather-notices >$@

test test-program: cli-test-packages

cli-test-packages:
	@scripts/install-packages zsh fish groff-base patch dpkg-dev git
