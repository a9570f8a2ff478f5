// Makes the expressions of a statement from its parse.
#pragma once

#include "core/formats/ltlf/reader.h"
#include "core/formats/ltlf/syntax/syntax.h"

// Fills the draft, and adds its names and references to the reader. False after an error, such as
// bounds in the wrong order, or once the budget has ended.
bool assemble_draft(Reader *reader, Tokens tokens, const StepVec *steps, Draft *draft);
