#include "tests/support/model_summary.h"

#include "core/formats/formats.h"
#include "core/model/template.h"

static Text shown;

Spec *model_read(SpecFormat format, ReadOptions options, const char *text) {
    return spec_read(source_from_utf8(text, strlen(text)), format, options, NULL);
}

const char *model_text_at(const Spec *spec, Span span) {
    text_truncate(&shown, 0);
    text_append_bytes(&shown, source_text(spec->source) + span.start, span_length(span));
    return text_string(&shown);
}

static void show_expr(const Spec *spec, const Expr *expr) {
    bool is_call = expr->kind == EXPR_TEMPLATE;
    if (expr->kind == EXPR_ATOM)
        text_append(&shown, spec->symbols.items[expr->symbol].name);
    else if (is_call && expr->times != 1)
        text_format(&shown, "%s%u(", expr->called->identifier, expr->times);
    else if (is_call)
        text_format(&shown, "%s(", expr->called->identifier);
    else if (expr->op == OP_NOT)
        text_append(&shown, "!");
    for (uint32_t i = 0; i < expr->count; i++) {
        text_append(&shown, i == 0 ? "" : is_call ? ", " : "|");
        show_expr(spec, expr->operands[i]);
    }
    text_append(&shown, is_call ? ")" : "");
}

static const char *what_was_kept(const Clause *clause) {
    if (clause->formula == clause->expr->formula)
        return clause->weakened ? " ~plain" : clause->conditions ? " ~exact" : "";
    return clause->formula == FORMULA_TRUE ? " ~nothing" : " ~weaker";
}

const char *model_summary(SpecFormat format, ReadOptions options, const char *text) {
    Spec *spec = model_read(format, options, text);
    text_truncate(&shown, 0);
    text_append(&shown, spec->refusal ? spec->refusal : "");
    VEC_FOR_EACH (clause, &spec->clauses) {
        text_append(&shown, shown.length ? "; " : "");
        show_expr(spec, clause->expr);
        text_append(&shown, what_was_kept(clause));
    }
    VEC_FOR_EACH (error, &spec->errors)
        text_format(&shown, "%s<%.*s> %s", shown.length ? "; " : "", (int)span_length(error->span),
                    text + error->span.start, error->message);
    VEC_FOR_EACH (slip, &spec->slips)
        text_format(&shown, "; (%.*s) %s", (int)span_length(slip->span), text + slip->span.start,
                    slip->message);
    spec_delete(spec);
    return text_string(&shown);
}
