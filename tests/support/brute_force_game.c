#include "tests/support/brute_force_game.h"

#include "core/solver/solver.h"

typedef struct {
    const Setting *setting;
    const Match *match;
    Solver *solver;
    uint32_t inputs, outputs; // As sets of atoms, like the steps.
    IndexVec steps;
} Play;

static Play play_start(const Setting *setting, const Match *match) {
    Play play = {.setting = setting, .match = match};
    play.solver = solver_new(setting->store, setting->alphabet, ENGINE_CDLSC, setting->stats);
    for (Atom atom = 0; atom < atom_count(setting->store); atom++)
        *(marks_contain(setting->inputs, atom) ? &play.inputs : &play.outputs) |= 1U << atom;
    return play;
}

static void play_free(Play *play) {
    solver_delete(play->solver);
    VEC_FREE(&play->steps);
}

static bool can_complete(Play *play, const FormulaVec *formulas) {
    FormulaStore *store = play->setting->store;
    Formula prefix = FORMULA_TRUE;
    for (uint32_t step = play->steps.count; step-- > 0;) {
        prefix = step + 1 < play->steps.count ? formula_unary(store, OP_NEXT, prefix) : prefix;
        for (Atom atom = 0; atom < atom_count(store); atom++) {
            Formula literal = formula_atom(store, atom);
            if (!(play->steps.items[step] >> atom & 1))
                literal = formula_unary(store, OP_NOT, literal);
            prefix = formula_binary(store, OP_AND, literal, prefix);
        }
    }
    Question question = {.clauses = formulas->items, .count = formulas->count, .goal = prefix};
    Solution solution = solver_ask(play->solver, question, NULL);
    bool satisfiable = solution.answer == ANSWER_SAT;
    solution_free(&solution);
    return satisfiable;
}

static bool is_fatal(Play *play) {
    FormulaVec all = match_formulas(play->match);
    bool fatal = !can_complete(play, &all) && can_complete(play, &play->match->assumptions);
    VEC_FREE(&all);
    return fatal;
}

static bool inputs_win(Play *play, uint32_t steps_left);

static bool beats_every_answer(Play *play, uint32_t inputs, uint32_t steps_left) {
    bool beats = true;
    for (uint32_t outputs = 0; outputs <= play->outputs && beats; outputs++) {
        if (outputs & ~play->outputs)
            continue;
        VEC_PUSH(&play->steps, inputs | outputs);
        beats = !can_complete(play, &(FormulaVec){0}) || is_fatal(play) ||
                inputs_win(play, steps_left - 1);
        play->steps.count--;
    }
    return beats;
}

static bool inputs_win(Play *play, uint32_t steps_left) {
    for (uint32_t inputs = 0; inputs <= play->inputs && steps_left > 0; inputs++)
        if (!(inputs & ~play->inputs) && beats_every_answer(play, inputs, steps_left))
            return true;
    return false;
}

uint32_t brute_force_steps_to_lose(const Setting *setting, const Match *match, uint32_t longest) {
    Play play = play_start(setting, match);
    uint32_t steps = 1;
    while (steps <= longest && !inputs_win(&play, steps))
        steps++;
    play_free(&play);
    return steps <= longest ? steps : 0;
}

bool brute_force_is_fatal(const Setting *setting, const Match *match, const Trace *prefix) {
    Play play = play_start(setting, match);
    VEC_EXTEND_TO(&play.steps, prefix->length);
    for (uint32_t step = 0; step < prefix->length; step++)
        for (Atom atom = 0; atom < prefix->atoms; atom++)
            play.steps.items[step] |= (uint32_t)trace_holds(prefix, step, atom) << atom;
    bool fatal = is_fatal(&play);
    play_free(&play);
    return fatal;
}
