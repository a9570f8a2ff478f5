// The ordinary solver learns what arithmetic forbids from the one trace that it proposes. A game
// weighs all steps at once, so it needs those laws beforehand: every combination of cells is tried.
#include "core/solver/games/board.h"

enum { MOST_SYSTEMS = 20000 };

typedef struct {
    FormulaStore *store;
    const Values *values;
    Wire *wire;
    const Budget *budget;
    void *workspace;
    Vec(bool) whole, needed;
    Vec(Inequality) inequalities; // The domains, and then the cells chosen so far.
    FormulaVec denials;           // By inequality: the literal that denies it, or NO_FORMULA.
    Marks laws;
    uint32_t systems;
    Arena arena;
} Survey;

static void require(Survey *survey, Inequality inequality, Formula denial) {
    if (!inequality.end.kind)
        return;
    VEC_PUSH(&survey->inequalities, inequality);
    VEC_PUSH(&survey->denials, denial);
}

static void require_domains(Survey *survey) {
    IndexVec variables = {0};
    VEC_FOR_EACH (index, &survey->wire->quantities) {
        Linear sum = survey->values->quantities.items[*index].sum;
        for (uint32_t i = 0; i < sum.count; i++)
            VEC_PUSH(&variables, sum.summands[i].variable);
    }
    indices_make_set(&variables);
    VEC_FOR_EACH (variable, &variables) {
        Interval range = survey->values->variables.items[*variable].domain.range;
        Linear alone = linear_variable(*variable, &survey->arena);
        require(survey, (Inequality){alone, range.low, false}, NO_FORMULA);
        require(survey, (Inequality){alone, range.high, true}, NO_FORMULA);
    }
    VEC_FREE(&variables);
}

static void require_cell(Survey *survey, const Quantity *quantity, uint32_t cell) {
    Interval interval = quantity_cell(quantity, cell);
    if (cell > 0) {
        Formula below = formula_atom(survey->store, quantity->thresholds.items[cell - 1].atom);
        require(survey, (Inequality){quantity->sum, interval.low, false},
                formula_unary(survey->store, OP_NOT, below));
    }
    if (cell < quantity->thresholds.count)
        require(survey, (Inequality){quantity->sum, interval.high, true},
                formula_atom(survey->store, quantity->thresholds.items[cell].atom));
}

static void forbid_what_was_needed(Survey *survey) {
    FormulaVec literals = {0};
    for (uint32_t i = 0; i < survey->denials.count; i++)
        if (survey->needed.items[i] && survey->denials.items[i])
            VEC_PUSH(&literals, survey->denials.items[i]);
    Formula law = formula_any(survey->store, literals.items, literals.count);
    if (marks_add(&survey->laws, law))
        VEC_PUSH(&survey->wire->laws, law);
    VEC_FREE(&literals);
}

static SystemAnswer solve(Survey *survey) {
    if (++survey->systems > MOST_SYSTEMS || budget_exhausted(survey->budget))
        return SYSTEM_UNSURE;
    survey->needed.count = 0;
    VEC_EXTEND_TO(&survey->needed, survey->inequalities.count);
    LinearSystem system = {survey->inequalities.items, survey->inequalities.count,
                           survey->whole.items, survey->needed.items, NULL};
    return survey->values->arithmetic->solve(survey->workspace, system, survey->budget);
}

// Tries each cell of the wire's quantities from `position` on.
static bool explore(Survey *survey, uint32_t position) {
    if (position == survey->wire->quantities.count)
        return true;
    const Quantity *quantity =
        &survey->values->quantities.items[survey->wire->quantities.items[position]];
    uint32_t given = survey->inequalities.count;
    for (uint32_t cell = 0; cell <= quantity->thresholds.count; cell++) {
        require_cell(survey, quantity, cell);
        SystemAnswer answer = solve(survey);
        if (answer == SYSTEM_REFUTED)
            forbid_what_was_needed(survey);
        else if (answer == SYSTEM_UNSURE || !explore(survey, position + 1))
            return false;
        survey->inequalities.count = survey->denials.count = given;
    }
    return true;
}

bool wire_complete_laws(Board *board, Wire *wire, const Budget *budget) {
    if (wire->state != LAWS_PARTIAL)
        return wire->state == LAWS_COMPLETE;
    const Values *values = board->setting.values;
    Survey survey = {.store = board->setting.store, .values = values, .wire = wire};
    survey.budget = budget;
    survey.workspace = values->arithmetic->open();
    VEC_FOR_EACH (variable, &values->variables)
        VEC_PUSH(&survey.whole, variable->domain.range.whole);
    require_domains(&survey);
    wire->state = explore(&survey, 0) ? LAWS_COMPLETE : LAWS_TOO_MANY;
    values->arithmetic->close(survey.workspace);
    VEC_FREE(&survey.whole);
    VEC_FREE(&survey.needed);
    VEC_FREE(&survey.inequalities);
    VEC_FREE(&survey.denials);
    marks_free(&survey.laws);
    arena_free(&survey.arena);
    return wire->state == LAWS_COMPLETE;
}
