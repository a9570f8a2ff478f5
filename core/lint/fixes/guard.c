#include "core/lint/fixes/input_repairs.h"
#include "core/lint/semantic.h"

enum { LARGEST_CORE = 4, MOST_OFFERED = 3 };

// The `p` of a clause that is written `G(p -> q)`, unless it looks ahead; else NULL.
static const Expr *trigger_of(const Lint *lint, uint32_t index) {
    const Clause *clause = &lint->spec->clauses.items[index];
    if (!expr_is_operator(clause->expr, OP_ALWAYS) ||
        !expr_is_operator(clause->expr->operands[0], OP_IMPLIES) ||
        clause->expr->formula != clause->formula)
        return NULL;
    const Expr *trigger = clause->expr->operands[0]->operands[0];
    return formula_node(lint->formulas, trigger->formula).has_future ? NULL : trigger;
}

static const char *text_of(Lint *lint, Span span) {
    return arena_string(&lint->report->arena, source_text(lint->spec->source) + span.start,
                        span_length(span));
}

static bool needs_parentheses(const Expr *expr) {
    return expr->kind == EXPR_OPERATOR && expr->count > 1 && expr->op != OP_AND &&
           span_length(expr->outer) == span_length(expr->span);
}

static const char *write_denial(Lint *lint, const Expr *expr) {
    if (expr_is_operator(expr, OP_NOT))
        return text_of(lint, expr->operands[0]->outer);
    return lint_format(lint, expr->kind == EXPR_ATOM ? "!%s" : "!(%s)", text_of(lint, expr->span));
}

// Whether the conflict is gone, the guarded member can still apply, and nothing else suffers:
// a guard only weakens.
static bool guard_repairs(Lint *lint, Contest *contest, const IndexVec *core, uint32_t member,
                          Formula denied, const Budget *budget) {
    const Expr *implication = lint->spec->clauses.items[core->items[member]].expr->operands[0];
    Formula trigger = formula_binary(lint->formulas, OP_AND, implication->operands[0]->formula,
                                     lint_negate(lint, denied));
    Match match = contest_match(contest, lint->spec, core);
    match.guarantees.items[member] = formula_unary(
        lint->formulas, OP_ALWAYS,
        formula_binary(lint->formulas, OP_IMPLIES, trigger, implication->operands[1]->formula));
    Formula applies = formula_unary(lint->formulas, OP_EVENTUALLY, trigger);
    bool repairs =
        contest_decide(contest, &match, budget) == OUTCOME_SAFE &&
        contest_admits(contest, &match, &lint->spec->alphabet, applies, budget) == ANSWER_SAT;
    match_free(&match);
    return repairs;
}

// Returns the guarded trigger.
static const char *offer(Lint *lint, Finding *finding, uint32_t yielding, uint32_t prevailing) {
    const Expr *trigger = trigger_of(lint, yielding);
    const char *guarded = lint_format(lint, needs_parentheses(trigger) ? "(%s) & %s" : "%s & %s",
                                      text_of(lint, trigger->outer),
                                      write_denial(lint, trigger_of(lint, prevailing)));
    const char *title = lint_format(lint, "Let %s yield to %s", lint_name_clause(lint, yielding),
                                    lint_name_clause(lint, prevailing));
    lint_offer_edit(lint, finding, title, (Edit){trigger->outer, guarded});
    return guarded;
}

const char *finding_offer_guards(Lint *lint, Finding *finding, Contest *contest,
                                 const Budget *budget) {
    const IndexVec *core = &finding->core;
    if (lint->spec->format != FORMAT_LTLF || core->count > LARGEST_CORE)
        return NULL;
    const char *help = NULL;
    uint32_t offered = 0;
    for (uint32_t member = core->count; member-- > 0;) {
        uint32_t yielding = core->items[member];
        VEC_FOR_EACH (prevailing, core) {
            const Expr *denied = trigger_of(lint, *prevailing);
            if (offered == MOST_OFFERED || *prevailing == yielding || !denied ||
                !trigger_of(lint, yielding) ||
                !guard_repairs(lint, contest, core, member, denied->formula, budget))
                continue;
            const char *guarded = offer(lint, finding, yielding, *prevailing);
            if (offered++ == 0)
                help =
                    lint_format(lint, "let %s yield, by applying it only when %s",
                                lint_name_clause(lint, yielding), lint_quote_name(lint, guarded));
        }
    }
    return help;
}
