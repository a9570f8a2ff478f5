# `make dist` writes an archive, a .vsix and a wheel for each of PLATFORMS into build/dist/.
# `make stage TARGET=linux-arm64` leaves what that archive holds in build/stage/TARGET/.

# A row holds the kind of archive, VS Code's name for the platform, and the wheel's tag.
dist.linux-x86_64   := tar.gz linux-x64    manylinux_2_28_x86_64
dist.linux-arm64    := tar.gz linux-arm64  manylinux_2_28_aarch64
dist.windows-x86_64 := zip    win32-x64    win_amd64
dist.windows-arm64  := zip    win32-arm64  win_arm64
dist.macos-x86_64   := tar.gz darwin-x64   macosx_13_0_x86_64
dist.macos-arm64    := tar.gz darwin-arm64 macosx_13_0_arm64

ALL_PLATFORMS := $(sort $(patsubst dist.%,%,$(filter dist.%,$(.VARIABLES))))
PLATFORMS ?= $(ALL_PLATFORMS)
# Platforms to compile in half the time, for a trial of their packages. Never for a release.
UNOPTIMISED ?=

VERSION := $(shell sed -n 's/.*LTLF_LINT_VERSION "\(.*\)"/\1/p' host/version.h)
DIST := $(BUILD)/dist
STAGE := $(BUILD)/stage
PACK := $(VENV)/bin/python packaging/dist/pack.py
PACK_INPUTS := $(shell find packaging/dist -type f ! -name '*.pyc') LICENSE
Z3_LICENCE := $(TOOLS)/z3-licence-$(call pinned_by,packaging/dist/z3-licence.toml)/z3/LICENSE.txt

dist_column = $(word $(2),$(or $(dist.$(1)),$(error "$(1)" is no platform; choose from $(ALL_PLATFORMS))))
program_of = $(BUILD)/cross/$(1)/ltlf-lint$(call cross_suffix,$(1))
archive_of = $(DIST)/ltlf-lint-$(VERSION)-$(1).$(call dist_column,$(1),1)
vsix_of = $(DIST)/ltlf-lint-$(VERSION)-$(1).vsix
wheel_of = $(DIST)/ltlf_lint-$(VERSION)-py3-none-$(call dist_column,$(1),3).whl
packages_of = $(foreach platform,$(1),$(foreach kind,archive vsix wheel,$(call $(kind)_of,$(platform))))
two_jobs = $(if $(filter -j%,$(MAKEFLAGS)),,-j2)

.PHONY: dist dist-programs stage test-dist lint-workflows always

# Packages of another version are removed, so that the folder can be published whole.
dist: cross-tools
	@$(MAKE) --no-print-directory --silent $(two_jobs) $(call packages_of,$(PLATFORMS))
	@rm -f $(DIST)/SHA256SUMS && find $(DIST) -type f ! -name '*-$(VERSION)-*' -delete
	@$(PACK) checksums $(DIST)/ltlf* >$(DIST)/SHA256SUMS
	@echo "The packages are in $(DIST)"

dist-programs: cross-tools
	@$(MAKE) --no-print-directory --silent $(two_jobs) $(foreach platform,$(PLATFORMS),$(call program_of,$(platform)))

stage: cross-tools
	@$(MAKE) --no-print-directory --silent $(two_jobs) $(STAGE)/$(if $(call dist_column,$(TARGET),1),$(TARGET)).done

$(Z3_LICENCE): | $(PYTHON_TOOLS)
	@$(call fetch_sources,packaging/dist/z3-licence.toml,$(@:/z3/LICENSE.txt=))

define platform_rules
$(call program_of,$(1)): CROSS_CFLAGS += $(if $(filter $(UNOPTIMISED),$(1)),-Xclang -O0)
$(call program_of,$(1)): always | cross-tools
	+@$$(call cross_make,$(1))

$(STAGE)/$(1).done: $(call program_of,$(1)) $(BUILD)/cross/$(1)/THIRD-PARTY-NOTICES $(Z3_LICENCE) $(PACK_INPUTS)
	@$(PACK) stage $(1) $$< $(Z3_LICENCE) $(TOOLS)/downloads $(STAGE)/$(1)
	@touch $$@

$(call archive_of,$(1)): $(STAGE)/$(1).done
	@echo "  PACK $$@" && mkdir -p $(DIST)
	@$(PACK) archive $(STAGE)/$(1) $$@

$(call wheel_of,$(1)): $(call program_of,$(1)) $(BUILD)/cross/$(1)/THIRD-PARTY-NOTICES $(PACK_INPUTS) README.md
	@echo "  PACK $$@" && mkdir -p $(DIST)
	@$(PACK) wheel $$< $$@

$(call vsix_of,$(1)): $(STAGE)/$(1).done always | npm-packages
	@echo "  PACK $$@" && mkdir -p $(DIST)
	@$$(call package_extension,$$@,$(STAGE)/$(1),$(call dist_column,$(1),2)) >/dev/null
endef

ifndef CROSS
$(foreach platform,$(ALL_PLATFORMS),$(eval $(call platform_rules,$(platform))))
endif

DIST_TEST_TOOLS := $(TOOLS)/dist-tests-$(call pinned_by,tests/dist/requirements.txt)

$(DIST_TEST_TOOLS)/installed: | $(PYTHON_TOOLS)
	@$(VENV)/bin/pip install --quiet --disable-pip-version-check --target $(@D) \
		--requirement tests/dist/requirements.txt
	@touch $@

# The files are not named test_*.py, so `make test` does not collect them.
test-dist: dist $(DIST_TEST_TOOLS)/installed
	@PYTHONPATH="$(DIST_TEST_TOOLS)" LTLF_LINT_PLATFORMS="$(PLATFORMS)" $(PYTEST) --numprocesses 2 \
		--dist loadfile tests/dist/check_*.py --tb=short $(PYTEST_FLAGS)

ACTIONLINT_VERSION := 1.7.12
ACTIONLINT := $(TOOLS)/actionlint-$(ACTIONLINT_VERSION)/bin/actionlint

$(ACTIONLINT):
	@echo "Installing actionlint into $(@D)"
	@if command -v micromamba >/dev/null; then \
		micromamba create --quiet --yes --prefix $(dir $(@D)) --channel conda-forge \
			actionlint=$(ACTIONLINT_VERSION) >/dev/null; \
	elif command -v go >/dev/null; then \
		GOBIN=$(@D) go install github.com/rhysd/actionlint/cmd/actionlint@v$(ACTIONLINT_VERSION); \
	else \
		echo "actionlint is installed with micromamba or Go. Install one, and try again." >&2; false; \
	fi

lint: lint-workflows

lint-workflows: $(ACTIONLINT)
	@scripts/install-packages shellcheck
	@$(ACTIONLINT) $(wildcard .github/workflows/*.yml)
