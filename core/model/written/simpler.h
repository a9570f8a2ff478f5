// A .ltlf formula with a part left out.
#pragma once

#include "core/model/spec.h"

// Appends `whole` with the constant `value` in place of `part`, simplified as far as that allows.
// The rest is spelt as it was written. Only operators lie between the two.
void write_without_part(const Spec *spec, const Expr *whole, const Expr *part, bool value,
                        Text *text);
