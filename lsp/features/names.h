// What a name is, in words.
#pragma once

#include "core/model/spec.h"

// Appends a few words for a list: "input", "variable: 0..250", "constant: 120".
void symbol_write_detail(const Spec *spec, const Symbol *symbol, Text *text);
// Appends a sentence or two for a hover. False, with nothing appended, if there is no more to say
// than that it is a name.
bool symbol_write_meaning(const Spec *spec, const Symbol *symbol, Text *text);

bool domain_has_value(const Domain *domain, const char *name);
// Such a value, as in `{1, 2, 5}`, is a number wherever else it is written, and no name.
bool is_numeral(const char *name);
