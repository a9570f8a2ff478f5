#include "core/lint/rules/definitions.h"
#include "core/lint/semantic.h"
#include "core/model/template.h"

enum { DEEPEST_EXPLANATION = 4 };

// Whether the formula plainly needs an activity that has been reported as dead.
static bool needs_dead_activity(const Lint *lint, Formula formula, uint32_t depth) {
    FormulaNode node = formula_node(lint->formulas, formula);
    if (node.op == OP_ATOM)
        return lint->reported_dead[node.atom];
    if (depth == DEEPEST_EXPLANATION ||
        (node.op != OP_EVENTUALLY && node.op != OP_NEXT && node.op != OP_AND && node.op != OP_OR))
        return false;
    uint32_t needing = 0;
    for (uint32_t i = 0; i < node.count; i++)
        needing +=
            needs_dead_activity(lint, formula_operand(lint->formulas, formula, i), depth + 1);
    return node.op == OP_OR ? needing == node.count : needing > 0;
}

// A model's activities go by their names, however its format writes them.
static void name_argument(Lint *lint, const Expr *argument, Text *text) {
    const Spec *spec = lint->spec;
    if (argument->kind != EXPR_ATOM && spec_is_declare(spec)) {
        for (uint32_t i = 0; i < argument->count; i++)
            name_argument(lint, argument->operands[i], text);
        return;
    }
    text_append(text, text->length ? " and " : "");
    text_append(text, argument->kind == EXPR_ATOM
                          ? lint_quote_name(lint, spec->symbols.items[argument->symbol].name)
                          : lint_quote_span(lint, argument->span));
}

// What cannot happen: the trigger as written, or the activities that set a template off.
static const char *name_trigger(Lint *lint, const Clause *clause) {
    if (clause->trigger_words)
        return clause->trigger_words;
    if (span_length(clause->trigger_span) < span_length(clause->span) &&
        clause->expr->kind != EXPR_TEMPLATE)
        return lint_quote_span(lint, clause->trigger_span);
    if (clause->expr->kind != EXPR_TEMPLATE)
        return "its condition";
    Text text = {0};
    for (uint32_t i = 0; i < clause->expr->count; i++)
        if (template_activated_by(clause->expr->called, i))
            name_argument(lint, clause->expr->operands[i], &text);
    return text_move_to(&text, &lint->report->arena);
}

static bool is_about_the_first_step(const Lint *lint, const Clause *clause) {
    return clause->expr->kind != EXPR_TEMPLATE &&
           formula_op(lint->formulas, clause->formula) == OP_IMPLIES &&
           formula_op(lint->formulas, clause->trigger) != OP_EVENTUALLY;
}

static void report(Lint *lint, uint32_t index, Ruling ruling) {
    const Clause *clause = &lint->spec->clauses.items[index];
    // The finding on the dead activity already gives the reasons.
    bool explained = needs_dead_activity(lint, clause->trigger, 0);
    const char *others = explained ? "" : lint_name_clauses(lint, &ruling.core, index, "and");
    Finding *finding =
        lint_report(lint, clause->trigger_span, "%s never applies: %s cannot %s%s%s",
                    lint_name_clause(lint, index), name_trigger(lint, clause),
                    is_about_the_first_step(lint, clause) ? "hold at the first step" : "happen",
                    *others ? ", because of " : "", others);
    finding->label = "never true in a trace that satisfies the specification";
    if (explained) {
        finding->severity = SEVERITY_HINT;
        finding->help = "repair the dead activity first";
    } else if (*others) {
        finding->help = lint_format(lint, "if that should be possible, weaken %s",
                                    lint_name_clauses(lint, &ruling.core, NO_INDEX, "or"));
    } else if (!ruling.core.count) {
        finding->help = "the condition is impossible by itself; check it for a slip";
    } else {
        finding->help = "what it demands cannot follow its condition; check it for a slip";
    }
    lint_attach_core(lint, finding, ruling);
    if (!explained)
        lint_explain_grounds(lint, finding, clause->trigger);
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    for (uint32_t i = 0; i < spec->clauses.count && lint_proceed(lint, i, spec->clauses.count);
         i++) {
        Formula trigger = spec->clauses.items[i].trigger;
        if (!trigger || lint->statuses[i] != CLAUSE_PLAIN)
            continue;
        lint_take_up(lint, spec->clauses.items[i].span, i);
        Ruling ruling = lint_explain(lint, ALL_CLAUSES, trigger);
        if (ruling.answer == ANSWER_SAT)
            continue;
        lint->statuses[i] = ruling.answer == ANSWER_UNSAT ? CLAUSE_VACUOUS : CLAUSE_UNDECIDED;
        if (ruling.answer == ANSWER_UNSAT)
            report(lint, i, ruling);
    }
}

const Rule RULE_DEFINITION_VACUOUS = {
    .name = "vacuous",
    .severity = SEVERITY_WARNING,
    .stage = STAGE_MEANING,
    .summary = "A rule can never be set off.",
    .what = "Reports a clause whose trigger holds in no trace of the specification. The trigger of "
            "`G(p -> q)` is that `p` happens, of `p -> q` that `p` holds at the first step, and of "
            "a template that its activation happens. A clause whose `q` is written `false` is left "
            "alone, and one that a reported dead activity explains is only a hint.",
    .why = "The specification is satisfiable only by avoiding the very situation that the rule is "
           "about. Often two rules demand opposite things in that situation.",
    .bad = "vent:  G(smoke -> window_open)\n"
           "seal:  G(smoke -> !window_open)\n",
    .repaired = "vent:  G(smoke -> window_open)\n"
                "seal:  G(storm & !smoke -> !window_open)\n",
    .check = check,
};
