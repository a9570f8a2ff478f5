#include "core/model/relation.h"

static const struct {
    const char *sign, *verb;
    Relation opposite, turned;
} RELATIONS[] = {
    [RELATION_EQUAL] = {"=", "is", RELATION_UNEQUAL, RELATION_EQUAL},
    [RELATION_UNEQUAL] = {"!=", "is not", RELATION_EQUAL, RELATION_UNEQUAL},
    [RELATION_LESS] = {"<", "is below", RELATION_AT_LEAST, RELATION_GREATER},
    [RELATION_AT_MOST] = {"<=", "is at most", RELATION_GREATER, RELATION_AT_LEAST},
    [RELATION_GREATER] = {">", "is above", RELATION_AT_MOST, RELATION_LESS},
    [RELATION_AT_LEAST] = {">=", "is at least", RELATION_LESS, RELATION_AT_MOST},
};

Relation relation_opposite(Relation relation) {
    return RELATIONS[relation].opposite;
}

Relation relation_turned(Relation relation) {
    return RELATIONS[relation].turned;
}

const char *relation_sign(Relation relation) {
    return RELATIONS[relation].sign;
}

const char *relation_verb(Relation relation) {
    return RELATIONS[relation].verb;
}
