#include "core/lint/rules/definitions.h"
#include "core/lint/semantic.h"
#include "core/logic/atoms.h"
#include "core/model/english/describe.h"
#include "core/model/template_call.h"

enum { MOST_NAMED = 3 };

static const char *what_was_checked(Lint *lint, const Clause *clause, const ConditionedCall *call) {
    if (clause->formula == FORMULA_TRUE)
        return "was not checked";
    if (!call_is_checked_plain(call) || clause->expr != &call->expr)
        return "was only partly checked";
    Expr kept = call->expr;
    kept.called = call->checked.called;
    Text text = {0};
    text_append(&text, "was only checked as \"");
    describe_meaning(lint->spec, &kept, &text);
    text_append_char(&text, '"');
    return text_move_to(&text, &lint->report->arena);
}

static void report_conditions(Lint *lint, const Clause *clause, const ConditionedCall *call) {
    Finding *finding = lint_report(lint, clause->span, "this constraint %s, as %s",
                                   what_was_checked(lint, clause, call), call->obstacle);
    finding->label = "its conditions are not all decided";
    finding->help = "whatever is reported is certain, but a conflict that depends on those "
                    "conditions is not found";
}

// Why the comparisons of a formula are not all decided.
typedef struct {
    IndexVec unknowns; // Variables, ascending.
    bool needs_arithmetic;
} Doubts;

static Doubts doubts_about(const Spec *spec, Formula formula, Marks *visited) {
    Doubts doubts = {0};
    IndexVec atoms = {0};
    marks_clear(visited);
    formula_collect_atoms(spec->formulas, formula, visited, &atoms);
    VEC_FOR_EACH (atom, &atoms) {
        const Quantity *quantity = values_quantity_of(&spec->values, *atom);
        for (uint32_t i = 0; quantity && i < quantity->sum.count; i++) {
            uint32_t index = quantity->sum.summands[i].variable;
            const Variable *variable = &spec->values.variables.items[index];
            if (variable->is_unknown && variable->name)
                VEC_PUSH(&doubts.unknowns, index);
            doubts.needs_arithmetic |= i > 0 && spec->values.arithmetic_missing;
        }
    }
    VEC_FREE(&atoms);
    indices_make_set(&doubts.unknowns);
    return doubts;
}

static void say_doubts(const Spec *spec, const Doubts *doubts, Text *text) {
    uint32_t count = doubts->unknowns.count, named = count > MOST_NAMED ? MOST_NAMED : count;
    for (uint32_t i = 0; i < named; i++) {
        text_separate(text, i, named + (named < count), "and");
        describe_name(spec->values.variables.items[doubts->unknowns.items[i]].name, text);
    }
    if (named < count)
        text_format(text, " and %u more", count - named);
    if (count)
        text_append(text,
                    count == 1 ? " is taken as an unknown value" : " are taken as unknown values");
    if (doubts->needs_arithmetic)
        text_format(text, "%sarithmetic over several variables needs Z3, which is not installed",
                    count ? ", and " : "");
    if (!text->length)
        text_append(text, "it has a term that is taken as an unknown value");
}

static void report_unknowns(Lint *lint, uint32_t index, Marks *visited) {
    const Clause *clause = &lint->spec->clauses.items[index];
    Doubts doubts = doubts_about(lint->spec, clause->formula, visited);
    Text reason = {0};
    say_doubts(lint->spec, &doubts, &reason);
    Finding *finding = lint_report(lint, clause->span, "%s was only partly checked, as %s",
                                   lint_name_clause(lint, index), text_string(&reason));
    finding->label = doubts.needs_arithmetic && !doubts.unknowns.count
                         ? "each sum is compared by itself"
                         : "only linear arithmetic within a step is decided";
    VEC_PUSH(&finding->notes, "whatever is reported is certain, but a conflict that depends on "
                              "those values is not found");
    finding->help = doubts.needs_arithmetic
                        ? "install Z3's library: on Debian and Ubuntu, libz3-4 or libz3-dev"
                        : "state what you know of such a term, such as its bounds, as one more "
                          "requirement";
    text_free(&reason);
    VEC_FREE(&doubts.unknowns);
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    Marks visited = {0};
    for (uint32_t i = 0; i < spec->clauses.count; i++) {
        const Clause *clause = &spec->clauses.items[i];
        const ConditionedCall *call = clause_conditioned_call(clause);
        if (call && clause->weakened)
            report_conditions(lint, clause, call);
        else if (clause_is_partly_checked(clause))
            report_unknowns(lint, i, &visited);
    }
    marks_free(&visited);
}

const Rule RULE_DEFINITION_UNCHECKED_CONDITION = {
    .name = "unchecked-condition",
    .severity = SEVERITY_INFO,
    .stage = STAGE_SYNTAX,
    .summary = "A constraint has a condition or a term that was only partly checked.",
    .what = "Reports a constraint of a Declare model with a condition that is not decided, such as "
            "a time window; it is checked as the most that is certain to follow from it. Also "
            "reports a clause with a term beyond linear arithmetic, such as `a * b` or `sin(x)`, "
            "which is taken as an unknown value, and one that needs Z3 where that is missing. "
            "Where such a term, or a comparison of inputs with outputs, may hide an `unrealizable` "
            "finding, it says so once.",
    .why = "Every finding on such a file is still certain, but some may be missing. The file can "
           "contradict itself through what was not decided, and an example trace need not satisfy "
           "it.",
    .bad = "Response[Claim, Review] |A.amount > 500 | |0,2,d\n",
    .repaired = "Response[Claim, Review] |A.amount > 500 | |\n",
    .extension = "decl",
    .check = check,
};
