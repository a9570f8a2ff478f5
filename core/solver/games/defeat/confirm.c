#include "core/solver/games/defeat/confirm.h"

#include "core/logic/evaluator.h"
#include "core/logic/tidy.h"
#include "core/logic/values/valuation.h"
#include "core/solver/solver.h"

// Plays that the assumptions can tell apart may be exponentially many.
enum { MOST_PLAYS_REPLAYED = 64 };
enum { WORK_FOR_LOOKS = 20000, TRIES_FOR_LOOKS = 8 };

typedef struct {
    Board *board;
    FormulaStore *store;
    Solver *solver;
    const Budget *budget;
    FormulaVec assumed;
    IndexVec assumed_atoms; // Those of them that are in play.
    FormulaVec all;         // With the guarantees.
    bool refuted;
} Referee;

static Solution ask(Referee *referee, const FormulaVec *clauses, Formula goal) {
    Question question = {.clauses = clauses->items, .count = clauses->count, .goal = goal};
    return solver_ask(referee->solver, question, referee->budget);
}

static bool expect(Referee *referee, Answer expected, const FormulaVec *clauses, Formula goal) {
    Solution solution = ask(referee, clauses, goal);
    Answer answer = solution.answer;
    solution_free(&solution);
    referee->refuted |= answer != expected && answer != ANSWER_UNKNOWN;
    return answer == expected;
}

// A trace of at least that length has these values. They are by atom, and then by step.
static Formula formula_of_values(FormulaStore *store, const CauseVec *values, uint32_t length) {
    FormulaVec parts = {0};
    VEC_PUSH(&parts, formula_after(store, length - 1, FORMULA_TRUE));
    for (uint32_t i = 0; i < values->count;) {
        Cause first = values->items[i];
        Bounds steps = {first.step, first.step};
        while (++i < values->count && values->items[i].atom == first.atom &&
               values->items[i].holds == first.holds && values->items[i].step == steps.high + 1)
            steps.high++;
        Formula operand = formula_literal(store, first.atom, first.holds);
        VEC_PUSH(&parts, formula_make(store, OP_BOUNDED_ALWAYS, steps, &operand, 1));
    }
    Formula formula = formula_all(store, parts.items, parts.count);
    VEC_FREE(&parts);
    return formula;
}

static CauseVec values_in(const Trace *trace, const IndexVec *atoms) {
    CauseVec values = {0};
    VEC_FOR_EACH (atom, atoms)
        for (uint32_t step = 0; step < trace->length; step++)
            VEC_PUSH(&values, (Cause){step, *atom, trace_holds(trace, step, *atom)});
    return values;
}

// A trace starts like this one, as far as these atoms go.
static Formula starts_like(FormulaStore *store, const Trace *trace, const IndexVec *atoms) {
    CauseVec values = values_in(trace, atoms);
    Formula formula = formula_of_values(store, &values, trace->length);
    VEC_FREE(&values);
    return formula;
}

// The play with which the trace starts.
static Trace *play_of(const Referee *referee, const Trace *trace, Formula strategy) {
    for (uint32_t length = 1;; length++) {
        Trace *play = trace_prefix(trace, length);
        if (length == trace->length || formula_holds(referee->store, strategy, play))
            return play;
        trace_delete(play);
    }
}

static bool keeps_assumptions(Referee *referee, const Trace *play) {
    return !referee->assumed.count ||
           expect(referee, ANSWER_SAT, &referee->assumed,
                  starts_like(referee->store, play, &referee->assumed_atoms));
}

// Has the solver play the system, each time in a way that the assumptions have not yet seen.
static bool plays_keep_assumptions(Referee *referee, Formula strategy) {

    Formula unseen = strategy;
    bool kept = true;
    for (uint32_t plays = 0; plays < MOST_PLAYS_REPLAYED && kept; plays++) {
        Solution solution = ask(referee, &(FormulaVec){0}, unseen);
        if (solution.answer != ANSWER_SAT) {
            kept = solution.answer == ANSWER_UNSAT;
            solution_free(&solution);
            break;
        }
        Trace *play = play_of(referee, solution.witness, strategy);
        Formula seen = starts_like(referee->store, play, &referee->assumed_atoms);
        kept = keeps_assumptions(referee, play);
        unseen = formula_binary(referee->store, OP_AND, unseen,
                                formula_unary(referee->store, OP_NOT, seen));
        trace_delete(play);
        solution_free(&solution);
    }
    return kept;
}

static bool is_defeat(Referee *referee, Defeat *defeat, Formula strategy) {
    defeat->plays = defeat->reacts
                        ? strategy
                        : formula_of_values(referee->store, &defeat->causes, defeat->trace->length);
    if (!expect(referee, ANSWER_UNSAT, &referee->all, defeat->plays))
        return false;
    if (!strategy)
        return keeps_assumptions(referee, defeat->trace);
    referee->refuted |= !formula_holds(referee->store, strategy, defeat->trace);
    return !referee->refuted &&
           (defeat->reacts || expect(referee, ANSWER_UNSAT, &referee->all, strategy)) &&
           (!referee->assumed.count || plays_keep_assumptions(referee, strategy));
}

// A trace of the formulas that starts with the values, cut to that length for people to read.
static Trace *completed(Referee *referee, const FormulaVec *formulas, Formula start,
                        uint32_t length, uint64_t work_limit) {
    const Setting *setting = &referee->board->setting;
    Question question = {.clauses = formulas->items,
                         .count = formulas->count,
                         .goal = start,
                         .work_limit = work_limit};
    Solution solution = solver_ask(referee->solver, question, referee->budget);
    Trace *shown = NULL;
    if (solution.answer == ANSWER_SAT) {
        FormulaVec kept = {0};
        VEC_ASSIGN(&kept, formulas);
        VEC_PUSH(&kept, start);
        Trace *whole =
            trace_tidy(trace_copy(solution.witness), referee->store, setting->alphabet, &kept);
        if (setting->theory)
            theory_choose_values(setting->theory, whole, &kept);
        shown = trace_prefix(whole, length);
        shown->is_doomed = true;
        trace_delete(whole);
        VEC_FREE(&kept);
    }
    solution_free(&solution);
    return shown;
}

// Any outputs are fatal at the last step. Those that serve all guarantees but one look sanest.
static Trace *present(Referee *referee, const Match *match, const Trace *prefix,
                      const IndexVec *in_play) {
    CauseVec values = values_in(prefix, in_play);
    VEC_FILTER(value, &values,
               value->step + 1 < prefix->length || board_is_input(referee->board, value->atom));
    Formula start = formula_of_values(referee->store, &values, prefix->length);
    FormulaVec most = {0};
    Trace *shown = NULL;
    for (uint32_t tried = 0; tried < match->guarantees.count && tried < TRIES_FOR_LOOKS && !shown;
         tried++) {
        indices_assign_without(&most, &referee->all, match->guarantees.count - 1 - tried);
        shown = completed(referee, &most, start, prefix->length, WORK_FOR_LOOKS);
    }
    if (!shown)
        shown = completed(referee, &match->assumptions, start, prefix->length, 0);
    VEC_FREE(&most);
    VEC_FREE(&values);
    return shown;
}

void defeat_confirm(Board *board, const Match *match, Defeat *defeat, Formula strategy,
                    const IndexVec *in_play, const Budget *budget) {
    const Setting *setting = &board->setting;
    Referee referee = {.board = board, .store = setting->store, .budget = budget};
    referee.solver = solver_new(setting->store, setting->alphabet, ENGINE_AUTO, setting->stats);
    solver_use_theory(referee.solver, setting->theory);
    referee.assumed = match->assumptions;
    referee.all = match_formulas(match);
    IndexVec atoms = board_atoms_of(board, match->assumptions.items, match->assumptions.count);
    VEC_FOR_EACH (atom, &atoms)
        if (indices_contain(in_play, *atom))
            VEC_PUSH(&referee.assumed_atoms, *atom);
    VEC_FREE(&atoms);
    Trace *shown = is_defeat(&referee, defeat, strategy)
                       ? present(&referee, match, defeat->trace, in_play)
                       : NULL;
    trace_delete(defeat->trace);
    defeat->trace = shown;
    defeat->refuted = referee.refuted;
    solver_delete(referee.solver);
    VEC_FREE(&referee.all);
    VEC_FREE(&referee.assumed_atoms);
}
