// Gives expressions their formulas, unfolding `let`s and templates, and finds the clauses.
#pragma once

#include "core/formats/ltlf/reader.h"

typedef struct Unfolder Unfolder;

Unfolder *unfolder_new(Reader *reader);
void unfolder_delete(Unfolder *unfolder);

// Works out the constants, and with them the bounds and the domains. Comes before any statement.
void unfold_declarations(Unfolder *unfolder);
// For a constraint, also adds its clauses as those of the next statement. False, with no clause
// added, past a limit (which is then an error) or once the budget has ended.
bool unfold_statement(Unfolder *unfolder, const Draft *draft);
// Works out a term of numbers and constants. False after an error, or once the budget has ended.
bool unfold_number(Unfolder *unfolder, const Expr *expr, Number *number);
