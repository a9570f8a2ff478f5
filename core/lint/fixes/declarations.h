// Declarations that a .ltlf file seems to lack. The strings live as long as the report.
#pragma once

#include "core/lint/context.h"

// By symbol: for a name that is only compared with other undeclared ones, a line such as
// `var gear: {low, high}`; else NULL. The caller frees the array.
const char **declarations_for_guesses(Lint *lint);
// If templates are called on several atoms in a file that declares none: the lines that make these
// activities, and the first of them. Else NULL.
const char *declaration_for_templates(Lint *lint, Span *first);

// Offers to add the lines before the first statement.
void lint_offer_declaration(Lint *lint, Finding *finding, const char *title, const char *lines);
