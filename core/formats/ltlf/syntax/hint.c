#include "core/formats/ltlf/syntax/hint.h"

#include <stdio.h>

#include "core/base/suggest.h"
#include "core/formats/ltlf/ltlf.h"
#include "core/formats/ltlf/syntax/notations.h"
#include "core/formats/ltlf/syntax/words.h"
#include "core/model/english/describe.h"
#include "core/model/text/characters.h"

static const char *const EXPECTED[] = {
    [EXPECT_FORMULA] = "a formula",
    [EXPECT_OPERATOR_OR_END] = "an operator or the end of the statement",
    [EXPECT_OPERATOR_OR_CLOSE] = "an operator or `)`",
    [EXPECT_ARGUMENT_END] = "an operator, `,` or `)`",
    [EXPECT_NAME] = "a name",
    [EXPECT_COMMA] = "`,` or the end of the declaration",
    [EXPECT_PARAMETER_END] = "`,` or `)`",
    [EXPECT_EQUALS] = "`=`",
    [EXPECT_TERM] = "a number or a name",
    [EXPECT_COLON] = "`,` or `:`",
    [EXPECT_DOMAIN] = "a domain",
    [EXPECT_DOMAIN_END] = "the end of the declaration",
    [EXPECT_VALUE_END] = "`,` or `}`",
    [EXPECT_STEP] = "a step in braces",
    [EXPECT_ENTRY] = "an atom or `variable = value`",
    [EXPECT_ENTRY_END] = "`,` or `}`",
    [EXPECT_TIMES] = "a number of steps",
};

typedef struct {
    SpecBuilder *builder;
    const char *text;
    Token previous, found;
    Lexer rest;
    SyntaxError *error;
} Hint;

const char *hint_quote(SpecBuilder *builder, Span span) {
    Text quoted = {0};
    describe_span(builder->spec, span, &quoted);
    return text_move_to(&quoted, &builder->spec->arena);
}

void hint_suggest(SpecBuilder *builder, SyntaxError *error, Suggestion suggestion) {
    if (!suggestion.best)
        return;
    Text spelled = {0};
    ltlf_spell_name(suggestion.best, &spelled);
    error->replacement = text_move_to(&spelled, &builder->spec->arena);
    error->help = builder_format(builder, "did you mean `%s`?", error->replacement);
}

Keyword hint_nearest_keyword(const char *text, Span word) {
    char written[16];
    if (span_length(word) >= sizeof written)
        return KEYWORD_NONE;
    snprintf(written, sizeof written, "%.*s", (int)span_length(word), text + word.start);
    Suggestion suggestion = {.word = written};
    Keyword nearest = KEYWORD_NONE;
    for (Keyword keyword = KEYWORD_ATOMS; keyword < KEYWORD_COUNT; keyword++) {
        suggestion_consider(&suggestion, keyword_name(keyword));
        if (suggestion.best == keyword_name(keyword))
            nearest = keyword;
    }
    return nearest;
}

static bool offer(Hint *hint, Span span, const char *replacement) {
    hint->error->span = span;
    hint->error->replacement = replacement;
    hint->error->help = builder_format(hint->builder, "write `%s`", replacement);
    return true;
}

static bool advise(Hint *hint, const char *help) {
    hint->error->help = help;
    return true;
}

static bool offer_operator_for_word(Hint *hint, Token word, bool is_prefix) {
    Op op = word.kind == TOKEN_NAME ? notation_operator(hint->text, word.span) : OP_ATOM;
    return op > OP_ATOM && op_is_prefix(op) == is_prefix && offer(hint, word.span, op_spelling(op));
}

static bool is_operator_word(const Hint *hint, Token token) {
    return token.kind != TOKEN_NAME && token_can_label(hint->text, token);
}

static bool advise_quoting(Hint *hint, Token word) {
    int length = (int)span_length(word.span);
    const char *spelling = hint->text + word.span.start;
    return length < 16 &&
           advise(hint, builder_format(hint->builder, "`%.*s` is %s; as a name, write `\"%.*s\"`",
                                       length, spelling,
                                       word.kind == TOKEN_CONSTANT ? "a constant" : "an operator",
                                       length, spelling));
}

static bool hint_at_brackets(Hint *hint) {
    Span span = hint->found.span;
    if (hint->previous.kind == TOKEN_UNARY || hint->previous.kind == TOKEN_BINARY)
        return advise(
            hint, "bounds are whole numbers or constants, as in `F[1,3]`, `U[<=soon]` and `X[2]`");
    return hint->previous.kind == TOKEN_NAME && span_length(span) > 2 &&
           !is_digit(hint->text[span.start + 1]) &&
           advise(hint, "a template takes its arguments in parentheses, as in `Response(a, b)`");
}

static bool hint_at_invalid(Hint *hint) {
    Token found = hint->found;
    char first = hint->text[found.span.start];
    bool inside_word = hint->previous.kind == TOKEN_NAME &&
                       hint->previous.span.end == found.span.start &&
                       token_peek(hint->rest).span.start == found.span.end;
    if (first == '[')
        return hint_at_brackets(hint);
    if (first == '\\' && notation_operator(hint->text, found.span) != OP_ATOM)
        return offer(hint, found.span, op_spelling(notation_operator(hint->text, found.span)));
    if (first == '.' && is_digit(hint->text[found.span.end]))
        return offer(hint, found.span, "0.");
    if (first == '\'' && hint->previous.span.end == found.span.start &&
        hint->previous.kind == TOKEN_NAME)
        return advise(hint, "a comparison is about one step; the next value of `x` can only be an "
                            "unknown one, such as `next(x)`");
    if (first == '-')
        return advise(hint, "put a blank before the `--` of a comment, or between two minus signs");
    if (first == '\'' || span_spells(hint->text, found.span, "‘"))
        return advise(hint, "names are quoted with double quotes");
    if (first == '<')
        return advise(hint,
                      "for \"a if b\" write `b -> a`; for \"less than minus b\" write `a < -b`");
    return inside_word && advise(hint, "a name with other characters than letters, digits, `_` "
                                       "and inner dots goes in double quotes");
}

static bool hint_at_formula(Hint *hint) {
    if (hint->found.kind == TOKEN_BINARY && !is_operator_word(hint, hint->found) &&
        hint->previous.kind != TOKEN_BINARY && hint->found.role < ROLE_RELATION)
        return advise(hint,
                      builder_format(hint->builder,
                                     "an operator stands between its operands, as in `a %s b`",
                                     op_spelling(hint->found.op)));
    Span both = {hint->previous.span.start, hint->found.span.end};
    if (span_spells(hint->text, both, "=<"))
        return offer(hint, both, "<=");
    if (hint->found.kind == TOKEN_OPEN_SET && hint->previous.kind != TOKEN_BINARY)
        return advise(hint, "steps belong to a scenario, as in `accept usual: {order} {ship}`");
    if (hint->found.kind == TOKEN_OPEN_SET)
        return advise(hint, "a set of values follows `in`, as in `mode in {idle, run}`");
    if (is_operator_word(hint, hint->found))
        return advise_quoting(hint, hint->found);
    if (hint->found.kind == TOKEN_END && hint->previous.kind == TOKEN_UNARY)
        return advise(hint, "a statement goes on past the end of a line only inside parentheses "
                            "or at a binary operator");
    return is_operator_word(hint, hint->previous) && advise_quoting(hint, hint->previous);
}

static bool starts_statement(const Hint *hint, Token token) {
    uint32_t before = skip_blanks_back(hint->text, 0, token.span.start);
    return before == 0 || is_line_end(hint->text[before - 1]) || hint->text[before - 1] == ';';
}

static bool hint_at_operator(Hint *hint) {
    Token previous = hint->previous, found = hint->found;
    if (offer_operator_for_word(hint, found, false) ||
        offer_operator_for_word(hint, previous, true))
        return true;
    if (span_spells(hint->text, found.span, "<>") && previous.kind == TOKEN_NAME)
        return advise(hint, "`<>` is `F`; for \"not equal\" write `!=`");
    if (span_spells(hint->text, found.span, "in"))
        return advise(hint, "the values stand in braces, as in `mode in {idle, run}`");
    bool after_first_word = previous.kind == TOKEN_NAME && starts_statement(hint, previous);
    Keyword keyword =
        after_first_word ? hint_nearest_keyword(hint->text, previous.span) : KEYWORD_NONE;
    if (keyword &&
        (found.kind == TOKEN_NAME ||
         (found.kind == TOKEN_OPEN_SET && keyword_starts_scenario(keyword))) &&
        !span_spells(hint->text, previous.span, keyword_name(keyword)))
        return offer(hint, previous.span, keyword_name(keyword));
    switch (found.kind) {
    case TOKEN_CLOSE:
        hint->error->mending = (Offer){"Delete this `)`", {found.span, ""}};
        return advise(hint, "no `(` is open here");
    case TOKEN_COMMA: return advise(hint, "join formulas with `&` or `|`");
    case TOKEN_COLON:
    case TOKEN_DEFINE:
        return advise(hint, "a constraint's name is one word, or text in double quotes, at the "
                            "start of its statement");
    case TOKEN_BOUNDS:
        return hint_at_brackets(hint) ||
               advise(hint, "bounds follow a temporal operator, as in `F[1,3]`");
    case TOKEN_SEMICOLON: return false;
    default:
        return advise(hint, previous.kind == TOKEN_NAME && found.kind == TOKEN_NAME
                                ? "join them with an operator, or put a name that has blanks in "
                                  "double quotes"
                                : "join the two formulas with an operator such as `&`, or make "
                                  "them two statements");
    }
}

static bool hint_at_step(Hint *hint) {
    Token found = hint->found;
    if (starts_statement(hint, hint->previous) && found.kind == TOKEN_NAME &&
        token_peek(hint->rest).kind == TOKEN_OPEN_SET)
        return offer(hint, found.span,
                     builder_format(hint->builder, "%.*s:", (int)span_length(found.span),
                                    hint->text + found.span.start));
    return advise(hint, hint->previous.kind == TOKEN_CLOSE_SET
                            ? "nothing stands between steps, as in `{order} {}*3 {ship}`"
                            : "write a scenario as in `accept usual: {order} {}*3 {ship}`");
}

static bool hint_at_entry(Hint *hint) {
    Token word = is_operator_word(hint, hint->found) ? hint->found : hint->previous;
    return is_operator_word(hint, word) && advise_quoting(hint, word);
}

static bool hint_after_entry(Hint *hint) {
    if (token_is_colon(hint->found))
        return offer(hint, hint->found.span, "=");
    return advise(hint, hint->found.kind == TOKEN_OPEN_SET
                            ? "close this step before the next one"
                            : "write a step as in `{pay, amount = 30}`, and put a name that "
                              "has blanks in double quotes");
}

static bool add_hint(Hint *hint, Expectation expectation) {
    if (hint->found.foreign)
        return offer(hint, hint->found.span, op_spelling(hint->found.op));
    if (hint->found.kind == TOKEN_INVALID)
        return hint_at_invalid(hint);
    switch (expectation) {
    case EXPECT_FORMULA:
    case EXPECT_TERM: return hint_at_formula(hint);
    case EXPECT_COLON:
    case EXPECT_DOMAIN:
    case EXPECT_DOMAIN_END:
        return advise(
            hint,
            "write `var speed: 0..250`, `var x: int`, `var x: real` or `var mode: {idle, run}`");
    case EXPECT_VALUE_END: return advise(hint, "separate values with commas");
    case EXPECT_STEP: return hint_at_step(hint);
    case EXPECT_ENTRY: return hint_at_entry(hint);
    case EXPECT_ENTRY_END: return hint_after_entry(hint);
    case EXPECT_TIMES: return advise(hint, "`{}*3` is three such steps");
    case EXPECT_NAME:
        if (hint->found.role == ROLE_SUM)
            return advise(hint, "for negative numbers write a range, as in `-1..1`");
        return is_operator_word(hint, hint->found) && advise_quoting(hint, hint->found);
    case EXPECT_COMMA:
        return advise(hint,
                      "separate names with commas, and put one that has blanks in double quotes");
    case EXPECT_PARAMETER_END: return false;
    case EXPECT_EQUALS: return advise(hint, "write `let name = formula` or `const name = number`");
    default: return hint_at_operator(hint);
    }
}

// A comment or a quoted name that never ends, or is empty.
static bool report_unfinished(SpecBuilder *builder, Span span) {
    const char *text = builder->text;
    Span inside = name_unquoted(text, span);
    if (text[span.start] == '/' && span_length(span) > 1) {
        builder_error(builder, (Span){span.start, span.start + 2},
                      "expected a `*/` to close this comment before the file ends");
        return true;
    }
    if (inside.start == span.start)
        return false;
    bool empty =
        inside.start < span.end &&
        (text[inside.start] == '"' || span_spells(text, (Span){inside.start, span.end}, "”"));
    builder_error(builder, span,
                  empty ? "expected a name between these quotes"
                        : "expected a `\"` to close this name before the line ends");
    return true;
}

static const char *describe_found(SpecBuilder *builder, Token found) {
    uint32_t offset = found.span.start;
    int32_t character = character_next(builder->text, &offset, found.span.end);
    if (character < ' ' || (character >= 0x7F && character < 0xA0) ||
        (character >= 0x2028 && character < 0x202F) || (character > 0x2060 && character < 0x2070))
        return builder_format(builder, "the control character U+%04X", (unsigned)character);
    return hint_quote(builder, found.span);
}

void hint_unexpected(SpecBuilder *builder, Expectation expectation, Token previous, Token found,
                     Lexer rest) {
    if (found.kind == TOKEN_INVALID && report_unfinished(builder, found.span))
        return;
    Hint hint = {builder, builder->text, previous, found, rest, NULL};
    const char *expected = EXPECTED[expectation];
    if (previous.kind == TOKEN_END)
        hint.error = builder_error(builder, found.span, "expected a statement, found %s",
                                   describe_found(builder, found));
    else if (found.kind == TOKEN_END)
        hint.error =
            builder_error(builder, previous.span, "expected %s after %s, but the statement ends",
                          expected, hint_quote(builder, previous.span));
    else
        hint.error =
            builder_error(builder, found.span, "expected %s after %s, found %s", expected,
                          hint_quote(builder, previous.span), describe_found(builder, found));
    add_hint(&hint, expectation);
}
