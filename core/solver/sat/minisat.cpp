#include "core/solver/sat/minisat.h"

#include <minisat/core/Solver.h>
#include <new>

// Some releases of MiniSat define l_True and its kin as macros, others as constants.
using namespace Minisat;

// False if memory ran out. MiniSat's own exception is no std::exception. A build without exceptions
// ends the program instead, like any other allocation that fails.
template <typename Action> static bool completes(Action action) {
#ifdef __cpp_exceptions
    try {
        action();
    } catch (...) {
        return false;
    }
#else
    action();
#endif
    return true;
}

struct MiniSat : Solver {
    vec<Lit> buffer;
    bool out_of_memory = false;

    void fill_buffer(const Literal *literals, uint32_t count) {
        buffer.clear();
        for (uint32_t i = 0; i < count; i++)
            buffer.push(toLit(static_cast<int>(literals[i])));
    }

    void try_early(Var variable) {
        varBumpActivity(variable, var_inc / 1024);
    }

    // Each call starts over with a small allowance of learnt clauses. A search that is resumed
    // should keep the allowance that it has earned.
    void keep_learnt_allowance(bool resuming) {
        const double usual = 1.0 / 3;
        learntsize_factor = resuming && nClauses() ? max_learnts * 1.01 / nClauses() : usual;
    }

    size_t bytes() const {
        const size_t per_variable = 130, per_clause = 30;
        return per_variable * nVars() + per_clause * (nClauses() + nLearnts()) +
               sizeof(uint32_t) * ca.size();
    }

    // Running out of memory leaves the solver in no usable state.
    template <typename Action> void guarded(Action action) {
        out_of_memory = out_of_memory || !completes(action);
    }
};

MiniSat *minisat_new(void) {
    MiniSat *solver = nullptr;
    completes([&] { solver = new MiniSat; });
    return solver;
}

void minisat_delete(MiniSat *solver) {
    delete solver;
}

Literal minisat_add_variable(MiniSat *solver, VariableKind kind) {
    Var variable = 0;
    solver->guarded([&] {
        // A preferred polarity of l_True means "negated".
        bool false_first = kind == VARIABLE_IDLE || kind == VARIABLE_SHUNNED;
        variable = solver->newVar(false_first ? l_True : l_Undef, kind != VARIABLE_IMPLIED);
        if (kind == VARIABLE_EARLY || kind == VARIABLE_SHUNNED)
            solver->try_early(variable);
    });
    return 2 * static_cast<Literal>(variable);
}

void minisat_add_clause(MiniSat *solver, const Literal *literals, uint32_t count) {
    solver->guarded([&] {
        solver->fill_buffer(literals, count);
        solver->addClause_(solver->buffer);
    });
}

// solve() would report an interrupted search as unsatisfiable.
Answer minisat_solve(MiniSat *solver, const Literal *assumptions, uint32_t count,
                     uint64_t propagations, uint32_t conflicts) {
    Answer answer = ANSWER_UNKNOWN;
    solver->guarded([&] {
        solver->fill_buffer(assumptions, count);
        solver->setPropBudget(static_cast<int64_t>(propagations));
        solver->setConfBudget(conflicts);
        lbool result = solver->solveLimited(solver->buffer);
        answer = result == l_True ? ANSWER_SAT : result == l_False ? ANSWER_UNSAT : ANSWER_UNKNOWN;
        solver->keep_learnt_allowance(answer == ANSWER_UNKNOWN);
    });
    return answer;
}

bool minisat_value(const MiniSat *solver, Literal literal) {
    Var variable = static_cast<Var>(literal / 2);
    bool is_true = variable < solver->model.size() && solver->model[variable] == l_True;
    return is_true != (literal % 2 == 1);
}

uint32_t minisat_failed_count(const MiniSat *solver) {
    return static_cast<uint32_t>(solver->conflict.size());
}

Literal minisat_failed(const MiniSat *solver, uint32_t index) {
    return static_cast<Literal>(toInt(~solver->conflict[static_cast<int>(index)]));
}

MiniSatUsage minisat_usage(const MiniSat *solver) {
    return {solver->propagations,
            solver->conflicts,
            static_cast<uint32_t>(solver->nVars()),
            static_cast<uint32_t>(solver->nLearnts()),
            solver->bytes(),
            solver->out_of_memory};
}
