#include "core/model/written/simpler.h"

#include "core/model/vocabulary.h"

// What an operator comes to when one operand is a constant. In a pattern, $ is the other operand.
static const struct {
    const char *with[2][2]; // By the operand, then by its value.
} SIMPLER[] = {
    [OP_NOT] = {{{"true", "false"}}},
    [OP_IMPLIES] = {{{"true", "$"}, {"!$", "true"}}},
    [OP_NEXT] = {{{"false", "!last"}}},
    [OP_WEAK_NEXT] = {{{"last", "true"}}},
    [OP_EVENTUALLY] = {{{"false", "true"}}},
    [OP_ALWAYS] = {{{"false", "true"}}},
    [OP_UNTIL] = {{{"$", "F $"}, {"false", "true"}}},
    [OP_RELEASE] = {{{"G $", "$"}, {"false", "true"}}},
    [OP_WEAK_UNTIL] = {{{"$", "true"}, {"G $", "true"}}},
    [OP_STRONG_RELEASE] = {{{"false", "$"}, {"false", "F $"}}},
    [OP_BOUNDED_EVENTUALLY] = {{{"false", NULL}}},
    [OP_BOUNDED_ALWAYS] = {{{NULL, "true"}}},
    [OP_YESTERDAY] = {{{"false", NULL}}},
    [OP_WEAK_YESTERDAY] = {{{NULL, "true"}}},
    [OP_ONCE] = {{{"false", "true"}}},
    [OP_HISTORICALLY] = {{{"false", "true"}}},
    [OP_SINCE] = {{{"$", "O $"}, {"false", "true"}}},
    [OP_TRIGGERED] = {{{"H $", "$"}, {"false", "true"}}},
};

static void append_span(const Spec *spec, uint32_t start, uint32_t end, Text *text) {
    text_append_bytes(text, source_text(spec->source) + start, end - start);
}

static void append_operand(const Spec *spec, const Expr *operand, bool enclosed, Text *text) {
    enclosed &= operand->kind == EXPR_OPERATOR && operand->count > 1;
    text_append(text, enclosed ? "(" : "");
    append_span(spec, operand->span.start, operand->span.end, text);
    text_append(text, enclosed ? ")" : "");
}

static void append_junction_without(const Spec *spec, const Expr *junction, uint32_t gone,
                                    Text *text) {
    for (uint32_t i = 0, written = 0; i < junction->count; i++) {
        Span span =
            junction->count == 2 ? junction->operands[i]->span : junction->operands[i]->outer;
        if (i != gone && written++)
            text_format(text, " %s ", op_spelling(junction->op));
        if (i != gone)
            append_span(spec, span.start, span.end, text);
    }
}

// False, with nothing appended, if the constant must stay.
static bool append_simplified(const Spec *spec, const Expr *expr, uint32_t constant, bool value,
                              Text *text) {
    if (expr->op == OP_AND || expr->op == OP_OR) {
        if (value == (expr->op == OP_OR))
            text_append(text, op_spelling(value ? OP_TRUE : OP_FALSE));
        else
            append_junction_without(spec, expr, constant, text);
        return true;
    }
    const char *pattern =
        expr->op < COUNT_OF(SIMPLER) ? SIMPLER[expr->op].with[constant][value] : NULL;
    for (const char *at = pattern; at && *at; at++) {
        if (*at == '$')
            append_operand(spec, expr->operands[1 - constant], at > pattern, text);
        else
            text_append_char(text, *at);
    }
    return pattern;
}

void write_without_part(const Spec *spec, const Expr *whole, const Expr *part, bool value,
                        Text *text) {
    if (whole == part) {
        text_append(text, op_spelling(value ? OP_TRUE : OP_FALSE));
        return;
    }
    uint32_t index = 0;
    while (!span_encloses(whole->operands[index]->span, part->span))
        index++;
    const Expr *operand = whole->operands[index];
    Text inner = {0};
    write_without_part(spec, operand, part, value, &inner);
    bool is_true = strcmp(text_string(&inner), op_spelling(OP_TRUE)) == 0;
    bool is_constant = is_true || strcmp(text_string(&inner), op_spelling(OP_FALSE)) == 0;
    if (!is_constant || !append_simplified(spec, whole, index, is_true, text)) {
        // What is left of an operand may bind more loosely than the operand did.
        bool is_bare = operand->outer.start == operand->span.start;
        append_span(spec, whole->span.start, operand->span.start, text);
        text_format(text, is_bare ? "(%s)" : "%s", text_string(&inner));
        append_span(spec, operand->span.end, whole->span.end, text);
    }
    text_free(&inner);
}
