#include "core/formats/ltlf/values/stretch.h"

#include "core/base/limits.h"
#include "core/base/suggest.h"
#include "core/formats/ltlf/syntax/hint.h"
#include "core/formats/ltlf/syntax/words.h"

bool read_number(SpecBuilder *builder, Span span, Number *number) {
    if (!number_parse(builder->text + span.start, span_length(span), number))
        builder_error(builder, span, "expected a number, found %s", hint_quote(builder, span))
            ->help = "a number is written as in `12`, `0.5` or `1e-3`, without a unit";
    else if (!number_is_valid(*number))
        builder_error(builder, span, "expected a number of at most %d digits, which is the limit",
                      LIMIT_DIGITS);
    else
        return true;
    return false;
}

static Span without_minus(const char *text, Span span) {
    return (Span){span.start + (text[span.start] == '-'), span.end};
}

static bool is_endless(const char *text, Span span) {
    span = without_minus(text, span);
    return span_spells(text, span, "inf") || span_spells(text, span, "∞") ||
           span_spells(text, span, "M");
}

static Stretch stretch_of(Reader *reader, Span span, Ends ends) {
    const char *text = reader->builder->text;
    Stretch stretch = {.draft = reader->drafts.count, .span = span, .sign = ends.sign};
    for (size_t i = 0; i < COUNT_OF(ends.ends); i++) {
        Span name = without_minus(text, ends.ends[i]);
        stretch.ends[i].span = ends.ends[i];
        if (!span_length(ends.ends[i]) || is_digit(text[name.start]) || is_endless(text, name))
            continue;
        stretch.ends[i].constant = builder_expr(reader->builder, EXPR_ATOM, name, NULL, 0);
        VEC_PUSH(&reader->references, stretch.ends[i].constant);
    }
    return stretch;
}

static bool number_at(Reader *reader, WrittenEnd end, Number *number) {
    SpecBuilder *builder = reader->builder;
    if (!end.constant)
        return read_number(builder, end.span, number);
    uint32_t symbol = end.constant->symbol;
    if (symbol == NO_INDEX || reader->spec->symbols.items[symbol].kind != SYMBOL_CONSTANT) {
        const char *name = hint_quote(builder, end.constant->span);
        builder_error(builder, end.constant->span,
                      "expected a number or a constant, but %s is neither", name)
            ->help = "give it a number with `const`";
        return false;
    }
    *number = reader->spec->symbols.items[symbol].number;
    *number = builder->text[end.span.start] == '-' ? number_negate(*number) : *number;
    return number_is_valid(*number); // Else the constant has its own error.
}

static bool steps_at(Reader *reader, const Stretch *stretch, uint32_t index, uint32_t *steps) {
    Number number;
    if (index == 1 && is_endless(reader->builder->text, stretch->ends[1].span) &&
        reader->builder->text[stretch->ends[1].span.start] != '-') {
        *steps = NO_UPPER_BOUND;
        return true;
    }
    Span span = stretch->ends[index].span;
    const char *text = reader->builder->text + span.start;
    bool is_long = span_length(span) > LIMIT_DIGITS &&
                   strspn(text, "0123456789") >= span_length(span) && *text != '0';
    if (!is_long && !number_at(reader, stretch->ends[index], &number))
        return false;
    if (is_long || number_compare(number, number_of(LIMIT_BOUND)) > 0) {
        builder_error(reader->builder, stretch->span,
                      "expected a bound of at most %d, which is the limit", LIMIT_BOUND);
    } else if (!number_is_whole(number) || number.numerator < 0) {
        builder_error(reader->builder, span, "expected a whole number of steps, from 0, found %s",
                      hint_quote(reader->builder, span));
    } else {
        *steps = (uint32_t)number.numerator;
        return true;
    }
    return false;
}

static bool suggest_bounds(SpecBuilder *builder, SyntaxError *error, Span low, Span high) {
    error->replacement = builder_format(builder, "[%s%.*s,%.*s]", span_length(low) ? "" : "0",
                                        (int)span_length(low), builder->text + low.start,
                                        (int)span_length(high), builder->text + high.start);
    error->help = builder_format(builder, "write `%s`", error->replacement);
    return false;
}

// `[<=n]` and its kin.
static bool apply_sign(SpecBuilder *builder, const Stretch *stretch, Bounds *bounds) {
    TermSign sign = vocabulary_sign(builder->text + stretch->sign.start)->sign;
    uint32_t steps = bounds->low;
    if (sign == SIGN_LESS && steps == 0) {
        builder_error(builder, stretch->span, "expected a bound that some step meets");
        return false;
    }
    if (sign == SIGN_LESS || sign == SIGN_AT_MOST)
        *bounds = (Bounds){0, steps - (sign == SIGN_LESS)};
    else if (sign != SIGN_EQUAL)
        *bounds = (Bounds){steps + (sign == SIGN_GREATER), NO_UPPER_BOUND};
    return true;
}

bool stretch_settle_bounds(Reader *reader, const Stretch *stretch) {
    SpecBuilder *builder = reader->builder;
    Expr *expr = stretch->bounded;
    Span low = stretch->ends[0].span, high = stretch->ends[1].span;
    Bounds bounds;
    if (!steps_at(reader, stretch, 0, &bounds.low))
        return false;
    bounds.high = bounds.low;
    if (span_length(high) ? !steps_at(reader, stretch, 1, &bounds.high)
                          : span_length(stretch->sign) && !apply_sign(builder, stretch, &bounds))
        return false;
    bool is_single = !span_length(high) && !span_length(stretch->sign);
    if (expr->op == OP_NEXT && !is_single) {
        builder_error(builder, stretch->span,
                      "expected one number of steps after `X`, as in `X[2]`")
            ->help = "for some step of a range write `F[i,j]`, and for every step `G[i,j]`";
        return false;
    }
    if (expr->op != OP_NEXT && is_single)
        return suggest_bounds(builder,
                              builder_error(builder, stretch->span,
                                            "expected a first and a last step after `%s`",
                                            op_spelling(expr->op)),
                              high, low);
    if (bounds.low > bounds.high)
        return suggest_bounds(
            builder, builder_error(builder, stretch->span, "expected the smaller bound first"),
            high, low);
    expr->bounds = bounds;
    expr->op = op_bounded(expr->op == OP_NEXT ? OP_EVENTUALLY : expr->op);
    return true;
}

bool stretch_read_bounds(Reader *reader, Expr *bounded, Span span) {
    Ends ends;
    bounds_end(reader->builder->text, span.start, span.end, &ends);
    Stretch stretch = stretch_of(reader, span, ends);
    stretch.bounded = bounded;
    if (!stretch.ends[0].constant && !stretch.ends[1].constant)
        return stretch_settle_bounds(reader, &stretch);
    VEC_PUSH(&reader->stretches, stretch);
    return true;
}

bool stretch_read_domain(Reader *reader, const Draft *draft) {
    static const char *const MEANT[][2] = {
        {"int", "int"},    {"real", "real"},   {"bool", "bool"},   {"integer", "int"},
        {"float", "real"}, {"double", "real"}, {"boolean", "bool"}};
    SpecBuilder *builder = reader->builder;
    Span span = draft->domain;
    Ends ends;
    if (range_end(builder->text, span.start, span.end, &ends) == span.end) {
        Stretch stretch = stretch_of(reader, span, ends);
        VEC_PUSH(&reader->stretches, stretch);
        return true;
    }
    Suggestion suggestion = {
        .word = builder_name(builder, builder->text + span.start, span_length(span))};
    const char *meant = NULL;
    for (size_t i = 0; i < COUNT_OF(MEANT); i++) {
        if (strcmp(suggestion.word, MEANT[i][1]) == 0)
            return true;
        suggestion_consider(&suggestion, MEANT[i][0]);
        meant = suggestion.best == MEANT[i][0] ? MEANT[i][1] : meant;
    }
    SyntaxError *error = builder_error(
        builder, span,
        "expected `int`, `real`, `bool`, a range such as `0..250` or values in braces, found %s",
        hint_quote(builder, span));
    error->replacement = meant;
    error->help = meant ? builder_format(builder, "write `%s`", meant) : NULL;
    return false;
}

// `0.0..5` is a range of reals, and so is one that ends at a constant which is written so.
static bool is_written_whole(const Reader *reader, WrittenEnd end, Number number) {
    Span span =
        end.constant ? reader_definition(reader, end.constant->symbol)->expr->span : end.span;
    return number_is_whole(number) &&
           !memchr(reader->builder->text + span.start, '.', span_length(span));
}

bool stretch_settle_range(Reader *reader, const Stretch *stretch, Interval *range) {
    const char *text = reader->builder->text;
    End *ends[2] = {&range->low, &range->high};
    *range = (Interval){.whole = true};
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        WrittenEnd end = stretch->ends[i];
        if (is_endless(text, end.span) && (text[end.span.start] == '-') == (i == 0))
            continue;
        if (!number_at(reader, end, &ends[i]->at))
            return false;
        ends[i]->kind = END_INCLUDED;
        range->whole &= is_written_whole(reader, end, ends[i]->at);
    }
    if (interval_is_empty(*range))
        builder_error(reader->builder, stretch->span, "expected the smaller end first");
    return !interval_is_empty(*range);
}
