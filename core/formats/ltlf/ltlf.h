// The .ltlf language.
#pragma once

#include "core/model/format.h"

extern const Format LTLF_FORMAT;

// Appends the name as a .ltlf file must spell it: in quotes unless it is a plain word.
void ltlf_spell_name(const char *name, Text *text);
