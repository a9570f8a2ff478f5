#include "core/model/template.h"

#include "core/model/template_meaning.h"

enum { NEVER_VACUOUS = 0, BY_A = 1, BY_B = 2, BY_BOTH = BY_A | BY_B };

// What conditions do to a template.
typedef enum {
    // They filter its events, and fewer events make it
    FILTER_HARDER,
    FILTER_EASIER,
    FILTER_EXACTLY,  // harder at its lower count, and easier at its upper one,
    FILTER_RELATION, // easier if they are activations, and harder if they are targets.
    // Tools disagree, and the plain template holds
    KEEP_NEVER,
    KEEP_AS_CHOICE,
    KEEP_UNLESS_DATA, // Each argument is also an activation, so only time is harmless.
} Filtering;

typedef struct {
    Template header; // First, so that a Template is its row.
    Meaning *meaning;
    unsigned activation;
    Filtering filter;
    Demand demand;
    const char *sentence; // $a and $b are the arguments, $n the count, $m the count less one.
} Row;

// clang-format off
static const Row ROWS[] = {
    {{"Existence", "Existence", 1, true}, means_existence, NEVER_VACUOUS, FILTER_HARDER,
     DEMAND_AT_LEAST, "$a occurs at least $n"},
    {{"Absence", "Absence", 1, true}, means_absence, NEVER_VACUOUS, FILTER_EASIER,
     DEMAND_FEWER, "$a occurs at most $m"},
    {{"Exactly", "Exactly", 1, true}, means_exactly, NEVER_VACUOUS, FILTER_EXACTLY,
     DEMAND_EXACTLY, "$a occurs exactly $n"},
    {{"Init", "Init", 1, false}, means_init, NEVER_VACUOUS, FILTER_HARDER,
     DEMAND_FIRST, "the trace starts with $a"},
    {{"End", "End", 1, false}, means_end, NEVER_VACUOUS, FILTER_HARDER,
     DEMAND_LAST, "the trace ends with $a"},
    {{"Choice", "Choice", 2, false}, means_choice, NEVER_VACUOUS, KEEP_AS_CHOICE,
     DEMAND_EITHER, "$a or $b occurs"},
    {{"Exclusive Choice", "ExclusiveChoice", 2, false},
     means_exclusive_choice, NEVER_VACUOUS, KEEP_AS_CHOICE,
     DEMAND_ONE_OF, "$a or $b occurs, but not both"},
    {{"Responded Existence", "RespondedExistence", 2, false},
     means_responded_existence, BY_A, FILTER_RELATION,
     DEMAND_ANYWHERE, "if $a occurs, so does $b"},
    {{"Co-Existence", "CoExistence", 2, false}, means_co_existence, BY_BOTH, KEEP_UNLESS_DATA,
     DEMAND_ANYWHERE, "$a and $b both occur, or neither does"},
    {{"Response", "Response", 2, false}, means_response, BY_A, FILTER_RELATION,
     DEMAND_BEYOND, "each $a is eventually followed by $b"},
    {{"Alternate Response", "AlternateResponse", 2, false},
     means_alternate_response, BY_A, FILTER_RELATION,
     DEMAND_IN_TURN, "each $a is followed by $b, with no other $a in between"},
    {{"Chain Response", "ChainResponse", 2, false},
     means_chain_response, BY_A, FILTER_RELATION,
     DEMAND_ADJACENT, "each $a is immediately followed by $b"},
    {{"Precedence", "Precedence", 2, false}, means_precedence, BY_B, FILTER_RELATION,
     DEMAND_BEYOND, "each $b is preceded by $a"},
    {{"Alternate Precedence", "AlternatePrecedence", 2, false},
     means_alternate_precedence, BY_B, FILTER_RELATION,
     DEMAND_IN_TURN, "each $b is preceded by $a, with no other $b in between"},
    {{"Chain Precedence", "ChainPrecedence", 2, false},
     means_chain_precedence, BY_B, FILTER_RELATION,
     DEMAND_ADJACENT, "each $b is immediately preceded by $a"},
    {{"Succession", "Succession", 2, false}, means_succession, BY_BOTH, KEEP_UNLESS_DATA,
     DEMAND_BEYOND, "each $a is eventually followed by $b, and each $b is preceded by $a"},
    {{"Alternate Succession", "AlternateSuccession", 2, false},
     means_alternate_succession, BY_BOTH, KEEP_UNLESS_DATA,
     DEMAND_IN_TURN, "$a and $b take turns, starting with $a and ending with $b"},
    {{"Chain Succession", "ChainSuccession", 2, false},
     means_chain_succession, BY_BOTH, KEEP_UNLESS_DATA,
     DEMAND_ADJACENT,
     "each $a is immediately followed by $b, and each $b is immediately preceded by $a"},
    {{"Not Responded Existence", "NotRespondedExistence", 2, false},
     means_not_responded_existence, BY_A, FILTER_EASIER,
     DEMAND_NONE_ANYWHERE, "if $a occurs, $b does not"},
    {{"Not Co-Existence", "NotCoExistence", 2, false}, means_not_co_existence, BY_BOTH, KEEP_NEVER,
     DEMAND_NONE_ANYWHERE, "$a and $b do not both occur"},
    {{"Not Response", "NotResponse", 2, false}, means_not_succession, BY_A, FILTER_EASIER,
     DEMAND_NONE_BEYOND, "no $a is ever followed by $b"},
    {{"Not Precedence", "NotPrecedence", 2, false}, means_not_succession, BY_B, FILTER_EASIER,
     DEMAND_NONE_BEYOND, "no $b is ever preceded by $a"},
    {{"Not Succession", "NotSuccession", 2, false}, means_not_succession, BY_BOTH, KEEP_NEVER,
     DEMAND_NONE_BEYOND, "$b never comes after $a"},
    {{"Not Chain Response", "NotChainResponse", 2, false},
     means_not_chain_succession, BY_A, FILTER_EASIER,
     DEMAND_NONE_ADJACENT, "no $a is immediately followed by $b"},
    {{"Not Chain Precedence", "NotChainPrecedence", 2, false},
     means_not_chain_succession, BY_B, FILTER_EASIER,
     DEMAND_NONE_ADJACENT, "no $b is immediately preceded by $a"},
    {{"Not Chain Succession", "NotChainSuccession", 2, false},
     means_not_chain_succession, BY_BOTH, KEEP_NEVER,
     DEMAND_NONE_ADJACENT, "$b never comes immediately after $a"},
};
// clang-format on

static const Row *row_of(const Template *called) {
    return (const Row *)called;
}

uint32_t template_count(void) {
    return COUNT_OF(ROWS);
}

const Template *template_at(uint32_t index) {
    return &ROWS[index].header;
}

Formula template_formula(const Template *called, uint32_t times, const Formula *arguments,
                         FormulaStore *store) {
    Call call = {store, arguments[0], arguments[called->arity - 1], times, NO_FORMULA};
    return row_of(called)->meaning(call);
}

bool template_activated_by(const Template *called, uint32_t argument) {
    return row_of(called)->activation >> argument & 1;
}

Formula template_trigger(const Template *called, const Formula *arguments, FormulaStore *store) {
    Formula activations[2];
    uint32_t count = 0;
    for (uint32_t i = 0; i < called->arity; i++)
        if (template_activated_by(called, i))
            activations[count++] = arguments[i];
    if (count == 0)
        return NO_FORMULA;
    Formula activation = formula_any(store, activations, count);
    return formula_unary(store, OP_EVENTUALLY, activation);
}

bool template_is_filtered(const Template *called) {
    return row_of(called)->filter <= FILTER_RELATION;
}

uint32_t template_activation(const Template *called) {
    return row_of(called)->activation == BY_B;
}

Demand template_demand(const Template *called) {
    return row_of(called)->demand;
}

static Application loosen_exactly(uint32_t times, Estimate events, FormulaStore *store) {
    const Template *existence = template_named("Existence");
    Application enough = template_loosen(existence, times, &events, NO_FORMULA, store);
    if (events.certain == FORMULA_FALSE || events.possible == FORMULA_FALSE)
        return enough;
    Formula few = template_formula(template_named("Absence"), times + 1, &events.certain, store);
    return (Application){.formula = formula_binary(store, OP_AND, enough.formula, few)};
}

Application template_loosen(const Template *called, uint32_t times, const Estimate *arguments,
                            Formula rivals, FormulaStore *store) {
    const Row *row = row_of(called);
    if (row->filter == FILTER_EXACTLY && arguments[0].certain != arguments[0].possible)
        return loosen_exactly(times, arguments[0], store);
    Application loosest = {.called = called};
    uint32_t activation = template_activation(called);
    for (uint32_t i = 0; i < called->arity; i++) {
        bool wants_few =
            row->filter == FILTER_EASIER || (row->filter == FILTER_RELATION && i == activation);
        loosest.arguments[i] = wants_few ? arguments[i].certain : arguments[i].possible;
        if (loosest.arguments[i] == FORMULA_FALSE && (wants_few || called->arity == 1))
            return (Application){.formula = wants_few ? FORMULA_TRUE : FORMULA_FALSE};
    }
    Call call = {store, loosest.arguments[0], loosest.arguments[called->arity - 1], times, rivals};
    loosest.formula = row->meaning(call);
    if (rivals && rivals != loosest.arguments[activation])
        loosest.called = NULL;
    return loosest;
}

const Template *template_weaken(const Template *called, bool has_data) {
    Filtering filter = row_of(called)->filter;
    if (filter == KEEP_AS_CHOICE)
        return template_named("Choice");
    return filter == KEEP_UNLESS_DATA && !has_data ? called : NULL;
}

void describe_times(uint32_t times, Text *text) {
    if (times == 1 || times == 2)
        text_append(text, times == 1 ? "once" : "twice");
    else
        text_format(text, "%u times", times);
}

static const char *pattern_of(const Row *row, uint32_t times) {
    return row->meaning == means_absence && times == 1 ? "$a never occurs" : row->sentence;
}

void template_sentence(const Template *called, uint32_t times, const char *const *arguments,
                       Text *text) {
    for (const char *at = pattern_of(row_of(called), times); *at; at++) {
        if (*at != '$')
            text_append_char(text, *at);
        else if (*++at == 'a' || *at == 'b')
            text_append(text, arguments[*at - 'a']);
        else
            describe_times(*at == 'n' ? times : times - 1, text);
    }
}
