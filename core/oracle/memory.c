#include "core/oracle/memory.h"

#include "core/base/marks.h"

enum { OLDEST_TRACE = 2, OLDEST_CORE = 8, MOST_CORES = 50000 };

struct LintMemory {
    FormulaStore *formulas; // Of the last check; NULL before the first.
    Alphabet alphabet;
    Knowledge knowledge;
    FormulaVec constraints; // As the witnesses number them.
    Sketch backdrop;
};

LintMemory *lint_memory_new(void) {
    return allocate_zeroed(1, sizeof(LintMemory));
}

static void forget(LintMemory *memory) {
    formula_store_delete(memory->formulas);
    memory->formulas = NULL;
    VEC_FREE(&memory->alphabet.activities);
    knowledge_free(&memory->knowledge);
    VEC_FREE(&memory->constraints);
    sketch_free(&memory->backdrop);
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
    FormulaVec operands; // A stack.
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
    VEC_RESERVE(&translation.operands, 1);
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
    FormulaVec *operands = &translation->operands;
    uint32_t from = operands->count;
    bool is_gone = false;
    for (uint32_t i = 0; i < node.count; i++) {
        Formula operand = translate(translation, formula_operand(translation->from, old, i));
        is_gone |= operand == NO_INDEX;
        VEC_PUSH(operands, operand);
    }
    operands->count = from;
    return is_gone ? NO_INDEX
                   : formula_make(translation->to, node.op, node.bounds, operands->items + from,
                                  node.count);
}

static Formula translate(Translation *translation, Formula old) {
    if (!translation->formulas.items[old])
        translation->formulas.items[old] = translate_anew(translation, old);
    return translation->formulas.items[old];
}

static void recall_core(Translation *translation, const KnownCore *old, Oracle *oracle) {
    KnownCore core = *old;
    core.goal = translate(translation, old->goal);
    core.members = (FormulaVec){0};
    VEC_FOR_EACH (member, &old->members)
        VEC_PUSH(&core.members, translate(translation, *member));
    if (core.goal == NO_INDEX || indices_contain(&core.members, NO_INDEX))
        VEC_FREE(&core.members);
    else
        knowledge_add_core(&oracle->knowledge, core);
}

static void translate_sketch(const Translation *translation, Sketch *sketch) {
    uint32_t kept = 0;
    VEC_FOR_EACH (row, &sketch->rows)
        if (marks_contain(&translation->same_role, row->atom))
            sketch->rows.items[kept++] =
                (SketchRow){translation->atoms.items[row->atom], row->runs};
    sketch->rows.count = kept;
    sketch_sort(sketch);
}

// By old constraint, the new one that says the same, or NO_INDEX. The others are `fresh`.
static IndexVec match_constraints(Translation *translation, const FormulaVec *before,
                                  const FormulaVec *now, IndexVec *fresh) {
    IndexVec unmatched = {0}, next_alike = {0},
             matches = {0}; // The first two hold indices plus one.
    VEC_EXTEND_TO(&unmatched, translation->to->nodes.count);
    VEC_EXTEND_TO(&next_alike, now->count);
    for (uint32_t i = now->count; i-- > 0;) {
        next_alike.items[i] = unmatched.items[now->items[i]];
        unmatched.items[now->items[i]] = i + 1;
    }
    Marks matched = {0};
    VEC_FOR_EACH (old, before) {
        Formula formula = translate(translation, *old);
        uint32_t match = formula < unmatched.count ? unmatched.items[formula] - 1 : NO_INDEX;
        VEC_PUSH(&matches, match);
        if (match != NO_INDEX) {
            unmatched.items[formula] = next_alike.items[match];
            marks_add(&matched, match);
        }
    }
    for (uint32_t i = 0; i < now->count; i++)
        if (!marks_contain(&matched, i))
            VEC_PUSH(fresh, i);
    VEC_FREE(&unmatched);
    VEC_FREE(&next_alike);
    marks_free(&matched);
    return matches;
}

// What a witness breaks is known but for the constraints that are new.
static void recall_witnesses(Translation *translation, LintMemory *memory, Oracle *oracle) {
    Neighbourhood *near = oracle_neighbourhood(oracle);
    Witnesses *witnesses = &oracle->knowledge.witnesses;
    *witnesses = memory->knowledge.witnesses;
    memory->knowledge.witnesses = (Witnesses){0};
    witnesses->fingerprints.count = 0;
    translate_sketch(translation, &memory->backdrop);
    backdrop_replace(&near->backdrop, memory->backdrop);
    memory->backdrop = (Sketch){0};
    IndexVec fresh = {0};
    IndexVec matches =
        match_constraints(translation, &memory->constraints, &near->constraints.formulas, &fresh);
    VEC_FOR_EACH (witness, &witnesses->all) {
        translate_sketch(translation, &witness->sketch);
        uint32_t kept = 0;
        VEC_FOR_EACH (constraint, &witness->broken)
            if (*constraint < matches.count && matches.items[*constraint] != NO_INDEX)
                witness->broken.items[kept++] = matches.items[*constraint];
        witness->broken.count = kept;
        witness->unexplained = true;
    }
    witnesses_sift(witnesses, OLDEST_TRACE);
    witnesses_review(witnesses, near, &fresh);
    VEC_FREE(&fresh);
    VEC_FREE(&matches);
}

static void recall_all(LintMemory *memory, Oracle *oracle) {
    Translation translation = translation_between(memory, oracle);
    if (translation.same_steps) {
        VEC_FOR_EACH (core, &memory->knowledge.cores)
            if (core->age <= OLDEST_CORE && oracle->knowledge.cores.count < MOST_CORES)
                recall_core(&translation, core, oracle);
        for (Formula goal = 0; goal < memory->knowledge.possible.stamps.count; goal++)
            if (marks_contain(&memory->knowledge.possible, goal) &&
                translate(&translation, goal) != NO_INDEX)
                marks_add(&oracle->knowledge.possible_before, translate(&translation, goal));
        recall_witnesses(&translation, memory, oracle);
    }
    VEC_FREE(&translation.atoms);
    VEC_FREE(&translation.formulas);
    VEC_FREE(&translation.operands);
    marks_free(&translation.same_role);
}

bool memory_recall(LintMemory *memory, Oracle *oracle, const Budget *budget) {
    if (!memory->formulas)
        return true;
    if (budget_exhausted(budget))
        return false;
    recall_all(memory, oracle);
    forget(memory);
    return true;
}

void memory_retain(LintMemory *memory, Oracle *oracle, bool thorough) {
    const Neighbourhood *near = oracle_neighbourhood(oracle);
    VEC_ASSIGN(&memory->constraints, &near->constraints.formulas);
    memory->backdrop = sketch_copy(&near->backdrop.sketch);
    memory->formulas = oracle->formulas;
    oracle->formulas = NULL;
    VEC_ASSIGN(&memory->alphabet.activities, &oracle->spec->alphabet.activities);
    memory->alphabet.closed = oracle->spec->alphabet.closed;
    memory->knowledge = oracle->knowledge;
    oracle->knowledge = (Knowledge){0};
    // A check that was cut short did not get to ask about them all.
    for (Formula goal = 0; !thorough && goal < memory->formulas->nodes.count; goal++)
        if (marks_contain(&memory->knowledge.possible_before, goal))
            marks_add(&memory->knowledge.possible, goal);
    VEC_FOR_EACH (witness, &memory->knowledge.witnesses.all)
        witness->age += thorough;
    VEC_FOR_EACH (core, &memory->knowledge.cores)
        core->age += thorough;
}
