// What was probably meant by a command line that does not work. Each appends a clause that starts
// with "; ", or nothing.
#pragma once

#include "cli/arguments.h"

void guess_command(const char *word, const char *const *commands, Text *text);
// For operands that are no files, and together look like a formula.
void guess_formula(const Arguments *arguments, Text *text);

bool names_a_file(const char *word);
