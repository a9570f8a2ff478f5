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

static bool keeps_all_ranges(Timed *timed, const Sketch *sketch) {
    uint64_t work_before = timed->replay.work;
    bool broken = false;
    GateId first_new = timed->circuit.gates.count;
    replay_load(&timed->replay, sketch, timed->circuit.backdrop);
    VEC_FOR_EACH (range, &timed->candidate.ranges)
        broken |= refine_range(&timed->circuit, &timed->candidate, &timed->replay, *range);
    if (broken && ++timed->refinements > PATIENT_ROUNDS)
        refine_ahead(&timed->circuit, &timed->candidate, first_new);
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
    candidate_draw(&timed->candidate, circuit, true, witness);
    if (keeps_all_claims(timed, witness))
        return true;
    candidate_draw(&timed->candidate, circuit, false, witness);
    return keeps_all_ranges(timed, witness);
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
