// Running another program as a filter.
#pragma once

#include "core/base/budget.h"
#include "core/base/text.h"

typedef enum { PROGRAM_SUCCEEDED, PROGRAM_MISSING, PROGRAM_FAILED, PROGRAM_TOO_SLOW } ProgramResult;

// Looks for `words[0]` on the PATH, gives it `input` and appends what it writes, which may be up to
// LIMIT_FILE_BYTES. Its errors are dropped, and it is killed when the budget ends. Safe on any
// thread. The caller has called streams_prepare.
ProgramResult program_filter(const char *const *words, const Text *input, const Budget *budget,
                             Text *output);
