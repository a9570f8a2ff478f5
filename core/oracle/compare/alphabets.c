// The joint specification has our alphabet, and theirs becomes a demand.
#include "core/oracle/compare/ground.h"

// As formulas of the joint specification; sorted. With `unless_in`, only those that it lacks.
static void add_activities(const Transplant *side, const Spec *unless_in, FormulaVec *activities) {
    FormulaStore *store = side->to->formulas;
    VEC_FOR_EACH (atom, &side->from->alphabet.activities) {
        const char *name = atom_name(side->from->formulas, *atom);
        if (!unless_in || !string_table_has(&unless_in->formulas->atoms, name))
            VEC_PUSH(activities, formula_atom(store, atom_intern(store, name, strlen(name))));
    }
    indices_make_set(activities);
}

// Its own activities, and those of the other that it does not name.
static FormulaVec exclusive_for(const Transplant *side, const Transplant *other) {
    FormulaVec exclusive = {0};
    add_activities(side, NULL, &exclusive);
    add_activities(other, side->from, &exclusive);
    return exclusive;
}

static Formula closure_of(const Transplant *side) {
    FormulaVec activities = {0};
    add_activities(side, NULL, &activities);
    Formula any = formula_any(side->to->formulas, activities.items, activities.count);
    VEC_FREE(&activities);
    return formula_unary(side->to->formulas, OP_ALWAYS, any);
}

// By halves, which takes far less than a formula for each pair.
static Formula two_of(FormulaStore *store, const Formula *formulas, uint32_t count) {
    if (count < 2)
        return FORMULA_FALSE;
    uint32_t half = count / 2;
    Formula left = formula_any(store, formulas, half);
    Formula right = formula_any(store, formulas + half, count - half);
    Formula ways[3] = {formula_binary(store, OP_AND, left, right)};
    ways[1] = two_of(store, formulas, half);
    ways[2] = two_of(store, formulas + half, count - half);
    return formula_any(store, ways, COUNT_OF(ways));
}

// An activity that only they name also keeps apart from those of theirs that are plain atoms here.
static void keep_strangers_apart(Ground *ground, const FormulaVec *exclusive) {
    FormulaStore *store = ground->joint->formulas;
    FormulaVec strangers = {0}, theirs = {0}, plain = {0};
    add_activities(&ground->theirs, ground->ours.from, &strangers);
    add_activities(&ground->theirs, NULL, &theirs);
    VEC_FOR_EACH (activity, &theirs)
        if (!indices_search(exclusive, *activity))
            VEC_PUSH(&plain, *activity);
    if (strangers.count && plain.count) {
        Formula stranger = formula_any(store, strangers.items, strangers.count);
        Formula both =
            formula_binary(store, OP_AND, stranger, formula_any(store, plain.items, plain.count));
        Formula never = formula_unary(store, OP_ALWAYS, formula_unary(store, OP_NOT, both));
        VEC_PUSH(&ground->joint->clauses, (Clause){.formula = never});
    }
    VEC_FREE(&strangers);
    VEC_FREE(&theirs);
    VEC_FREE(&plain);
}

static void demand_exclusion(Ground *ground, const FormulaVec *ours, const FormulaVec *theirs) {
    FormulaStore *store = ground->joint->formulas;
    bool is_met = true;
    VEC_FOR_EACH (activity, theirs)
        is_met &= indices_search(ours, *activity);
    if (is_met)
        return;
    Formula alone = formula_unary(store, OP_NOT, two_of(store, theirs->items, theirs->count));
    VEC_PUSH(&ground->demands, (Demand){formula_unary(store, OP_ALWAYS, alone), NO_INDEX,
                                        .words = "at most one activity happens at a step"});
}

void ground_add_alphabets(Ground *ground) {
    Spec *joint = ground->joint;
    FormulaVec ours = exclusive_for(&ground->ours, &ground->theirs);
    FormulaVec theirs = exclusive_for(&ground->theirs, &ground->ours);
    VEC_FOR_EACH (activity, &ours)
        VEC_PUSH(&joint->alphabet.activities, formula_node(joint->formulas, *activity).atom);
    indices_make_set(&joint->alphabet.activities);
    const Alphabet *own = &ground->ours.from->alphabet;
    joint->alphabet.closed = own->closed && own->activities.count == ours.count;
    if (own->closed)
        VEC_PUSH(&joint->clauses, (Clause){.formula = closure_of(&ground->ours)});
    keep_strangers_apart(ground, &ours);
    demand_exclusion(ground, &ours, &theirs);
    if (ground->theirs.from->alphabet.closed)
        VEC_PUSH(&ground->demands, (Demand){closure_of(&ground->theirs), NO_INDEX,
                                            .words = "every step is one of its activities"});
    VEC_FREE(&ours);
    VEC_FREE(&theirs);
}
