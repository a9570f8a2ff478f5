// What stands at an offset. Each returns NULL if nothing does. A cursor just after something
// counts as on it, unless something else starts there.
#pragma once

#include "core/model/spec.h"

const Statement *statement_at(const Spec *spec, uint32_t offset);
const Clause *clause_at(const Spec *spec, uint32_t offset);
const Span *comment_at(const Spec *spec, uint32_t offset);
// The innermost part that holds the character at the offset.
const Expr *expr_at(const Expr *expr, uint32_t offset);
// A constraint, `assert` or `allow` whose name is there.
const Statement *label_at(const Spec *spec, uint32_t offset);
