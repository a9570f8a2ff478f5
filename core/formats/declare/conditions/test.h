// A data condition as a tree of tests.
#pragma once

#include "core/formats/declare/model.h"
#include "core/model/relation.h"

// The events that a condition can speak of. Sets of them are bits.
typedef enum { PARTY_NONE, PARTY_ACTIVATION, PARTY_TARGET, PARTY_BOTH } Party;

typedef struct {
    Span span;
    const char *text; // As written, and normalised.
    // Set by test_resolve. An operand that is neither is a term that is not decided.
    bool is_constant;
    struct Attribute *attribute;
    Party party; // Whose the attribute is.
} Operand;

typedef enum {
    TEST_TRUE,
    TEST_FALSE,
    TEST_NOT,
    TEST_ALL,
    TEST_ANY,
    // The others have operands in place of parts.
    TEST_SIGN,   // A.x < 1
    TEST_IS,     // A.x is red
    TEST_IN,     // A.x in (red, blue)
    TEST_SAME,   // same x, different x: two operands of the same text.
    TEST_UNREAD, // One operand, which is the whole condition.
} TestKind;

typedef struct Test {
    TestKind kind;
    Span span;
    Relation relation; // Of the first operand to any of the others.
    bool negated;      // `is not` and `not in`, which also hold where the attribute is missing.
    uint32_t count;
    struct Test **parts;
    Operand *operands;
    Party parties;        // Those that it speaks of; set by test_resolve.
    const char *obstacle; // Unless NULL, why it cannot be decided: a phrase to follow "as".
} Test;

static inline bool test_has_operands(const Test *test) {
    return test->kind >= TEST_SIGN;
}
