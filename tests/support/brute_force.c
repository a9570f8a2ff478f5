#include "tests/support/brute_force.h"

#include "core/logic/evaluator.h"

bool brute_force_satisfiable(const FormulaStore *store, const Alphabet *alphabet,
                             const Formula *formulas, uint32_t count, uint32_t longest) {
    Evaluator *evaluator = evaluator_new(store);
    uint32_t atoms = atom_count(store);
    bool found = false;
    for (uint32_t length = 1; length <= longest && !found; length++) {
        Trace *trace = trace_new(length, atoms);
        for (uint64_t bits = 0; bits >> atoms * length == 0 && !found; bits++) {
            for (Atom atom = 0; atom < atoms; atom++)
                trace->bits[atom] = bits >> atom * length & (((uint64_t)1 << length) - 1);
            evaluator_load(evaluator, trace);
            found = alphabet_admits(alphabet, trace);
            for (uint32_t i = 0; i < count && found; i++)
                found = evaluator_holds(evaluator, formulas[i]);
        }
        trace_delete(trace);
    }
    evaluator_delete(evaluator);
    return found;
}
