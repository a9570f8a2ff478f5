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

ZIG := $(TOOLS)/zig-$(call pinned_by,packaging/cross/zig.txt)/ziglang/zig
SOURCES := $(TOOLS)/sources-$(call pinned_by,packaging/cross/sources.toml)
CROSS_CFLAGS ?= -O2 -g0
# Unlike a flag, CPATH also reaches the C runtime, which zig compiles when it first links for a target.
ZIG_ENVIRONMENT := ZIG_GLOBAL_CACHE_DIR="$(TOOLS)/zig-cache" ZIG_LOCAL_CACHE_DIR="$(TOOLS)/zig-cache" \
	CPATH="$(abspath packaging/cross/include)"

# $(call cross_make,TARGET,GOALS)
cross_make = $(ZIG_ENVIRONMENT) \
	$(MAKE) --no-print-directory CROSS=$(1) BUILD=$(BUILD)/cross/$(1) \
	SYSTEM=$(call cross_column,$(1),2) EXE=$(call cross_suffix,$(1)) \
	$(foreach compiler,CC CXX,$(compiler)="$(ZIG) cc -target $(call cross_column,$(1),1)") \
	AR="$(ZIG) ar" CFLAGS="$(CROSS_CFLAGS)" HOMEBREW_PREFIX= \
	$(addprefix $(BUILD)/cross/$(1)/,$(or $(2),ltlf-lint$(call cross_suffix,$(1))))

.PHONY: cross cross-tools

cross: cross-tools
	+@$(call cross_make,$(TARGET),$(GOALS))

cross-tools: $(ZIG) $(SOURCES)

# MinGW's libsrc is emptied. It serves DirectX, COM and Winsock, and is half of the runtime's cost.
$(ZIG): | $(PYTHON_TOOLS)
	@echo "Installing zig into $(@D)"
	@$(VENV)/bin/pip install --quiet --disable-pip-version-check --no-compile --require-hashes \
		--upgrade --target $(dir $(@D)) --requirement packaging/cross/zig.txt
	@find $(@D)/lib/libc/mingw/libsrc -name '*.c' -exec cp /dev/null {} ';'

# $(call fetch_sources,PINS,FOLDER)
fetch_sources = $(VENV)/bin/python packaging/cross/fetch_sources.py $(1) $(TOOLS)/downloads $(2)

$(SOURCES): | $(PYTHON_TOOLS)
	@command -v patch >/dev/null || scripts/install-packages patch
	@echo "Fetching the libraries' sources into $@"
	@$(call fetch_sources,packaging/cross/sources.toml,$@)

$(BUILD)/cross/%/THIRD-PARTY-NOTICES: packaging/cross/notices.py $(ZIG) $(SOURCES)
	@mkdir -p $(@D)
	@$(VENV)/bin/python $< packaging/cross/sources.toml $(SOURCES) $(dir $(ZIG)) $(call cross_column,$*,1) >$@

# The rest is for the inner make.
ifdef CROSS

THIRD_PARTY_SOURCES := cjson/cJSON.c minisat/minisat/core/Solver.cc tree-sitter/lib/src/lib.c \
	utf8proc/utf8proc.c $(addprefix zlib/,adler32.c crc32.c inffast.c inflate.c inftrees.c zutil.c) \
	$(addprefix expat/expat/lib/,xcs.c xmlparse.c xmlrole.c xmltok.c \
		$(if $(filter windows,$(SYSTEM)),random_rand_s.c,random_getentropy.c))
THIRD_PARTY_OBJECTS := $(patsubst %,$(BUILD)/third-party/%.o,$(basename $(THIRD_PARTY_SOURCES)))

override CPPFLAGS = $(addprefix -isystem $(SOURCES)/,. expat/expat/lib minisat tree-sitter/lib/include utf8proc zlib) \
	-DCJSON_HIDE_SYMBOLS -DUTF8PROC_STATIC -DXML_STATIC -ffunction-sections -fdata-sections
override CXXFLAGS = $(CFLAGS) -nostdinc++ -include new -fno-exceptions -fno-rtti -fno-threadsafe-statics
override LDFLAGS = -s
LIBRARIES = -lm $(if $(filter posix,$(SYSTEM)),-pthread)

# Unlike a distribution's compiler, zig would link at a fixed address, and keep a frame pointer.
ifneq ($(filter linux-%,$(CROSS)),)
override CPPFLAGS += -fPIE -fomit-frame-pointer
override LDFLAGS += -pie
LIBRARIES += -ldl
endif

# Linked whole, zig's compiler runtime would replace the system's memset and memcmp, in Z3 too, with
# loops over bytes. So only 128-bit division and Windows' stack probe are taken from it.
ifneq ($(filter linux-% windows-%,$(CROSS)),)
BUILTINS := $(patsubst %,$(BUILD)/builtins/%.o,divti3 modti3 udivti3 umodti3 stack_probe)
LIBRARIES += -rtlib=none $(BUILTINS)

$(LIBRARY): | $(BUILTINS)

$(BUILD)/builtins/%.o: $(ZIG)
	@mkdir -p $(@D)
	@$(ZIG) build-obj -target $(call cross_column,$(CROSS),1) -OReleaseFast -fstrip -fPIC -lc \
		-femit-bin=$@ $(dir $(ZIG))lib/compiler_rt/$*.zig
endif

# Other flags or other pins make every object anew.
MADE_WITH := $(BUILD)/made-with-$(firstword $(shell echo '$(CC) $(CFLAGS) $(CPPFLAGS)' | cksum))

$(THIRD_PARTY_OBJECTS) $(call objects,$(PROGRAM_SOURCES) $(LIBRARY_SOURCES) $(GRAMMAR_SOURCES)): $(MADE_WITH)

$(MADE_WITH):
	@mkdir -p $(@D) && rm -f $(@D)/made-with-* && touch $@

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
