# `make cross TARGET=windows-x86_64` builds build/cross/TARGET/ltlf-lint[.exe] with zig, by running
# the ordinary Makefile again. The libraries are compiled from pinned sources. GOALS names other
# things to build there, such as `libraries`, `unit-tests.exe` or `obj/host/file.o`.

# A row holds zig's name for the target, the folder of host/ that serves it, and the program's suffix.
cross.linux-x86_64   := x86_64-linux-gnu.2.28  posix
cross.linux-arm64    := aarch64-linux-gnu.2.28 posix
cross.windows-x86_64 := x86_64-windows-gnu     windows .exe
cross.windows-arm64  := aarch64-windows-gnu    windows .exe
cross.macos-x86_64   := x86_64-macos.13.0      posix
cross.macos-arm64    := aarch64-macos.13.0     posix

CROSS_TARGETS = $(sort $(patsubst cross.%,%,$(filter cross.%,$(.VARIABLES))))
cross_column = $(word $(2),$(or $(cross.$(1)),$(error "$(1)" is no TARGET; choose from $(CROSS_TARGETS))))
cross_suffix = $(call cross_column,$(1),3)

pinned_by = $(firstword $(shell cksum $(1) 2>/dev/null))
ZIG := $(TOOLS)/zig-$(call pinned_by,packaging/cross/zig.txt)/ziglang/zig
SOURCES := $(TOOLS)/sources-$(call pinned_by,packaging/cross/sources.toml)
CROSS_CFLAGS ?= -O2 -g0

# $(call cross_make,TARGET,GOALS)
cross_make = ZIG_GLOBAL_CACHE_DIR="$(TOOLS)/zig-cache" ZIG_LOCAL_CACHE_DIR="$(TOOLS)/zig-cache" \
	$(MAKE) --no-print-directory CROSS=$(1) BUILD=$(BUILD)/cross/$(1) \
	SYSTEM=$(call cross_column,$(1),2) EXE=$(call cross_suffix,$(1)) \
	$(foreach compiler,CC CXX,$(compiler)="$(ZIG) cc -target $(call cross_column,$(1),1)") \
	AR="$(ZIG) ar" CFLAGS="$(CROSS_CFLAGS)" HOMEBREW_PREFIX= \
	$(addprefix $(BUILD)/cross/$(1)/,$(or $(2),ltlf-lint$(call cross_suffix,$(1))))

.PHONY: cross cross-tools

cross: cross-tools
	+@$(call cross_make,$(TARGET),$(GOALS))

cross-tools: $(ZIG) $(SOURCES)

$(ZIG): | $(PYTHON_TOOLS)
	@echo "Installing zig into $(@D)"
	@$(VENV)/bin/pip install --quiet --disable-pip-version-check --no-compile --require-hashes \
		--upgrade --target $(dir $(@D)) --requirement packaging/cross/zig.txt

$(SOURCES): | $(PYTHON_TOOLS)
	@command -v patch >/dev/null || scripts/install-packages patch
	@echo "Fetching the libraries' sources into $@"
	@$(VENV)/bin/python packaging/cross/fetch_sources.py packaging/cross/sources.toml $(TOOLS)/downloads $@

# The rest is for the inner make.
ifdef CROSS

THIRD_PARTY_SOURCES := cjson/cJSON.c minisat/minisat/core/Solver.cc tree-sitter/lib/src/lib.c \
	utf8proc/utf8proc.c $(addprefix zlib/,adler32.c crc32.c inffast.c inflate.c inftrees.c zutil.c) \
	$(addprefix expat/expat/lib/,xcs.c xmlparse.c xmlrole.c xmltok.c \
		$(if $(filter windows,$(SYSTEM)),random_rand_s.c,random_getentropy.c))
THIRD_PARTY_OBJECTS := $(patsubst %,$(BUILD)/third-party/%.o,$(basename $(THIRD_PARTY_SOURCES)))

override CPPFLAGS = -isystem packaging/cross/include \
	$(addprefix -isystem $(SOURCES)/,. expat/expat/lib minisat tree-sitter/lib/include utf8proc zlib) \
	-DCJSON_HIDE_SYMBOLS -DUTF8PROC_STATIC -DXML_STATIC -ffunction-sections -fdata-sections
override CXXFLAGS = $(CFLAGS) -nostdinc++ -include new -fno-exceptions -fno-rtti -fno-threadsafe-statics
override LDFLAGS = -s
LIBRARIES = -lm $(if $(filter posix,$(SYSTEM)),-pthread) $(if $(filter linux-%,$(CROSS)),-ldl)
# The functions that this expat prefers are missing from the releases that distributions have.
$(BUILD)/obj/core/formats/%.o: WARNINGS += -Wno-deprecated-declarations

.PHONY: $(BUILD)/libraries

$(BUILD)/libraries $(LIBRARY): $(THIRD_PARTY_OBJECTS)

$(BUILD)/third-party/%.o: $(SOURCES)/%.c
	@echo "  CC   $*.c"
	@mkdir -p $(@D)
	@$(CC) -std=gnu11 -w -I$(<D) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(BUILD)/third-party/%.o: $(SOURCES)/%.cc packaging/cross/include/new
	@echo "  CXX  $*.cc"
	@mkdir -p $(@D)
	@$(CXX) -std=c++11 -w -Wno-reserved-user-defined-literal -I. $(CPPFLAGS) $(CXXFLAGS) -c -o $@ $<

endif
