// Comparisons in English. Terms are written from the expression, where a `let`'s arguments stand in
// for its parameters.
#include "core/model/english/describe.h"
#include "core/model/relation.h"

enum { LONGEST_TERM = 120, MOST_VALUES = 12 };

static Role role_of(const Expr *term) {
    return term->kind == EXPR_ARITHMETIC && term->count == 2 ? term_sign_spelling(term->sign)->role
                                                             : ROLE_CONSTANT;
}

static void write_term(const Spec *spec, const Expr *term, Text *text);

static void write_operand(const Spec *spec, const Expr *term, uint32_t index, Text *text) {
    const Expr *operand = term->operands[index];
    Role inner = role_of(operand), outer = role_of(term);
    bool enclosed = term->kind == EXPR_ARITHMETIC &&
                    (inner < outer || (inner == outer && (index == 1 || outer == ROLE_POWER) &&
                                       inner != ROLE_CONSTANT));
    text_append(text, enclosed ? "(" : "");
    write_term(spec, operand, text);
    text_append(text, enclosed ? ")" : "");
}

static void write_term(const Spec *spec, const Expr *term, Text *text) {
    bool is_call = term->kind == EXPR_FUNCTION || (term->kind == EXPR_ABBREVIATION && term->count);
    bool is_whole = is_call || term->kind != EXPR_ARITHMETIC;
    if (text->length > LONGEST_TERM)
        return;
    if (term->kind == EXPR_ARITHMETIC && term->count == 2) {
        write_operand(spec, term, 0, text);
        text_format(text, " %s ", term_sign_spelling(term->sign)->text);
    } else if (term->symbol != NO_INDEX) {
        text_append(text, spec->symbols.items[term->symbol].name);
    } else {
        Span span = is_call || !is_whole ? term->token : term->span;
        text_append_bytes(text, source_text(spec->source) + span.start, span_length(span));
    }
    if (!is_whole)
        write_operand(spec, term, term->count - 1, text);
    for (uint32_t i = 0; is_call && i < term->count; i++) {
        text_append(text, i ? ", " : "(");
        write_term(spec, term->operands[i], text);
    }
    text_append(text, is_call ? ")" : "");
}

static void describe_term(const Spec *spec, const Expr *term, Text *text) {
    Text written = {0};
    write_term(spec, term, &written);
    if (term->kind == EXPR_NUMBER)
        text_append(text, text_string(&written));
    else
        describe_name(text_string(&written), text);
    text_free(&written);
}

void describe_comparison(const Spec *spec, const Expr *comparison, bool negated, Text *text) {
    Relation relation = (Relation)comparison->sign;
    uint32_t values = comparison->count - 1;
    describe_term(spec, comparison->operands[0], text);
    text_format(text, " %s ", relation_verb(negated ? relation_opposite(relation) : relation));
    for (uint32_t i = 0; i < values && i < MOST_VALUES; i++) {
        text_separate(text, i, values, "or");
        describe_term(spec, comparison->operands[i + 1], text);
    }
    if (values > MOST_VALUES)
        text_format(text, " or %u others", values - MOST_VALUES);
}
