// The value of an attribute, or a constant that it is compared with. CSV has no types, so a value
// is whatever its text can be, in every format alike.
#pragma once

#include "core/model/log/amount.h"
#include "core/model/log/moment.h"

typedef struct {
    const char *text; // NULL if it is missing; empty for a number that was worked out.
    Amount amount;    // A date's is in seconds. None for any other text.
    bool is_code;     // Like `007`, it equals only what is spelt alike.
} Datum;

// Accepts NULL. The text is not copied.
Datum datum_parse(const char *text);
Datum datum_of_amount(Amount amount);
Datum datum_of_moment(Moment moment);

// False if one is missing, and for an order unless both have amounts.
bool datum_relates(const Datum *a, Relation relation, const Datum *b);

// NULL, empty, or one of the words that programs write for no value, such as `NaN`.
bool datum_is_missing(const char *text);
// Whether it is the word, in any case. Accepts NULL.
bool datum_says_true(const char *text);
// Reads 0 and 1, and pairs of words such as `true` and `false`. False for anything else.
bool datum_truth(const char *text, bool *truth);
// Whether it has digits with only signs among them, as `1,234`, `$5` and `9.3.10` do.
bool datum_is_dressed_number(const char *text);
// Without blanks around it, and spelt as the names in a specification are. It may be the text
// itself.
const char *datum_normalised(const char *text, Arena *arena);
