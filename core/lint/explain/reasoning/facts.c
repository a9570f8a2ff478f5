#include "core/lint/explain/reasoning/facts.h"

#include "core/model/template.h"
#include "core/model/text/ascii.h"
#include "core/model/written/formula.h"

// In a formula, a and b are the conditions; 1 is true, and L is `last`. Capitals and signs are the
// operators, with > for ->; f, g, o and h are F, G, O and H with the bounds; + and - say that a
// holds at least, or fewer than, the count.
// clang-format off
const Shape SHAPES[] = {
    {"Ga", 1, TAKES_NOTHING, 1, "at every step, $a",
     .of_events = {"every step must be $a", "$a can never happen"},
     {"$a always holds", "$a can never hold"}, "there can be no step at which $A"},
    {"Fa", 1, TAKES_NOTHING, 0, "there must be a step at which $a",
     .of_events = {"$a must happen", "something other than $a must happen"},
     {"$a must hold at some step", "$a must be false at some step"}},
    {"a", 1, TAKES_NOTHING, 1, "at the first step, $a",
     .of_events = {"the trace must start with $a", "the trace cannot start with $a"}},
    {"F&aL", 1, TAKES_NOTHING, 2, "at the last step, $a",
     .of_events = {"the trace must end with $a", "the trace cannot end with $a"}},
    {"L", 0, TAKES_NOTHING, 2, "the trace has only one step", .of_events = {0}},
    {"X1", 0, TAKES_NOTHING, 2, "the trace has more than one step", .of_events = {0}},
    {"Xa", 1, TAKES_NOTHING, 3, "there must be a second step, at which $a",
     .of_events = {"the second step must be $a", "there must be a second step, and it cannot be $a"}},
    {"Na", 1, TAKES_NOTHING, 3, "if there is a second step, $a there",
     .of_events = {"only $a can come second", "$a cannot come second"}},
    {"XFa", 1, TAKES_NOTHING, 4, "there must be a step after the first at which $a",
     .of_events = {"$a must happen after the first step"}},
    {"NGa", 1, TAKES_NOTHING, 4, "at every step after the first, $a",
     .of_events = {"only $a can happen after the first step", "$a can happen only at the first step"}},
    {"F&aX1", 1, TAKES_NOTHING, 5, "there must be a step before the last at which $a",
     .of_events = {"$a must happen before the last step"}},
    {"G|aL", 1, TAKES_NOTHING, 5, "at every step before the last, $a",
     .of_events = {"only $a can happen before the last step", "$a can happen only at the last step"}},
    {"+", 1, TAKES_COUNT, 3, "$a at least $n", .of_events = {"$a must happen at least $n"}},
    {"-", 1, TAKES_COUNT, 3, "$a at most $m", .of_events = {"$a can happen at most $m"}},
    {"fa", 1, TAKES_BOUNDS, 3, "$a $s", .of_events = {"$a must happen $s"}},
    {"ga", 1, TAKES_BOUNDS, 3, "$a $S", .of_events = {NULL, "$a cannot happen $S"}},

    {"G>aFb", 2, TAKES_NOTHING, 1, "whenever $a, $b then or later",
     .of_events = {"each $a must be followed by $b"}},
    {"W!ab", 2, TAKES_NOTHING, 1, "whenever $a, $b then or earlier",
     .of_events = {"$b must come before any $a"}, .of_negated = "$A until $b, or else to the end"},
    {"G>ab", 2, TAKES_NOTHING, 0, "whenever $a, $b", .of_events = {0}},
    {"F&ab", 2, TAKES_NOTHING, 1, "there must be a step at which $a and $b", .of_events = {0}},
    {"G>aGb", 2, TAKES_NOTHING, 2, "once $a, $b from then on",
     .of_events = {NULL, NULL, "$b cannot come after $a"}},
    {"G>aXb", 2, TAKES_NOTHING, 2, "whenever $a, there must be a next step, at which $b",
     .of_events = {"each $a must be directly followed by $b", NULL,
      "each $a must be directly followed by something other than $b"}},
    {"G>aNb", 2, TAKES_NOTHING, 2, "whenever $a, $b at the next step, if there is one",
     .of_events = {"only $b can come directly after $a", NULL, "$b cannot come directly after $a"}},
    {"G>aYb", 2, TAKES_NOTHING, 3, "whenever $a, there must be a step just before, at which $b",
     .of_events = {"$b must come directly before each $a"}},
    {"G>aXFb", 2, TAKES_NOTHING, 3, "whenever $a, there must be a later step at which $b",
     .of_events = {"each $a must be followed by a later $b"}},
    {"G>aNGb", 2, TAKES_NOTHING, 3, "once $a, $b at every later step",
     .of_events = {"only $b can come after $a", NULL, "$b cannot come after $a"}},
    {"G>aYOb", 2, TAKES_NOTHING, 4, "whenever $a, there must be an earlier step at which $b",
     .of_events = {"each $a needs an earlier $b"}},
    {"U!ab", 2, TAKES_NOTHING, 3, "there must be a step at which $b, and until then $A",
     .of_events = {"$b must happen before the first $a"}},
    {">FaFb", 2, TAKES_NOTHING, 3, "if $a at any step, there must be a step at which $b",
     .of_events = {"if $a happens, $b must happen too"}},
    {">FaGb", 2, TAKES_NOTHING, 3, "if $a at any step, $b at every step",
     .of_events = {NULL, NULL, "$a and $b cannot both happen"}},
    {"|FaFb", 2, TAKES_NOTHING, 3, "there must be a step at which $a, or one at which $b",
     .of_events = {"$a or $b must happen"}},
    {"&FaFb", 2, TAKES_NOTHING, 3, "there must be a step at which $a, and one at which $b",
     .of_events = {"both $a and $b must happen"}},
    {"F&aXb", 2, TAKES_NOTHING, 4, "at some step $a, and at the next $b",
     .of_events = {"some $a must be directly followed by $b"}},
    {"F&aFb", 2, TAKES_NOTHING, 4, "at some step $a, and then or later $b",
     .of_events = {"some $a must be followed by $b"}},
    {"F&aXFb", 2, TAKES_NOTHING, 5, "at some step $a, and at a later one $b",
     .of_events = {"some $a must be followed by $b"}},
    {"F&aGb", 2, TAKES_NOTHING, 5, "at some step $a, and from then on $b",
     .of_events = {NULL, NULL, "$a must happen with no $b after it"}},
    {"G>aXU!ab", 2, TAKES_NOTHING, 5,
     "whenever $a, there must be a later step at which $b, and in between $A",
     .of_events = {"each $a must be followed by $b before the next $a"}},
    {"&W!abG>aNW!ab", 2, TAKES_NOTHING, 5, "each time that $a, $b then or since the time before",
     .of_events = {"each $a needs a $b of its own before it"}},
    {"G>afb", 2, TAKES_BOUNDS, 2, "whenever $a, $b $l", .of_events = {"each $a must be followed by $b $l"}},
    {"G>agb", 2, TAKES_BOUNDS, 2, "whenever $a, $b $L",
     .of_events = {NULL, NULL, "after $a, there can be no $b $L"}},
    {"G>aob", 2, TAKES_BOUNDS, 4, "whenever $a, $b $e", .of_events = {"each $a needs $b $e"}},
    {"G>ahb", 2, TAKES_BOUNDS, 4, "whenever $a, $b $E",
     .of_events = {NULL, NULL, "when $a happens, there can be no $b $E"}},
    {"F&afb", 2, TAKES_BOUNDS, 5, "at some step $a, and $b $l",
     .of_events = {"some $a must be followed by $b $l"}},
    {"F&agb", 2, TAKES_BOUNDS, 5, "at some step $a, and $b $L",
     .of_events = {NULL, NULL, "$a must happen with no $b $L"}},
    {0},
};
// clang-format on

static Formula condition_formula(Condition condition, bool opposite, FormulaStore *store) {
    return condition.negated != opposite ? formula_unary(store, OP_NOT, condition.formula)
                                         : condition.formula;
}

static Formula counted(const Fact *fact, const char *name, FormulaStore *store) {
    Formula argument = condition_formula(fact->conditions[0], false, store);
    return template_formula(template_named(name), fact->bounds.low, &argument, store);
}

static Formula build(const Fact *fact, const char **at, FormulaStore *store) {
    static const char SIGNS[] = "XNFGYOfgoh&|>UW";
    static const Op OPS[] = {OP_NEXT,
                             OP_WEAK_NEXT,
                             OP_EVENTUALLY,
                             OP_ALWAYS,
                             OP_YESTERDAY,
                             OP_ONCE,
                             OP_BOUNDED_EVENTUALLY,
                             OP_BOUNDED_ALWAYS,
                             OP_BOUNDED_ONCE,
                             OP_BOUNDED_HISTORICALLY,
                             OP_AND,
                             OP_OR,
                             OP_IMPLIES,
                             OP_UNTIL,
                             OP_WEAK_UNTIL};
    char sign = *(*at)++;
    switch (sign) {
    case 'a':
    case 'b': return condition_formula(fact->conditions[sign - 'a'], false, store);
    case '!': return condition_formula(fact->conditions[*(*at)++ - 'a'], true, store);
    case '1': return FORMULA_TRUE;
    case 'L': return FORMULA_LAST;
    case '+': return counted(fact, "Existence", store);
    case '-': return counted(fact, "Absence", store);
    default: break;
    }
    const char *found = strchr(SIGNS, sign);
    uint32_t count = found >= strchr(SIGNS, '&') ? 2 : 1;
    Formula operands[2] = {0};
    for (uint32_t i = 0; i < count; i++)
        operands[i] = build(fact, at, store);
    Op op = OPS[found - SIGNS];
    return formula_make(store, op, op_unbounded(op) == op ? (Bounds){0} : fact->bounds, operands,
                        count);
}

Formula fact_formula(const Fact *fact, FormulaStore *store) {
    const char *at = fact->shape->formula;
    return build(fact, &at, store);
}

static const char *sentence_of_events(const Fact *fact) {
    uint32_t negations = 0;
    for (uint32_t i = 0; i < fact->shape->arity; i++) {
        if (!fact->conditions[i].is_event)
            return NULL;
        negations |= (uint32_t)fact->conditions[i].negated << i;
    }
    return fact->shape->of_events[negations];
}

// One in which the conditions are nouns, or NULL.
static const char *sentence_of_nouns(const Fact *fact) {
    Condition first = fact->conditions[0];
    return fact->shape->arity == 1 && first.is_atom ? fact->shape->of_atoms[first.negated]
                                                    : sentence_of_events(fact);
}

static const char *sentence_of_clauses(const Fact *fact) {
    Condition first = fact->conditions[0];
    if (first.negated && first.is_list && fact->shape->of_negated_list)
        return fact->shape->of_negated_list;
    return first.negated && fact->shape->of_negated ? fact->shape->of_negated
                                                    : fact->shape->sentence;
}

bool fact_is_roundabout(const Fact *fact) {
    return fact->shape->arity == 2 && fact->conditions[0].formula == fact->conditions[1].formula &&
           !strpbrk(fact->shape->formula + 1, "XNYGfgoh");
}

uint32_t fact_cost(const Fact *fact) {
    enum { COST_OF_A_CLUMSY_EVENT = 3, COST_OF_A_MISSING_EVENT = 6 };
    uint32_t cost = fact->shape->cost;
    bool is_clumsy = !sentence_of_events(fact);
    cost += fact->shape->arity == 2 && fact->conditions[0].negated;
    for (uint32_t i = 0; i < fact->shape->arity; i++) {
        Condition condition = fact->conditions[i];
        cost += condition.cost;
        if (is_clumsy && condition.is_event)
            cost += condition.negated ? COST_OF_A_MISSING_EVENT : COST_OF_A_CLUMSY_EVENT;
    }
    return cost;
}

// `sign` is as in a sentence. Unlike some step, each step need not exist.
static void describe_bounds(Bounds bounds, char sign, bool of_events, Text *text) {
    bool is_each = is_capital(sign), from_start = lowered(sign) == 's',
         is_later = lowered(sign) == 'l';
    const char *side = from_start ? "after the start" : is_later ? "later" : "earlier";
    if (bounds.low == bounds.high) {
        text_append(text, "exactly ");
        text_append_count(text, bounds.low, "step");
        text_format(text, " %s%s", side, is_each && !of_events ? " (if there is such a step)" : "");
    } else if (bounds.low == 0 && !is_each) {
        text_append(text, is_later || from_start ? "within " : "at most ");
        text_append_count(text, bounds.high, "step");
        text_append(text, is_later ? "" : from_start ? " of the start" : " earlier");
    } else if (from_start && bounds.low == 0) {
        text_format(text, "%s the first %u steps", of_events ? "in" : "for", bounds.high + 1);
    } else if (is_each && !from_start && bounds.low <= 1) {
        text_format(text, "%s%s the %s ",
                    bounds.low  ? ""
                    : of_events ? "then or "
                                : "then and ",
                    of_events ? "in" : "for", is_later ? "next" : "previous");
        if (bounds.high == 1)
            text_append(text, "step");
        else
            text_append_count(text, bounds.high, "step");
    } else {
        text_format(text, "%s%u to %u steps %s",
                    of_events ? ""
                    : is_each ? "all the time from "
                              : "at some point ",
                    bounds.low, bounds.high, side);
    }
}

// Spares the reader "(`a` or `b`) can never happen".
static bool describe_neither(const Spec *spec, Formula events, Text *text) {
    bool is_shown = true;
    for (uint32_t i = 0; i < formula_node(spec->formulas, events).count; i++) {
        text_append(text, i ? " nor " : "neither ");
        is_shown &= event_describe(spec, formula_operand(spec->formulas, events, i), text);
    }
    text_append(text, " can happen");
    return is_shown;
}

bool fact_describe(const Spec *spec, const Fact *fact, Text *text) {
    Condition first = fact->conditions[0];
    if (strcmp(fact->shape->formula, "Ga") == 0 && first.is_event && first.negated &&
        formula_op(spec->formulas, first.formula) == OP_OR)
        return describe_neither(spec, first.formula, text);
    const char *of_nouns = sentence_of_nouns(fact);
    bool is_shown = true;
    for (const char *at = of_nouns ? of_nouns : sentence_of_clauses(fact); *at; at++) {
        if (*at != '$') {
            text_append_char(text, *at);
        } else if (*++at == 'n' || *at == 'm') {
            describe_times(fact->bounds.low - (*at == 'm'), text);
        } else if (strchr("lLeEsS", *at)) {
            describe_bounds(fact->bounds, *at, of_nouns, text);
        } else {
            Condition condition = fact->conditions[*at == 'b' || *at == 'B'];
            is_shown &= of_nouns ? event_describe(spec, condition.formula, text)
                                 : condition_describe(spec, condition.formula,
                                                      condition.negated != is_capital(*at), text);
        }
    }
    return is_shown;
}
