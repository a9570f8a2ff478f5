#include "core/solver/games/clashes.h"
#include "core/solver/games/defeat/defeat.h"
#include "core/solver/games/game.h"
#include "core/solver/solver.h"
#include "tests/support/brute_force_game.h"
#include "tests/support/random_formula.h"
#include "tests/unit/harness.h"

enum { LONGEST_PLAY = 3 };

// The first atoms are the inputs.
typedef struct {
    Random random;
    FormulaStore *store;
    uint32_t input_count;
    Marks inputs;
    Alphabet alphabet;
    Values values;
    SolverStats stats;
    Match match;
    Solution example;
    Board *board;
    Marks blamed; // Guarantees.
} Trial;

static void trial_start(Trial *trial, uint64_t seed, uint32_t inputs, uint32_t outputs) {
    *trial = (Trial){.random = {seed}, .input_count = inputs};
    trial->store = store_with_atoms(inputs + outputs);
    for (Atom atom = 0; atom < inputs; atom++)
        marks_add(&trial->inputs, atom);
    for (Atom atom = inputs; atom < inputs + 2 && outputs > 1 && seed % 5 == 0; atom++)
        VEC_PUSH(&trial->alphabet.activities, atom);
}

// False if the match has no trace, and so no game.
static bool trial_lay_board(Trial *trial) {
    FormulaVec all = match_formulas(&trial->match);
    Solver *solver = solver_new(trial->store, &trial->alphabet, ENGINE_AUTO, &trial->stats);
    trial->example = solver_ask(solver, (Question){.clauses = all.items, .count = all.count}, NULL);
    solver_delete(solver);
    VEC_FREE(&all);
    trial->board = board_new((Setting){trial->store, &trial->alphabet, &trial->values, NULL,
                                       &trial->inputs, trial->example.witness, &trial->stats});
    return trial->example.answer == ANSWER_SAT;
}

static void trial_free(Trial *trial) {
    board_delete(trial->board);
    solution_free(&trial->example);
    match_free(&trial->match);
    marks_free(&trial->inputs);
    marks_free(&trial->blamed);
    VEC_FREE(&trial->alphabet.activities);
    formula_store_delete(trial->store);
}

static Formula literal_among(Trial *trial, Atom first, uint32_t count) {
    Formula atom = formula_atom(trial->store, first + random_below(&trial->random, count));
    return random_below(&trial->random, 3) ? atom : formula_unary(trial->store, OP_NOT, atom);
}

// `G(trigger -> response)`, with the response under any operator of one operand.
static Formula random_rule(Trial *trial, Formula trigger, Formula response) {
    static const Op OPS[] = {OP_AND,
                             OP_NEXT,
                             OP_WEAK_NEXT,
                             OP_ALWAYS,
                             OP_ONCE,
                             OP_EVENTUALLY,
                             OP_BOUNDED_EVENTUALLY,
                             OP_BOUNDED_ALWAYS,
                             OP_BOUNDED_EVENTUALLY,
                             OP_BOUNDED_ONCE};
    Op op = OPS[random_below(&trial->random, COUNT_OF(OPS))];
    Bounds bounds = {0};
    if (op_unbounded(op) != op) {
        bounds.low = random_below(&trial->random, 2) * random_below(&trial->random, 5);
        bounds.high = bounds.low + random_below(&trial->random, 5);
    }
    response = formula_make(trial->store, op, bounds, &response, 1);
    return formula_unary(trial->store, OP_ALWAYS,
                         formula_binary(trial->store, OP_IMPLIES, trigger, response));
}

// Rules about an output, set off by an input or a nearby output, as in a document.
static void add_rules(Trial *trial, uint32_t count) {
    uint32_t inputs = trial->input_count, outputs = atom_count(trial->store) - inputs;
    for (uint32_t left = random_below(&trial->random, 3); left > 0; left--) {
        Formula trigger = literal_among(trial, 0, inputs + 1);
        VEC_PUSH(&trial->match.assumptions,
                 random_rule(trial, trigger, literal_among(trial, 0, inputs)));
    }
    for (uint32_t i = 0; i < count; i++) {
        Atom output = inputs + random_below(&trial->random, outputs);
        Formula trigger = random_below(&trial->random, 3) ? literal_among(trial, 0, inputs)
                                                          : literal_among(trial, output - 1, 2);
        Formula response = literal_among(trial, output, 1);
        if (random_below(&trial->random, 4) == 0)
            response =
                formula_binary(trial->store, OP_OR, response, literal_among(trial, 0, output));
        VEC_PUSH(&trial->match.guarantees, random_rule(trial, trigger, response));
    }
}

// Each about an input of its own, which no rule names.
static void add_assumptions_apart(Trial *trial, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        Atom atom = atom_intern(trial->store, (char[]){(char)('A' + i)}, 1);
        marks_add(&trial->inputs, atom);
        Formula trigger = literal_among(trial, atom, 1);
        VEC_PUSH(&trial->match.assumptions,
                 random_rule(trial, trigger, literal_among(trial, atom, 1)));
    }
}

static void add_any_formulas(Trial *trial) {
    for (uint32_t left = random_below(&trial->random, 2); left > 0; left--)
        VEC_PUSH(&trial->match.assumptions, random_formula(&trial->random, trial->store, 2, true));
    for (uint32_t left = 1 + random_below(&trial->random, 2); left > 0; left--) {
        Formula formula = random_formula(&trial->random, trial->store, 3, true);
        VEC_PUSH(&trial->match.guarantees, random_below(&trial->random, 2)
                                               ? formula
                                               : formula_unary(trial->store, OP_ALWAYS, formula));
    }
}

typedef struct {
    uint32_t safe, fixed, reacting, late;
} Tally;

static void compare_with_brute_force(Trial *trial, Tally *tally) {
    const Setting *setting = &trial->board->setting;
    uint32_t steps = brute_force_steps_to_lose(setting, &trial->match, LONGEST_PLAY);
    Outcome outcome = clashes_decide(trial->board, &trial->match, NULL);
    if (outcome == OUTCOME_SAFE) {
        EXPECT_EQUAL(steps, 0);
        tally->safe++;
        return;
    }
    EXPECT_EQUAL(outcome, OUTCOME_LOST);
    Defeat defeat = defeat_find(trial->board, &trial->match, NULL);
    EXPECT(defeat.trace && defeat.trace->is_doomed);
    EXPECT_EQUAL(steps, defeat.trace->length <= LONGEST_PLAY ? defeat.trace->length : 0);
    EXPECT(brute_force_is_fatal(setting, &trial->match, defeat.trace));
    ++*(defeat.reacts ? &tally->reacting : &tally->fixed);
    tally->late += defeat.trace->length > 2;
    defeat_free(&defeat);
}

TEST(games_over_any_formulas_agree_with_brute_force) {
    Tally tally = {0};
    for (uint64_t seed = 0; seed < test_rounds(600); seed++) {
        Trial trial;
        trial_start(&trial, seed, 1 + seed % 2, 2 - seed % 2);
        add_any_formulas(&trial);
        if (trial_lay_board(&trial))
            compare_with_brute_force(&trial, &tally);
        trial_free(&trial);
    }
    EXPECT_VARIETY(tally.safe >= 20 && tally.fixed >= 20 && tally.reacting >= 2 && tally.late >= 5);
}

TEST(games_over_rules_agree_with_brute_force) {
    Tally tally = {0};
    for (uint64_t seed = 0; seed < test_rounds(300); seed++) {
        Trial trial;
        trial_start(&trial, seed, 2, 2);
        add_rules(&trial, 2 + seed % 3);
        if (trial_lay_board(&trial))
            compare_with_brute_force(&trial, &tally);
        trial_free(&trial);
    }
    EXPECT_VARIETY(tally.safe >= 20 && tally.fixed >= 20 && tally.late >= 5);
}

// One game, with nothing cut short or split off.
static Outcome plain_outcome(Trial *trial, const IndexVec *members) {
    Match match = {.assumptions = trial->match.assumptions};
    VEC_ASSIGN(&match.guarantees, members);
    indices_select(&match.guarantees, &trial->match.guarantees);
    Outcome outcome = game_outcome(trial->board, &match, AIM_SURVIVE, (Neighbours){0}, NULL);
    VEC_FREE(&match.guarantees);
    return outcome;
}

static bool check_core(void *context, const IndexVec *core, bool minimal) {
    Trial *trial = context;
    EXPECT(minimal);
    EXPECT_EQUAL(plain_outcome(trial, core), OUTCOME_LOST);
    IndexVec fewer = {0};
    for (uint32_t i = 0; i < core->count; i++) {
        EXPECT(marks_add(&trial->blamed, core->items[i]));
        indices_assign_without(&fewer, core, i);
        EXPECT_EQUAL(plain_outcome(trial, &fewer), OUTCOME_SAFE);
    }
    VEC_FREE(&fewer);
    return true;
}

TEST(cores_are_minimal_and_disjoint_and_leave_a_safe_rest) {
    uint32_t blamed = 0;
    for (uint64_t seed = 0; seed < test_rounds(2000); seed++) {
        Trial trial;
        trial_start(&trial, seed, 2 + seed % 11 / 2, 2 + seed % 4);
        add_rules(&trial, 3 + seed % 7);
        if (seed % 3 == 0) {
            add_any_formulas(&trial);
            add_assumptions_apart(&trial, 3);
        }
        if (trial_lay_board(&trial)) {
            EXPECT_EQUAL(clashes_find(trial.board, &trial.match, check_core, &trial, NULL),
                         OUTCOME_SAFE);
            IndexVec rest = {0};
            for (uint32_t i = 0; i < trial.match.guarantees.count; i++)
                if (!marks_contain(&trial.blamed, i))
                    VEC_PUSH(&rest, i);
            EXPECT_EQUAL(plain_outcome(&trial, &rest), OUTCOME_SAFE);
            blamed += trial.match.guarantees.count - rest.count;
            VEC_FREE(&rest);
        }
        trial_free(&trial);
    }
    EXPECT_VARIETY(blamed > 500);
}

// Every allowance, however it falls, gives the right outcome or none.
TEST(a_game_that_is_cut_short_never_guesses) {
    uint32_t unknown = 0;
    for (uint64_t seed = 0; seed < test_rounds(100); seed++) {
        Trial trial;
        trial_start(&trial, seed, 3, 3);
        add_rules(&trial, 6);
        if (trial_lay_board(&trial)) {
            Outcome right = clashes_decide(trial.board, &trial.match, NULL);
            for (int64_t allowance = 0; allowance < 4000; allowance += 400) {
                trial.board->allowance = allowance;
                Outcome outcome = clashes_decide(trial.board, &trial.match, NULL);
                EXPECT(outcome == right || outcome == OUTCOME_UNKNOWN);
                unknown += outcome == OUTCOME_UNKNOWN && allowance > 0;
                Defeat defeat = right == OUTCOME_LOST ? defeat_find(trial.board, &trial.match, NULL)
                                                      : (Defeat){0};
                EXPECT(!defeat.refuted);
                defeat_free(&defeat);
            }
        }
        trial_free(&trial);
    }
    EXPECT_VARIETY(unknown > 50);
}
