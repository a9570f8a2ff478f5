#include "host/z3.h"

#include <inttypes.h>
#include <stdio.h>

#include "host/thread.h"
#include "host/z3_api.h"

// In Z3's own units of work, which unlike time are the same in every run. Nearly every system needs
// less than the first, and only for the others does a thread watch the budget.
enum { QUICK_WORK = 20000, MOST_WORK = 20000000 };

static Z3Api z3;

typedef struct {
    Z3Handle context, solver;
    Vec(Z3Handle) held; // The terms of the system at hand.
} Workspace;

static Z3Handle hold(Workspace *workspace, Z3Handle term) {
    z3.inc_ref(workspace->context, term);
    VEC_PUSH(&workspace->held, term);
    return term;
}

static void limit_work(Workspace *workspace, unsigned work) {
    Z3Handle context = workspace->context, parameters = z3.mk_params(context);
    z3.params_inc_ref(context, parameters);
    z3.params_set_uint(context, parameters, z3.mk_string_symbol(context, "rlimit"), work);
    z3.solver_set_params(context, workspace->solver, parameters);
    z3.params_dec_ref(context, parameters);
}

static void start_solver(Workspace *workspace) {
    workspace->solver = z3.mk_simple_solver(workspace->context);
    z3.solver_inc_ref(workspace->context, workspace->solver);
    limit_work(workspace, QUICK_WORK);
}

static void *open_workspace(void) {
    Workspace *workspace = allocate_zeroed(1, sizeof *workspace);
    workspace->context = z3.mk_context_rc(NULL);
    z3.set_error_handler(workspace->context, NULL); // The default one ends the process.
    start_solver(workspace);
    return workspace;
}

static void close_workspace(void *opened) {
    Workspace *workspace = opened;
    z3.solver_dec_ref(workspace->context, workspace->solver);
    z3.del_context(workspace->context);
    VEC_FREE(&workspace->held);
    free(workspace);
}

static Z3Handle numeral(Workspace *workspace, Number number) {
    char digits[48];
    snprintf(digits, sizeof digits, "%" PRId64 "/%" PRId64, number.numerator, number.denominator);
    Z3Handle real = hold(workspace, z3.mk_real_sort(workspace->context));
    return hold(workspace, z3.mk_numeral(workspace->context, digits, real));
}

static Z3Handle variable_term(Workspace *workspace, uint32_t variable, bool whole) {
    Z3Handle context = workspace->context;
    Z3Handle sort = hold(workspace, whole ? z3.mk_int_sort(context) : z3.mk_real_sort(context));
    Z3Handle term =
        hold(workspace, z3.mk_const(context, z3.mk_int_symbol(context, (int)variable), sort));
    return whole ? hold(workspace, z3.mk_int2real(context, term)) : term;
}

static Z3Handle inequality_term(Workspace *workspace, Inequality inequality, const bool *whole) {
    Z3Handle context = workspace->context,
             *products = allocate(inequality.sum.count * sizeof *products);
    for (uint32_t i = 0; i < inequality.sum.count; i++) {
        Summand summand = inequality.sum.summands[i];
        Z3Handle factors[2];
        factors[0] = numeral(workspace, summand.factor);
        factors[1] = variable_term(workspace, summand.variable, whole[summand.variable]);
        products[i] = hold(workspace, z3.mk_mul(context, 2, factors));
    }
    Z3Handle sum = hold(workspace, z3.mk_add(context, inequality.sum.count, products));
    Z3Handle end = numeral(workspace, inequality.end.at);
    free(products);
    return hold(workspace,
                (inequality.end.kind == END_EXCLUDED ? z3.mk_lt : z3.mk_le)(
                    context, inequality.is_upper ? sum : end, inequality.is_upper ? end : sum));
}

typedef struct {
    Z3Handle context;
    const Budget *budget;
    atomic_bool done;
} Watch;

static void *watch_budget(void *argument) {
    Watch *watch = argument;
    while (!atomic_load(&watch->done)) {
        if (budget_exhausted(watch->budget))
            z3.interrupt(watch->context);
        thread_sleep(0.001);
    }
    return NULL;
}

static int check(Workspace *workspace, const Z3Handle *switches, uint32_t count,
                 const Budget *budget) {
    int answer =
        z3.solver_check_assumptions(workspace->context, workspace->solver, count, switches);
    Watch watch = {workspace->context, budget, false};
    Thread watcher;
    if (answer != Z3_UNDEFINED || !thread_start(&watcher, watch_budget, &watch))
        return answer;
    limit_work(workspace, MOST_WORK);
    answer = z3.solver_check_assumptions(workspace->context, workspace->solver, count, switches);
    atomic_store(&watch.done, true);
    thread_join(watcher);
    limit_work(workspace, QUICK_WORK);
    return budget_exhausted(budget) ? Z3_UNDEFINED : answer;
}

static void read_solution(Workspace *workspace, LinearSystem system) {
    Z3Handle context = workspace->context, model = z3.solver_get_model(context, workspace->solver);
    z3.model_inc_ref(context, model);
    for (uint32_t i = 0; i < system.count; i++) {
        for (uint32_t j = 0; j < system.inequalities[i].sum.count; j++) {
            uint32_t variable = system.inequalities[i].sum.summands[j].variable;
            Z3Handle term = variable_term(workspace, variable, system.whole[variable]), value;
            Number *number = &system.solution[variable];
            if (!z3.model_eval(context, model, term, true, &value) ||
                !z3.get_numeral_small(context, hold(workspace, value), &number->numerator,
                                      &number->denominator) ||
                number->numerator == INT64_MIN)
                *number = (Number){0, 0};
        }
    }
    z3.model_dec_ref(context, model);
}

static void read_core(Workspace *workspace, LinearSystem system, const Z3Handle *switches) {
    Z3Handle context = workspace->context,
             core = z3.solver_get_unsat_core(context, workspace->solver);
    z3.ast_vector_inc_ref(context, core);
    memset(system.needed, false, system.count);
    for (unsigned member = z3.ast_vector_size(context, core); member-- > 0;) {
        Z3Handle used = z3.ast_vector_get(context, core, member);
        for (uint32_t i = 0; i < system.count; i++)
            system.needed[i] |= switches[i] == used;
    }
    z3.ast_vector_dec_ref(context, core);
}

static SystemAnswer solve(void *opened, LinearSystem system, const Budget *budget) {
    Workspace *workspace = opened;
    Z3Handle context = workspace->context;
    if (budget_exhausted(budget))
        return SYSTEM_UNSURE;
    Z3Handle *switches = allocate_zeroed(system.count, sizeof *switches);
    z3.solver_push(context, workspace->solver);
    Z3Handle truth = hold(workspace, z3.mk_bool_sort(context));
    for (uint32_t i = 0; i < system.count; i++) {
        switches[i] =
            hold(workspace, z3.mk_const(context, z3.mk_int_symbol(context, (int)i), truth));
        Z3Handle inequality = inequality_term(workspace, system.inequalities[i], system.whole);
        z3.solver_assert(context, workspace->solver,
                         hold(workspace, z3.mk_implies(context, switches[i], inequality)));
    }
    int answer = check(workspace, switches, system.count, budget);
    if (answer == Z3_TRUE && system.solution)
        read_solution(workspace, system);
    if (answer == Z3_FALSE && system.needed)
        read_core(workspace, system, switches);
    z3.solver_pop(context, workspace->solver, 1);
    while (workspace->held.count)
        z3.dec_ref(context, VEC_POP(&workspace->held));
    free(switches);
    if (answer != Z3_UNDEFINED)
        return answer == Z3_TRUE ? SYSTEM_SOLVED : SYSTEM_REFUTED;
    // An interrupt leaves the context cancelled, so nothing of it is trusted again.
    Workspace *fresh = open_workspace(), used = *workspace;
    *workspace = *fresh;
    *fresh = used;
    close_workspace(fresh);
    return SYSTEM_UNSURE;
}

const Arithmetic *z3_arithmetic(void) {
    static const Arithmetic ARITHMETIC = {open_workspace, close_workspace, solve};
    static Lock lock = LOCK_INITIAL;
    static bool tried, loaded;
    lock_take(&lock);
    if (!tried)
        loaded = z3_api_load(&z3);
    tried = true;
    lock_release(&lock);
    return loaded ? &ARITHMETIC : NULL;
}
