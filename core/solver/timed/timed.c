#include "core/solver/timed/timed.h"

#include "core/solver/timed/meaning.h"
#include "core/solver/timed/refine.h"
#include "core/solver/timed/schedule.h"

enum { LONGEST_WITNESS = 1 << 20, PATIENT_ROUNDS = 16 };

struct Timed {
    const Marks *activities;
    Circuit circuit;
    const IndexVec *claims; // Of this question.
    IndexVec roots;         // By claim.
    Candidate candidate;
    Schedule schedule;
    Replay replay;
    uint32_t refinements;
};

Timed *timed_new(Kernel *kernel, const Marks *activities, Effort *effort) {
    Timed *timed = allocate_zeroed(1, sizeof *timed);
    timed->activities = activities;
    timed->replay.store = kernel->store;
    circuit_init(&timed->circuit, kernel, effort);
    return timed;
}

void timed_delete(Timed *timed) {
    if (!timed)
        return;
    circuit_free(&timed->circuit);
    VEC_FREE(&timed->roots);
    candidate_free(&timed->candidate);
    schedule_free(&timed->schedule);
    replay_free(&timed->replay);
    free(timed);
}

void timed_forget(Timed *timed) {
    Kernel *kernel = timed->circuit.kernel;
    Effort *effort = timed->circuit.sat.effort;
    effort->out_of_memory = false;
    timed->refinements = 0;
    if (timed->circuit.gates.count == GATE_FALSE + 1)
        return;
    circuit_free(&timed->circuit);
    circuit_init(&timed->circuit, kernel, effort);
}

static bool keeps_all_claims(Timed *timed, const Sketch *sketch) {
    replay_load(&timed->replay, sketch, timed->circuit.backdrop);
    VEC_FOR_EACH (claim, timed->claims)
        if (replay_holds(&timed->replay, *claim / 2) == claim_is_negated(*claim))
            return false;
    return true;
}

// Of the sketch that is loaded. With `untried`, only ranges that are not required anywhere yet.
static bool refine_ranges(Timed *timed, bool untried) {
    Circuit *circuit = &timed->circuit;
    bool broken = false;
    GateId first_new = circuit->gates.count;
    VEC_FOR_EACH (range, &timed->candidate.ranges)
        if (!untried || circuit->gates.items[*range].next == GATE_TRUE)
            broken |= refine_range(circuit, &timed->candidate, &timed->replay, *range);
    if (broken && ++timed->refinements > PATIENT_ROUNDS)
        refine_ahead(circuit, &timed->candidate, first_new);
    return broken;
}

// The quiet trace is the better witness, and the steady one says more about what is missing.
static bool draw_witness(Timed *timed, Sketch *witness) {
    candidate_draw(&timed->candidate, &timed->circuit, true, witness);
    if (keeps_all_claims(timed, witness))
        return true;
    if (timed->refinements >= PATIENT_ROUNDS && refine_ranges(timed, true))
        return false;
    candidate_draw(&timed->candidate, &timed->circuit, false, witness);
    replay_load(&timed->replay, witness, timed->circuit.backdrop);
    return !refine_ranges(timed, false);
}

// Turns the SAT solver's model into a witness, or else adds something that rules the model out.
static bool realise(Timed *timed, Sketch *witness) {
    Circuit *circuit = &timed->circuit;
    candidate_justify(&timed->candidate, circuit, &timed->roots);
    circuit->sat.effort->work += timed->candidate.pins.count + timed->candidate.orders.count;
    if (!schedule_solve(&timed->schedule, circuit, &timed->candidate.orders)) {
        circuit_forbid(circuit, &timed->schedule.cycle);
        return false;
    }
    if (circuit->times.items[LAST_STEP] >= LONGEST_WITNESS) {
        circuit->sat.effort->gave_up = true;
        return false;
    }
    if (!candidate_place(&timed->candidate, circuit, timed->activities))
        return false;
    uint64_t work_before = timed->replay.work;
    bool is_witness = draw_witness(timed, witness);
    circuit->sat.effort->work += (timed->replay.work - work_before) / 2;
    return is_witness;
}

Answer timed_solve(Timed *timed, const IndexVec *claims, const Sketch *backdrop, Sketch *witness,
                   IndexVec *core) {
    Circuit *circuit = &timed->circuit;
    circuit->backdrop = backdrop;
    timed->claims = claims;
    timed->roots.count = circuit->sat.assumptions.count = 0;
    VEC_FOR_EACH (claim, claims) {
        GateId root = meaning_at(circuit, *claim, (Point){FIRST_STEP, 0});
        VEC_PUSH(&timed->roots, root);
        VEC_PUSH(&circuit->sat.assumptions, circuit->gates.items[root].literal);
    }
    while (effort_remains(circuit->sat.effort)) {
        Answer answer = sat_solve(&circuit->sat);
        if (answer == ANSWER_UNSAT)
            sat_failed_positions(&circuit->sat, core);
        if (answer != ANSWER_SAT || realise(timed, witness))
            return answer;
    }
    return ANSWER_UNKNOWN;
}
