#include "core/solver/timed/timed.h"

#include "core/solver/timed/meaning.h"
#include "core/solver/timed/refine.h"
#include "core/solver/timed/schedule.h"

enum { LONGEST_WITNESS = 1 << 20 };

struct Timed {
    const Marks *activities;
    Circuit circuit;
    IndexVec roots; // By claim of this question.
    Candidate candidate;
    Schedule schedule;
    Replay replay;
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
    if (timed->circuit.gates.count == GATE_FALSE + 1)
        return;
    circuit_free(&timed->circuit);
    circuit_init(&timed->circuit, kernel, effort);
}

static bool keeps_all_ranges(Timed *timed, const Sketch *sketch) {
    uint64_t work_before = timed->replay.work;
    bool broken = false;
    replay_load(&timed->replay, sketch, timed->circuit.backdrop);
    VEC_FOR_EACH (range, &timed->candidate.ranges)
        broken |= refine_range(&timed->circuit, &timed->candidate, &timed->replay, *range);
    timed->circuit.sat.effort->work += (timed->replay.work - work_before) / 2;
    return !broken;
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
    candidate_draw(&timed->candidate, circuit, witness);
    return keeps_all_ranges(timed, witness);
}

Answer timed_solve(Timed *timed, const IndexVec *claims, const Sketch *backdrop, Sketch *witness,
                   IndexVec *core) {
    Circuit *circuit = &timed->circuit;
    circuit->backdrop = backdrop;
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
