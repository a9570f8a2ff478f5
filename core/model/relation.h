// The six relations between two values: what each asks, and how it is written.
#pragma once

#include "core/logic/values/values.h"

static inline bool relation_is_order(Relation relation) {
    return relation != RELATION_EQUAL && relation != RELATION_UNEQUAL;
}

// Of two things that compare as `order` says, which is as from strcmp.
static inline bool relation_holds(Relation relation, int order) {
    switch (relation) {
    case RELATION_EQUAL: return order == 0;
    case RELATION_UNEQUAL: return order != 0;
    case RELATION_LESS: return order < 0;
    case RELATION_AT_MOST: return order <= 0;
    case RELATION_GREATER: return order > 0;
    default: return order >= 0;
    }
}

// The one that holds exactly where this does not.
Relation relation_opposite(Relation relation);
// The same with its sides swapped.
Relation relation_turned(Relation relation);

const char *relation_sign(Relation relation); // "<="
const char *relation_verb(Relation relation); // "is at most"
