// Formulas in English. Square brackets group a part where the words alone would not.
#include "core/base/utf8.h"
#include "core/model/english/describe.h"
#include "core/model/english/expand.h"
#include "core/model/template.h"

enum { LONGEST_MEANING = 1200 }; // In bytes.

// Which step a formula is about: the first, or one that the sentence has already named.
typedef enum { AT_START, AT_NAMED_STEP } Vantage;

typedef struct {
    const Spec *spec;
    Text *text;
    size_t limit;
} Speech;

// By vantage; see say_pattern.
typedef struct {
    const char *when[2];
} Adverb;

static const Adverb ADVERBS[] = {
    [OP_NEXT] = {{"at the second step (which must exist)", "at the next step (which must exist)"}},
    [OP_WEAK_NEXT] = {{"at the second step (if there is one)",
                       "at the next step (if there is one)"}},
    [OP_EVENTUALLY] = {{"at some step", "at that step or a later one"}},
    [OP_ALWAYS] = {{"at every step", "from then on"}},
    [OP_BOUNDED_EVENTUALLY] = {{"at some point $r after the start", "at some point $r later"}},
    [OP_BOUNDED_ALWAYS] = {{"throughout $r after the start (as far as the trace goes)",
                            "throughout $r later (as far as the trace goes)"}},
    [OP_YESTERDAY] = {{"before the first step (which is impossible)",
                       "at the previous step (which must exist)"}},
    [OP_WEAK_YESTERDAY] = {{"before the first step (which asks for nothing)",
                            "at the previous step (if there is one)"}},
    [OP_ONCE] = {{"at the first step", "at that step or an earlier one"}},
    [OP_HISTORICALLY] = {{"at the first step", "at every step up to then"}},
    [OP_BOUNDED_ONCE] = {{"at some point $r before the start", "at some point $r earlier"}},
    [OP_BOUNDED_HISTORICALLY] = {{"throughout $r before the start (as far back as the trace goes)",
                                  "throughout $r earlier (as far back as the trace goes)"}},
};

static const Adverb EXACTLY_AHEAD = {{"$r after the start (which must exist)", "exactly $r later"}};
static const Adverb AT_LAST_STEP = {{"at the last step", "at the last step"}};

static const char *const RELATIONS[] = {
    [OP_UNTIL] = "$a until $b (which must happen)",
    [OP_WEAK_UNTIL] = "$a until $b (or to the end, if that never happens)",
    [OP_RELEASE] =
        "$b up to and including the first step where $a (or to the end, if there is none)",
    [OP_STRONG_RELEASE] = "$b up to and including a step where $a (which must come)",
    [OP_BOUNDED_UNTIL] =
        "$b at some point $r ahead, and $a from the start of that range until then",
    [OP_SINCE] = "$b at that step or an earlier one, and $a at every step since",
    [OP_TRIGGERED] = "$b at every step back to and including the latest where $a (or to the start)",
    [OP_BOUNDED_SINCE] =
        "$b at some point $r earlier, and $a after it up to the near end of that range",
    [OP_BOUNDED_RELEASE] =
        "$b throughout $r ahead, up to and including the first such step where $a",
    [OP_BOUNDED_TRIGGERED] =
        "$b throughout $r earlier, back to and including the latest such step where $a",
    [OP_XOR] = "either $a or $b, but not both",
};

static bool is_name(const Expr *expr) {
    return expr->count == 0 && expr->kind != EXPR_CONSTANT && expr->kind != EXPR_SENTENCE;
}

static bool is_junction(const Expr *expr) {
    return expr_is_operator(expr, OP_AND) || expr_is_operator(expr, OP_OR);
}

static bool all_operands(const Expr *expr, bool (*have)(const Expr *)) {
    for (uint32_t i = 0; i < expr->count; i++)
        if (!have(expr->operands[i]))
            return false;
    return true;
}

static bool is_comparison(const Expr *expr) {
    return expr->kind == EXPR_COMPARISON || expr->kind == EXPR_MEMBERSHIP;
}

// Said with one verb, so that an adverb can follow: "`a` or `b` holds".
static bool is_fact(const Expr *expr) {
    return is_name(expr) ||
           is_comparison(expr_is_operator(expr, OP_NOT) ? expr->operands[0] : expr) ||
           ((expr_is_operator(expr, OP_NOT) || is_junction(expr)) && all_operands(expr, is_name));
}

static bool has_adverb(const Expr *expr) {
    return expr->kind == EXPR_OPERATOR && expr->count == 1 && expr->op != OP_NOT;
}

// On a finite trace `G F p` and `F G p` both say that p holds at the last step.
static bool is_about_last_step(const Expr *expr) {
    return (expr_is_operator(expr, OP_ALWAYS) &&
            expr_is_operator(expr->operands[0], OP_EVENTUALLY)) ||
           (expr_is_operator(expr, OP_EVENTUALLY) &&
            expr_is_operator(expr->operands[0], OP_ALWAYS));
}

// Its words end where it does, so it needs no brackets.
static bool is_closed(const Expr *expr) {
    return expr->kind == EXPR_CONSTANT || is_fact(expr) ||
           (has_adverb(expr) && is_fact(expr->operands[0]));
}

static void say(Speech *speech, const char *words) {
    if (speech->text->length < speech->limit)
        text_append(speech->text, words);
}

// On one line, whatever it holds.
static void say_plainly(Speech *speech, const char *bytes, size_t length) {
    for (size_t i = 0; i < length && speech->text->length <= speech->limit; i++)
        text_append_char(speech->text, (unsigned char)bytes[i] < ' ' ? ' ' : bytes[i]);
}

static void say_name(Speech *speech, const Expr *expr) {
    const char *name = speech->spec->symbols.items[expr->symbol].name;
    if (speech->text->length >= speech->limit)
        return;
    if (!spec_is_declare(speech->spec)) {
        describe_name(name, speech->text);
        return;
    }
    say_plainly(speech, name, strlen(name));
}

static void say_separator(Speech *speech, const Expr *junction, uint32_t index) {
    if (speech->text->length < speech->limit)
        text_separate(speech->text, index, junction->count, junction->op == OP_AND ? "and" : "or");
}

static void say_names(Speech *speech, const Expr *expr) {
    if (is_name(expr))
        say_name(speech, expr);
    for (uint32_t i = 0; i < expr->count; i++) {
        say_separator(speech, expr, i);
        say_name(speech, expr->operands[i]);
    }
}

static void say_fact(Speech *speech, const Expr *fact) {
    const Expr *inner = expr_is_operator(fact, OP_NOT) ? fact->operands[0] : fact;
    if (is_comparison(inner)) {
        if (speech->text->length < speech->limit)
            describe_comparison(speech->spec, inner, inner != fact, speech->text);
        return;
    }
    say_names(speech, fact);
    say(speech, expr_is_operator(fact, OP_NOT)   ? " is false"
                : expr_is_operator(fact, OP_AND) ? " hold together"
                                                 : " holds");
}

static void say_formula(Speech *speech, const Expr *expr, Vantage vantage);

static void say_grouped(Speech *speech, const Expr *expr, Vantage vantage, bool needs_brackets) {
    say(speech, needs_brackets ? "[" : "");
    say_formula(speech, expr, vantage);
    say(speech, needs_brackets ? "]" : "");
}

// $a and $b are the operands, and $r the range of steps.
static void say_pattern(Speech *speech, const char *pattern, const Expr *expr) {
    Bounds bounds = expr->bounds;
    for (const char *at = pattern; *at && speech->text->length < speech->limit; at++) {
        if (*at != '$') {
            text_append_char(speech->text, *at);
        } else if (*++at != 'r') {
            const Expr *operand = expr->operands[*at - 'a'];
            say_grouped(speech, operand, AT_NAMED_STEP, !is_fact(operand));
        } else if (bounds.high == NO_UPPER_BOUND) {
            text_format(speech->text, "%u or more steps", bounds.low);
        } else if (bounds.low == bounds.high) {
            text_append_count(speech->text, bounds.low, "step");
        } else {
            text_format(speech->text, "%u to %u steps", bounds.low, bounds.high);
        }
    }
}

// The condition ends at a comma, so a list of closed parts needs no brackets either.
static void say_conditional(Speech *speech, const char *word, const Expr *implication,
                            Vantage vantage) {
    const Expr *condition = implication->operands[0];
    bool is_clear = is_closed(condition) || (is_junction(condition) && condition->count == 2 &&
                                             all_operands(condition, is_closed));
    say(speech, word);
    say_grouped(speech, condition, vantage, !is_clear);
    say(speech, ", ");
    say_formula(speech, implication->operands[1], vantage);
}

static void say_with_adverb(Speech *speech, const Expr *expr, Vantage vantage) {
    const Expr *operand = expr->operands[0];
    const Adverb *adverb = &ADVERBS[expr->op];
    if (expr->op == OP_BOUNDED_EVENTUALLY && expr->bounds.low == expr->bounds.high)
        adverb = &EXACTLY_AHEAD;
    if (is_about_last_step(expr)) {
        adverb = &AT_LAST_STEP;
        operand = operand->operands[0];
    }
    if (adverb == &ADVERBS[OP_ALWAYS] && expr_is_operator(operand, OP_IMPLIES)) {
        say_conditional(speech, vantage == AT_START ? "whenever " : "from then on, whenever ",
                        operand, AT_NAMED_STEP);
    } else if (adverb == &ADVERBS[OP_ALWAYS] && expr_is_operator(operand, OP_NOT) &&
               is_fact(operand->operands[0]) && !expr_is_operator(operand->operands[0], OP_NOT) &&
               !is_comparison(operand->operands[0])) {
        const Expr *fact = operand->operands[0];
        say(speech, expr_is_operator(fact, OP_OR) ? "none of " : "");
        say_names(speech, fact);
        say(speech, is_name(fact)       ? " never holds"
                    : fact->op == OP_OR ? " ever holds"
                                        : " never hold together");
        say(speech, vantage == AT_START ? "" : " from then on");
    } else if (is_fact(operand)) {
        say_fact(speech, operand);
        say(speech, " ");
        say_pattern(speech, adverb->when[vantage], expr);
    } else {
        say_pattern(speech, adverb->when[vantage], expr);
        say(speech, ", ");
        say_formula(speech, operand, AT_NAMED_STEP);
    }
}

static void shorten(Text *text, size_t limit) {
    if (text->length < limit)
        return;
    while (limit > 0 && utf8_continues(text_string(text)[limit]))
        limit--;
    text_truncate(text, limit);
    text_append(text, "…");
}

static void say_argument(Speech *speech, const Expr *argument) {
    if (is_name(argument)) {
        say_name(speech, argument);
    } else if (expr_is_operator(argument, OP_OR) && is_fact(argument)) {
        say(speech, "(");
        say_names(speech, argument);
        say(speech, ")");
    } else {
        say_grouped(speech, argument, AT_NAMED_STEP, true);
    }
}

// Each argument gets half of the room that is left.
static void say_template(Speech *speech, const Expr *expr, Vantage vantage) {
    Text arguments[2] = {{0}, {0}};
    size_t room = (speech->limit - speech->text->length) / 2;
    for (uint32_t i = 0; i < expr->count; i++) {
        say_argument(&(Speech){speech->spec, &arguments[i], room}, expr->operands[i]);
        shorten(&arguments[i], room);
    }
    say(speech, vantage == AT_START ? "" : "from then on, ");
    const char *const names[2] = {text_string(&arguments[0]), text_string(&arguments[1])};
    template_sentence(expr->called, expr->times, names, speech->text);
    text_free(&arguments[0]);
    text_free(&arguments[1]);
}

static void say_operator(Speech *speech, const Expr *expr, Vantage vantage) {
    if (expr->op == OP_RELEASE && expr->operands[0]->op == OP_LAST) {
        Expr always = {
            .kind = EXPR_OPERATOR, .op = OP_ALWAYS, .count = 1, .operands = expr->operands + 1};
        say_with_adverb(speech, &always, vantage);
    } else if (has_adverb(expr)) {
        say_with_adverb(speech, expr, vantage);
    } else if (expr->op == OP_NOT) {
        say(speech, "it is not the case that ");
        const Expr *operand = expr->operands[0];
        say_grouped(speech, operand, vantage,
                    !is_closed(operand) && !spec_is_declare(speech->spec));
    } else if (expr->op == OP_IMPLIES) {
        say_conditional(speech, "if ", expr, vantage);
    } else if (is_junction(expr) || expr->op == OP_IFF) {
        for (uint32_t i = 0; i < expr->count; i++) {
            if (expr->op != OP_IFF)
                say_separator(speech, expr, i);
            else if (i)
                say(speech, " if and only if ");
            say_grouped(speech, expr->operands[i], vantage, !is_closed(expr->operands[i]));
        }
    } else {
        say_pattern(speech, RELATIONS[expr->op], expr);
    }
}

static void say_constant(Speech *speech, Op op, Vantage vantage) {
    if (op == OP_LAST)
        say(speech, vantage == AT_START ? "the trace has only one step" : "the trace ends there");
    else
        say(speech, op == OP_TRUE ? "anything goes" : "the impossible holds");
}

static void say_formula(Speech *speech, const Expr *expr, Vantage vantage) {
    if (speech->text->length >= speech->limit)
        return;
    if (expr->kind == EXPR_CONSTANT) {
        say_constant(speech, expr->op, vantage);
    } else if (expr->kind == EXPR_TEMPLATE) {
        say_template(speech, expr, vantage);
    } else if (is_fact(expr)) {
        say_fact(speech, expr);
        say(speech, vantage == AT_START ? " at the first step" : "");
    } else if (expr->kind == EXPR_OPERATOR) {
        say_operator(speech, expr, vantage);
    } else if (expr->kind == EXPR_SENTENCE) {
        say_plainly(speech, source_text(speech->spec->source) + expr->span.start,
                    span_length(expr->span));
    } else {
        describe_span(speech->spec, expr->span, speech->text);
        say(speech, " holds");
    }
}

void describe_meaning(const Spec *spec, const Expr *expr, Text *text) {
    Arena arena = {0};
    Speech speech = {spec, text, text->length + LONGEST_MEANING};
    bool at_last = spec->format == FORMAT_LTLF && spec->options.read_at == READ_AT_LAST;
    say(&speech, at_last ? "at the last step, " : "");
    say_formula(&speech, spec->format == FORMAT_LTLF ? expr_expand(spec, expr, &arena) : expr,
                at_last ? AT_NAMED_STEP : AT_START);
    shorten(text, speech.limit);
    arena_free(&arena);
}
