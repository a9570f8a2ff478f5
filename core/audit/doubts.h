// Words for what a case leaves unsaid.
#pragma once

#include "core/audit/audit.h"

// Why the transcript's case leaves the constraint undecided. The audit owns the string.
const char *doubt_describe(Audit *audit, const Score *score);
// False, with a fault, if the table lacks a column that a constraint needs.
bool columns_check(Audit *audit, const Case *table, LogFault *fault);
// Appends "; did you mean `a`?" if the logs have a key that is near this one.
void key_suggest(Audit *audit, const char *key, Text *text);
