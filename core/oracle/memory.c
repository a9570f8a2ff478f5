#include "core/oracle/memory.h"

#include "core/base/marks.h"

enum { OLDEST_TRACE = 2, OLDEST_CORE = 8, MOST_CORES = 50000 };

struct LintMemory {
    FormulaStore *formulas; // Of the last check; NULL before the first.
    Alphabet alphabet;
    Knowledge knowledge;
};

LintMemory *lint_memory_new(void) {
    return allocate_zeroed(1, sizeof(LintMemory));
}

static void forget(LintMemory *memory) {
    formula_store_delete(memory->formulas);
    memory->formulas = NULL;
    VEC_FREE(&memory->alphabet.activities);
    knowledge_free(&memory->knowledge);
}

void lint_memory_delete(LintMemory *memory) {
    if (memory)
        forget(memory);
    free(memory);
}

// From the old store to the new one. Atoms are matched by name.
typedef struct {
    const FormulaStore *from;
    FormulaStore *to;
    IndexVec atoms;      // NO_INDEX for one that is gone.
    Marks same_role;     // The old atoms that are activities now just if they were before.
    FormulaVec formulas; // NO_FORMULA until tried; NO_INDEX if it has no counterpart.
    bool same_steps;     // Whether a step can be without an activity has not changed.
} Translation;

static Translation translation_between(const LintMemory *memory, const Oracle *oracle) {
    Translation translation = {.from = memory->formulas, .to = oracle->formulas};
    const Alphabet *before = &memory->alphabet, *now = &oracle->spec->alphabet;
    Marks was_activity = {0}, is_activity = {0};
    marks_add_all(&was_activity, &before->activities);
    marks_add_all(&is_activity, &now->activities);
    uint32_t common_activities = 0;
    translation.atoms = atoms_matched_by_name(translation.from, translation.to);
    for (Atom old = 0; old < translation.atoms.count; old++) {
        Atom atom = translation.atoms.items[old];
        if (atom != NO_INDEX &&
            marks_contain(&was_activity, old) == marks_contain(&is_activity, atom)) {
            marks_add(&translation.same_role, old);
            common_activities += marks_contain(&was_activity, old);
        }
    }
    translation.same_steps = before->closed == now->closed &&
                             (!now->closed || (common_activities == before->activities.count &&
                                               common_activities == now->activities.count));
    VEC_EXTEND_TO(&translation.formulas, translation.from->nodes.count);
    marks_free(&was_activity);
    marks_free(&is_activity);
    return translation;
}

static Formula translate(Translation *translation, Formula old);

static Formula translate_anew(Translation *translation, Formula old) {
    FormulaNode node = formula_node(translation->from, old);
    if (node.op == OP_ATOM)
        return marks_contain(&translation->same_role, node.atom)
                   ? formula_atom(translation->to, translation->atoms.items[node.atom])
                   : NO_INDEX;
    FormulaVec operands = {0};
    for (uint32_t i = 0; i < node.count; i++)
        VEC_PUSH(&operands, translate(translation, formula_operand(translation->from, old, i)));
    Formula formula =
        indices_contain(&operands, NO_INDEX)
            ? NO_INDEX
            : formula_make(translation->to, node.op, node.bounds, operands.items, operands.count);
    VEC_FREE(&operands);
    return formula;
}

static Formula translate(Translation *translation, Formula old) {
    if (!translation->formulas.items[old])
        translation->formulas.items[old] = translate_anew(translation, old);
    return translation->formulas.items[old];
}

static void recall_core(Translation *translation, const KnownCore *old, Oracle *oracle) {
    KnownCore core = {translate(translation, old->goal), {0}, old->needs_alphabet, old->age};
    VEC_FOR_EACH (member, &old->members)
        VEC_PUSH(&core.members, translate(translation, *member));
    if (core.goal == NO_INDEX || indices_contain(&core.members, NO_INDEX))
        VEC_FREE(&core.members);
    else
        knowledge_add_core(&oracle->knowledge, core);
}

static void recall_trace(const Translation *translation, const KnownTrace *old, Oracle *oracle,
                         const Budget *budget) {
    Trace *trace = trace_renumber(old->trace, &translation->atoms, atom_count(translation->to));
    if (alphabet_admits(&oracle->spec->alphabet, trace) &&
        (!oracle->theory || theory_check(oracle->theory, trace, budget) == ANSWER_SAT))
        oracle_learn_trace(oracle, trace)->age = old->age;
    else
        trace_delete(trace);
}

bool memory_recall(LintMemory *memory, Oracle *oracle, const Budget *budget) {
    if (!memory->formulas)
        return true;
    Translation translation = translation_between(memory, oracle);
    VEC_FOR_EACH (core, &memory->knowledge.cores)
        if (translation.same_steps && core->age <= OLDEST_CORE &&
            oracle->knowledge.cores.count < MOST_CORES)
            recall_core(&translation, core, oracle);
    VEC_FOR_EACH (goal, &memory->knowledge.possible)
        if (translation.same_steps && translate(&translation, *goal) != NO_INDEX)
            marks_add(&oracle->knowledge.possible_before, translate(&translation, *goal));
    VEC_FOR_EACH (known, &memory->knowledge.traces)
        if (known->age <= OLDEST_TRACE && !budget_exhausted(budget))
            recall_trace(&translation, known, oracle, budget);
    VEC_FREE(&translation.atoms);
    VEC_FREE(&translation.formulas);
    marks_free(&translation.same_role);
    bool finished = !budget_exhausted(budget);
    if (finished)
        forget(memory);
    else
        knowledge_free(&oracle->knowledge);
    return finished;
}

void memory_retain(LintMemory *memory, Oracle *oracle, bool thorough) {
    memory->formulas = oracle->formulas;
    oracle->formulas = NULL;
    VEC_ASSIGN(&memory->alphabet.activities, &oracle->spec->alphabet.activities);
    memory->alphabet.closed = oracle->spec->alphabet.closed;
    memory->knowledge = oracle->knowledge;
    oracle->knowledge = (Knowledge){0};
    // A check that was cut short did not get to ask about them all.
    for (Formula goal = 0; !thorough && goal < memory->formulas->nodes.count; goal++)
        if (marks_contain(&memory->knowledge.possible_before, goal))
            VEC_PUSH(&memory->knowledge.possible, goal);
    VEC_FOR_EACH (known, &memory->knowledge.traces)
        known->age += thorough;
    VEC_FOR_EACH (core, &memory->knowledge.cores)
        core->age += thorough;
}
