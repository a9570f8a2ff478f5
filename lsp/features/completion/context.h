// What the tokens before the cursor say of the kind of thing that comes next in a .ltlf statement.
#pragma once

#include "core/formats/ltlf/syntax/token.h"
#include "lsp/features/completion/completion.h"

typedef enum {
    PLACE_FORMULA,
    PLACE_DECLARED_NAME, // After `inputs` and its kin.
    PLACE_DOMAIN,        // After the colon of a `var`.
    PLACE_BOUND,
    PLACE_TERM,   // After `<` or `+`.
    PLACE_EQUAL,  // After `=` or `!=`.
    PLACE_MEMBER, // In the braces after `in`.
    // In a scenario.
    PLACE_OUTSIDE_STEP, // Or wherever else no name can follow.
    PLACE_ENTRY,
    PLACE_VALUE,  // After the `=` of an entry,
    PLACE_NUMBER, // and further on in its value, or after a step's `*`.
} Place;

typedef struct {
    Place place;
    Token last, subject; // The second is what `=` or `in` is about.
    Keyword keyword;     // Until the `=` of a `let` or a `const`.
    uint32_t length;     // Of the statement so far, in tokens.
} Context;

// At the start of what an item would replace.
Context context_at(const Completion *completion);
