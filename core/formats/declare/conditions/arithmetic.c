// The grammar of conditions leaves an operand whole, since names may hold blanks and signs.
#include "core/formats/declare/conditions/filters.h"
#include "core/model/text/characters.h"

enum { LONGEST_TERM = 1000 };

// A dash may also be part of a name, the sign of a number, or that of its exponent.
static bool is_operator(const FilterMaker *maker, const char *text, uint32_t at) {
    uint32_t before = skip_blanks_back(text, 0, at);
    if (before == 0 || strchr("+-*/%^", text[before - 1]))
        return false;
    bool in_exponent = at >= 2 && (text[at - 1] | 0x20) == 'e' && is_digit(text[at - 2]);
    if (text[at] != '-' && text[at] != '+')
        return true;
    size_t length;
    return !(in_exponent && is_digit(text[at + 1])) &&
           (text[at] == '+' || before < at || text[at + 1] == ' ' || is_digit(text[at + 1]) ||
            subjects_find(maker->subjects, text + at + 1, &length));
}

// The one that is applied last, or NO_INDEX.
static uint32_t loosest_operator(const FilterMaker *maker, const char *text) {
    static const char *const LEVELS[] = {"+-", "*/%", "^"};
    for (size_t level = 0; level < COUNT_OF(LEVELS); level++) {
        uint32_t found = NO_INDEX;
        for (uint32_t at = 0; text[at] && (found == NO_INDEX || text[found] != '^'); at++)
            if (strchr(LEVELS[level], text[at]) && is_operator(maker, text, at))
                found = at;
        if (found != NO_INDEX)
            return found;
    }
    return NO_INDEX;
}

static bool read_side(FilterMaker *maker, const char *text, Span span, const FilterTerm **side) {
    Model *model = maker->attributes->model;
    span = trim_blanks(text, span);
    FilterTerm *term = ARENA_NEW(&model->builder->spec->arena, FilterTerm);
    *side = term;
    return filter_arithmetic(
        maker, arena_string(&model->arena, text + span.start, span_length(span)), term);
}

static bool read_leaf(FilterMaker *maker, const char *text, FilterTerm *term) {
    size_t length;
    Party party = subjects_find(maker->subjects, text, &length);
    if (party) {
        if (!text[length] || strchr(text, '[') || subjects_in(maker->subjects, text + length))
            return false;
        *term = filter_attribute(maker, text + length, party, true);
        return true;
    }
    *term = (FilterTerm){TERM_CONSTANT, .constant = datum_of_amount(amount_parse(text))};
    return term->constant.text != NULL;
}

bool filter_arithmetic(FilterMaker *maker, const char *text, FilterTerm *term) {
    static const FilterTerm ZERO = {TERM_CONSTANT, .constant = {"", {{0, 1}, 0}, false}};
    uint32_t length = (uint32_t)strlen(text);
    if (length > LONGEST_TERM ||
        amount_exists(datum_parse(text).amount) != amount_exists(amount_parse(text)))
        return false; // A date is no subtraction.
    uint32_t at = loosest_operator(maker, text);
    if (*text == '-' && (at == NO_INDEX || text[at] == '^')) {
        *term = (FilterTerm){TERM_ARITHMETIC, .sign = '-', .left = &ZERO};
        return read_side(maker, text, (Span){1, length}, &term->right);
    }
    if (at == NO_INDEX)
        return read_leaf(maker, text, term);
    *term = (FilterTerm){TERM_ARITHMETIC, .sign = text[at]};
    return read_side(maker, text, (Span){0, at}, &term->left) &&
           read_side(maker, text, (Span){at + 1, length}, &term->right);
}
