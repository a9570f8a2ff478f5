// A formula of FRET's as .ltlf spells it. The two share their operators and how tightly these bind,
// so this goes token by token, and leaves the parsing to the .ltlf reader.
#pragma once

#include "core/formats/fret/glossary.h"

// Until the glossary is settled, pass NULL for the text: the uses of names are then only recorded.
void respell_formula(Glossary *glossary, const Requirement *requirement, const char *formula,
                     Text *text);
