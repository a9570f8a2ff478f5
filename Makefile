# `make` builds build/ltlf-lint and installs nothing. The other targets are in mk/.

BUILD ?= build
CFLAGS ?= -O2 -g
CXXFLAGS ?= $(CFLAGS)

PROGRAM := $(BUILD)/ltlf-lint$(EXE)
LIBRARY := $(BUILD)/libltlf-lint.a
# Test and development tools are kept here between builds.
TOOLS ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/ltlf-lint
VENV := $(TOOLS)/venv
pinned_by = $(firstword $(shell cksum $(1) 2>/dev/null))
PYTHON_TOOLS := $(VENV)/installed-$(call pinned_by,tests/requirements.txt)

WARNINGS := -Wall -Wextra -Wshadow $(if $(WERROR),-Werror)
PROJECT_FLAGS := -I. -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE -pthread
ifneq ($(HOMEBREW_PREFIX),)
PROJECT_FLAGS += -isystem $(HOMEBREW_PREFIX)/include
LDFLAGS += -L$(HOMEBREW_PREFIX)/lib
endif

# Loading shared libraries takes longer than checking a usual file, so each one is linked
# statically where the system has an archive. LINK=shared is for distributions' packages.
LINK ?= archives
archive = $(filter /%,$(shell $(CXX) -print-file-name=lib$(1).a))
link_to = $(or $(if $(filter archives,$(LINK)),$(call archive,$(1))),-l$(1))
LIBRARIES = $(foreach name,minisat tree-sitter cjson expat utf8proc z stdc++,$(call link_to,$(name))) \
	$(if $(filter-out -l%,$(call link_to,stdc++)),-static-libgcc) -lm -ldl -pthread

# The folder of host/ that knows the operating system.
SYSTEM := posix
LIBRARY_SOURCES := $(sort $(shell find core lsp -name "*.c" -o -name "*.cpp") \
	$(wildcard host/*.c host/$(SYSTEM)/*.c))
GRAMMAR_SOURCES := $(wildcard grammar/*/src/*.c)
PROGRAM_SOURCES := $(sort $(shell find cli -name "*.c"))
objects = $(patsubst %,$(BUILD)/obj/%.o,$(basename $(1)))

.PHONY: all clean
.DELETE_ON_ERROR:

all: $(PROGRAM)

$(PROGRAM): $(call objects,$(PROGRAM_SOURCES)) $(LIBRARY)
	@echo "  LINK $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

$(LIBRARY): $(call objects,$(LIBRARY_SOURCES) $(GRAMMAR_SOURCES))
	@rm -f $@
	@$(AR) qcs $@ $^

$(BUILD)/obj/grammar/%.o: grammar/%.c | $(BUILD)/dependencies-found
	@echo "  CC   $<"
	@mkdir -p $(@D)
	@$(CC) -std=c11 -I$(<D) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(BUILD)/obj/%.o: %.c | $(BUILD)/dependencies-found
	@echo "  CC   $<"
	@mkdir -p $(@D)
	@$(CC) -std=c11 $(PROJECT_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(BUILD)/obj/%.o: %.cpp | $(BUILD)/dependencies-found
	@echo "  CXX  $<"
	@mkdir -p $(@D)
	@$(CXX) -std=c++11 $(PROJECT_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CXXFLAGS) -MMD -MP -c -o $@ $<

$(BUILD)/dependencies-found:
	@CC="$(CC)" CXX="$(CXX)" CPPFLAGS="$(PROJECT_FLAGS) $(CPPFLAGS)" scripts/check-dependencies
	@mkdir -p $(@D) && touch $@

clean:
	rm -rf $(BUILD)

include $(wildcard mk/*.mk)
-include $(shell find $(BUILD)/obj -name "*.d" 2>/dev/null)
