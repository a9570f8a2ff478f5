#include "core/base/limits.h"
#include "core/lint/fixes/replacement.h"
#include "core/lint/rules/definitions.h"
#include "core/lint/semantic.h"
#include "core/lint/variant.h"
#include "core/model/written/simpler.h"

typedef struct {
    Lint *lint;
    const bool *premises;
    const bool *essentials; // Fewer premises that say the same.
    ExprPath path;
    const Expr *largest; // The largest part without effect so far; NULL if none.
    bool positive;       // Whether making that part false is what strengthens the clause.
    Formula goal;        // That the clause fails once that part is replaced.
} PartSearch;

static bool can_look_inside(const Expr *expr) {
    return expr->kind == EXPR_OPERATOR && expr->op != OP_IFF && expr->op != OP_XOR;
}

static bool is_constant(const Expr *expr) {
    while (expr_is_operator(expr, OP_NOT))
        expr = expr->operands[0];
    return expr->formula == FORMULA_TRUE || expr->formula == FORMULA_FALSE ||
           expr->kind == EXPR_CONSTANT;
}

// Each variant copies the operators above its part, and the solvers keep their own forms of it.
static bool too_many_variants(const Lint *lint) {
    enum { MOST_NODES = LIMIT_SOLVER_BYTES / 1024, MOST_OPERANDS = LIMIT_SOLVER_BYTES / 48 };
    const FormulaStore *now = lint->formulas, *before = lint->spec->formulas;
    return now->nodes.count - before->nodes.count > MOST_NODES ||
           now->operands.count - before->operands.count > MOST_OPERANDS;
}

// Whether the part is shown to matter. If a part matters then so does all that contains it, so most
// questions are about single names.
static bool has_effect(PartSearch *search, const Expr *part, bool positive) {
    Lint *lint = search->lint;
    bool matters = false;
    for (uint32_t i = 0; can_look_inside(part) && i < part->count; i++) {
        bool flips = part->op == OP_NOT || (part->op == OP_IMPLIES && i == 0);
        VEC_PUSH(&search->path, (ExprStep){part, i});
        matters |= has_effect(search, part->operands[i], positive != flips);
        search->path.count--;
    }
    if (matters || !search->path.count || is_constant(part))
        return matters;
    if (budget_exhausted(lint->budget) || too_many_variants(lint)) {
        lint_leave_open(lint);
        return true;
    }
    Formula stronger = variant_with(lint->spec, lint->formulas, &search->path,
                                    positive ? FORMULA_FALSE : FORMULA_TRUE);
    Formula goal = lint_negate(lint, stronger);
    if (lint_probe(lint, search->essentials, goal) != ANSWER_UNSAT)
        return true;
    if (!search->largest || span_length(part->span) > span_length(search->largest->span)) {
        search->largest = part;
        search->positive = positive;
        search->goal = goal;
    }
    return false;
}

// Whether the trigger is `F p`, and p never holds before the last step.
static bool is_set_off_only_at_the_end(Lint *lint, const Clause *clause, const bool *premises) {
    FormulaStore *store = lint->formulas;
    if (!clause->trigger || formula_op(store, clause->trigger) != OP_EVENTUALLY ||
        lint->spec->options.read_at == READ_AT_LAST)
        return false;
    Formula earlier = formula_binary(store, OP_AND, formula_operand(store, clause->trigger, 0),
                                     lint_negate(lint, FORMULA_LAST));
    return lint_probe(lint, premises, formula_unary(store, OP_EVENTUALLY, earlier)) == ANSWER_UNSAT;
}

static void offer_simpler(Lint *lint, Finding *finding, const Clause *clause,
                          const PartSearch *search) {
    Text text = {0};
    write_without_part(lint->spec, clause->expr, search->largest, !search->positive, &text);
    const char *simpler = text_move_to(&text, &lint->report->arena);
    finding->help =
        lint_format(lint, "the clause says the same as %s", lint_quote_name(lint, simpler));
    lint_offer_replacement(lint, finding, clause->span, simpler);
}

static void report(Lint *lint, uint32_t index, const PartSearch *search) {
    Ruling ruling = lint_explain(lint, search->premises, search->goal);
    if (ruling.answer != ANSWER_UNSAT)
        return;
    const Clause *clause = &lint->spec->clauses.items[index];
    const char *others = lint_name_clauses(lint, &ruling.core, index, "and"), *late = "";
    if (!span_encloses(clause->trigger_span, search->largest->span) &&
        is_set_off_only_at_the_end(lint, clause, search->premises))
        late = lint_format(lint, ": %s can happen only at the last step",
                           lint_quote_span(lint, clause->trigger_span));
    Finding *finding =
        lint_report(lint, search->largest->span, "%s has no effect in %s%s%s%s",
                    lint_quote_span(lint, search->largest->span), lint_name_clause(lint, index),
                    late, *others ? ", because of " : "", others);
    finding->label = search->positive ? "could be `false` without changing the specification"
                                      : "could be `true` without changing the specification";
    if (!*others)
        offer_simpler(lint, finding, clause, search);
    else if (*late)
        finding->help = lint_format(lint, "if it should be possible earlier, weaken %s",
                                    lint_name_clauses(lint, &ruling.core, NO_INDEX, "or"));
    else
        finding->help = "leave it out, or check whether those constraints are too strong";
    lint_attach_core(lint, finding, ruling);
    lint_explain_grounds(lint, finding, search->goal);
}

// All but the redundant clauses; NULL if those are too few to matter.
static bool *essential_clauses(const Lint *lint) {
    uint32_t count = lint->spec->clauses.count, redundant = 0;
    bool *essentials = allocate(count);
    for (uint32_t i = 0; i < count; i++) {
        essentials[i] = lint->statuses[i] != CLAUSE_REDUNDANT;
        redundant += !essentials[i];
    }
    if (4 * redundant > count)
        return essentials;
    free(essentials);
    return ALL_CLAUSES;
}

// A redundant clause about the same atoms may say outright what the others only imply.
static void search_with_lemmas(PartSearch *search, const Clause *clause, bool *essentials) {
    Lint *lint = search->lint;
    IndexVec lemmas = constraints_clauses_within(&oracle_neighbourhood(lint->oracle)->constraints,
                                                 clause->formula);
    VEC_FOR_EACH (lemma, &lemmas)
        essentials[*lemma] = true;
    has_effect(search, clause->expr, true);
    VEC_FOR_EACH (lemma, &lemmas)
        essentials[*lemma] = lint->statuses[*lemma] != CLAUSE_REDUNDANT;
    VEC_FREE(&lemmas);
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    if (spec->format != FORMAT_LTLF)
        return;
    bool *assumptions = lint_assumptions(lint), *essentials = essential_clauses(lint);
    for (uint32_t i = 0; i < spec->clauses.count && lint_proceed(lint, i, spec->clauses.count);
         i++) {
        if (lint->statuses[i] != CLAUSE_PLAIN)
            continue;
        lint_take_up(lint, spec->clauses.items[i].span, i);
        PartSearch search = {.lint = lint, .premises = ALL_CLAUSES, .essentials = essentials};
        if (spec->clauses.items[i].is_assumption)
            search.premises = search.essentials = assumptions;
        if (essentials && search.essentials == essentials)
            search_with_lemmas(&search, &spec->clauses.items[i], essentials);
        else
            has_effect(&search, spec->clauses.items[i].expr, true);
        if (search.largest)
            report(lint, i, &search);
        VEC_FREE(&search.path);
    }
    free(assumptions);
    free(essentials);
}

const Rule RULE_DEFINITION_INEFFECTIVE = {
    .name = "ineffective",
    .severity = SEVERITY_INFO,
    .stage = STAGE_MEANING,
    .unnecessary = true,
    .summary = "A part of a clause has no effect.",
    .what =
        "Reports the largest part of a clause that could be replaced by `true` or `false`, "
        "whichever makes the clause stronger, without changing the specification. It does not "
        "look inside `<->`, `xor`, a template or a use of a `let`, and never reports a constant.",
    .why = "The clause seems to offer a choice or to have a condition, but the specification has "
           "already settled it.",
    .bad = "notified: G(fault -> F(email | page))\n"
           "no_pager: G !page\n",
    .repaired = "notified: G(fault -> F email)\n"
                "no_pager: G !page\n",
    .check = check,
};
