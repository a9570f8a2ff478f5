#include "core/model/log/datum.h"

#include "core/model/relation.h"
#include "core/model/text/characters.h"

Datum datum_of_amount(Amount amount) {
    return (Datum){amount_exists(amount) ? "" : NULL, amount, false};
}

Datum datum_of_moment(Moment moment) {
    return datum_of_amount(moment == NO_MOMENT ? amount_none()
                                               : amount_of(number_divide(
                                                     number_of(moment), number_of(MOMENT_SECOND))));
}

static const char *plain_truth(const char *text) {

    return caseless_equal(text, "true") ? "true" : caseless_equal(text, "false") ? "false" : text;
}

// Only a date that starts with a long year is one for certain: 1.2.10 may be a version.
static bool is_date(const char *text, Dating *dating) {
    return strspn(text, "0123456789") == 4 && text[4] == '-' && dating_parse(text, dating);
}

Datum datum_parse(const char *text) {
    if (!text)
        return datum_of_amount(amount_none());
    Datum datum = {plain_truth(text), amount_parse(text), false};
    Dating dating;
    if (amount_exists(datum.amount))
        datum.is_code = (text[0] == '0' && is_digit(text[1])) ||
                        (!number_is_valid(datum.amount.exact) && !strchr(text, '.'));
    else if (is_date(text, &dating))
        datum.amount = datum_of_moment(dating_sole_moment(&dating)).amount;
    return datum;
}

bool datum_relates(const Datum *a, Relation relation, const Datum *b) {
    if (!a->text || !b->text)
        return false;
    bool is_order = relation_is_order(relation);
    if (amount_exists(a->amount) && amount_exists(b->amount) &&
        (is_order || !(a->is_code || b->is_code)))
        return relation_holds(relation, amount_compare(a->amount, b->amount));
    return !is_order && relation_holds(relation, strcmp(a->text, b->text));
}

// NO_INDEX if it is none of the words, of which NULL is the last.
static uint32_t find_word(const char *const *words, const char *text) {
    for (uint32_t i = 0; words[i]; i++)
        if (caseless_equal(text, words[i]))
            return i;
    return NO_INDEX;
}

bool datum_is_missing(const char *text) {
    static const char *const WORDS[] = {"nan", "na", "n/a", "#n/a", "null", "none", "-", "?", NULL};
    return !text || !*text || (!is_digit(*text) && find_word(WORDS, text) != NO_INDEX);
}

bool datum_says_true(const char *text) {
    return text && caseless_equal(text, "true");
}

bool datum_truth(const char *text, bool *truth) {
    static const char *const WORDS[] = {"0",   "1", "false", "true", "f",  "t", "no",
                                        "yes", "n", "y",     "off",  "on", NULL};
    uint32_t word = find_word(WORDS, text);
    double number = word == NO_INDEX ? amount_parse(text).near : word % 2;
    *truth = number == 1;
    return number == 0 || number == 1;
}

bool datum_is_dressed_number(const char *text) {
    bool has_digit = false;
    for (uint32_t at = 0, length = (uint32_t)strlen(text); at < length;) {
        int32_t character = character_next(text, &at, length);
        has_digit |= is_digit(character);
        if (is_letter(character))
            return false;
    }
    return has_digit;
}

const char *datum_normalised(const char *text, Arena *arena) {
    const char *end = text;
    while ((signed char)*end >= ' ')
        end++;
    if (!*end && *text != ' ' && (end == text || end[-1] != ' '))
        return text;
    Span bare = trim_blanks(text, (Span){0, (uint32_t)strlen(text)});
    Text normal = {0};
    name_normalise(text + bare.start, span_length(bare), &normal);
    return text_move_to(&normal, arena);
}
