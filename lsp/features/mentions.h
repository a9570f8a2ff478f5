// Where the symbols stand: the specification's occurrences, and the known names in statements that
// are only half typed, so that navigation and renaming do not miss those.
#pragma once

#include "core/model/spec.h"

typedef Vec(Occurrence) Mentions;

// In the order of the text.
Mentions mentions_collect(const Spec *spec);
// NULL if none touches the offset.
const Occurrence *mention_at(const Mentions *mentions, uint32_t offset);
