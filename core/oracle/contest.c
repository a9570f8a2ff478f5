#include "core/oracle/contest.h"

#include "core/solver/games/clashes.h"

enum { WORK_LIMIT = 2000000 };

bool spec_has_inputs(const Spec *spec) {
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol->is_input)
            return true;
    VEC_FOR_EACH (variable, &spec->values.variables)
        if (variable->is_input)
            return true;
    return false;
}

static Marks input_atoms(const Spec *spec) {
    Marks inputs = {0};
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol->is_input && symbol->kind == SYMBOL_ATOM)
            marks_add(&inputs, symbol->atom);
    VEC_FOR_EACH (quantity, &spec->values.quantities) {
        bool is_input = quantity_is_exact(&spec->values, quantity);
        for (uint32_t i = 0; i < quantity->sum.count; i++)
            is_input &= spec->values.variables.items[quantity->sum.summands[i].variable].is_input;
        for (uint32_t i = 0; i < quantity->thresholds.count && is_input; i++)
            marks_add(&inputs, quantity->thresholds.items[i].atom);
    }
    return inputs;
}

Contest *contest_new(Oracle *oracle, const Trace *example) {
    const Spec *spec = oracle->spec;
    Contest *contest = allocate_zeroed(1, sizeof *contest);
    contest->inputs = input_atoms(spec);
    contest->example = trace_copy(example);
    contest->board =
        board_new((Setting){oracle->formulas, &spec->alphabet, &spec->values, oracle->theory,
                            &contest->inputs, contest->example, oracle->stats});
    for (uint32_t i = 0; i < spec->clauses.count; i++) {
        if (spec->clauses.items[i].is_assumption)
            VEC_PUSH(&contest->match.assumptions, spec->clauses.items[i].formula);
        else
            VEC_PUSH(&contest->clauses, i);
    }
    contest->match.guarantees = spec_clause_formulas(spec, &contest->clauses);
    return contest;
}

void contest_delete(Contest *contest) {
    board_delete(contest->board);
    marks_free(&contest->inputs);
    trace_delete(contest->example);
    match_free(&contest->match);
    VEC_FREE(&contest->clauses);
    free(contest);
}

Match contest_match(const Contest *contest, const Spec *spec, const IndexVec *clauses) {
    Match match = {.guarantees = spec_clause_formulas(spec, clauses)};
    VEC_ASSIGN(&match.assumptions, &contest->match.assumptions);
    return match;
}

Outcome contest_decide(Contest *contest, const Match *match, const Budget *budget) {
    int64_t allowance = board_ration(contest->board, STEPS_PER_REPAIR);
    Outcome outcome = clashes_decide(contest->board, match, budget);
    contest->board->allowance = allowance;
    return outcome;
}

Answer contest_admits(const Contest *contest, const Match *match, const Alphabet *alphabet,
                      Formula goal, const Budget *budget) {
    const Setting *setting = &contest->board->setting;
    Solver *solver = solver_new(setting->store, alphabet, ENGINE_AUTO, setting->stats);
    solver_use_theory(solver, setting->theory);
    FormulaVec clauses = match_formulas(match);
    Question question = {
        .clauses = clauses.items, .count = clauses.count, .goal = goal, .work_limit = WORK_LIMIT};
    Solution solution = solver_ask(solver, question, budget);
    Answer answer = solution.answer;
    solution_free(&solution);
    solver_delete(solver);
    VEC_FREE(&clauses);
    return answer;
}
