#include "core/oracle/compare/ground.h"

#include "core/model/english/describe.h"

// In the order of the text, which is that of a trace's rows.
static void add_atoms(Transplant *side) {
    const FormulaStore *store = side->from->formulas;
    for (Atom atom = 0; atom < atom_count(store); atom++)
        if (!atom_is_hidden(store, atom))
            atom_intern(side->to->formulas, atom_name(store, atom), strlen(atom_name(store, atom)));
}

// A template or a sentence is one clause, however many things it asks for.
static void add_demands(Ground *ground, Formula formula, uint32_t clause, bool splits) {
    const FormulaStore *store = ground->joint->formulas;
    if (!splits || formula_op(store, formula) != OP_AND) {
        VEC_PUSH(&ground->demands, (Demand){formula, .clause = clause});
        return;
    }
    for (uint32_t i = 0; i < formula_node(store, formula).count; i++)
        add_demands(ground, formula_operand(store, formula, i), clause, false);
}

static void add_clauses(Ground *ground) {
    VEC_FOR_EACH (clause, &ground->ours.from->clauses)
        VEC_PUSH(&ground->joint->clauses,
                 (Clause){.formula = transplant_formula(&ground->ours, clause->formula),
                          .is_assumption = clause->is_assumption});
    ground_add_alphabets(ground);
    const Spec *theirs = ground->theirs.from;
    for (uint32_t i = 0; i < theirs->clauses.count; i++) {
        Formula formula = transplant_formula(&ground->theirs, theirs->clauses.items[i].formula);
        add_demands(ground, formula, i, !theirs->clauses.items[i].weakened);
    }
    values_finish(&ground->joint->values);
    if (ground->ours.is_inexact || ground->theirs.is_inexact)
        ground->doubt = "a comparison in one file cannot be said in terms of the other's variables";
}

Ground ground_of(const Spec *ours, const Spec *theirs) {
    // A model's traces are shown as sequences of events, which have no room for other atoms.
    bool is_theirs_richer = !spec_is_declare(theirs) && atom_count(theirs->formulas);
    Spec *joint = spec_new_blank(is_theirs_richer || !atom_count(ours->formulas) ? theirs : ours);
    Ground ground = {joint, .ours = {.from = ours, .to = joint},
                     .theirs = {.from = theirs, .to = joint}};
    add_atoms(&ground.ours);
    add_atoms(&ground.theirs);
    ground_add_variables(&ground);
    if (!ground.doubt)
        add_clauses(&ground);
    return ground;
}

void ground_free(Ground *ground) {
    spec_delete(ground->joint);
    transplant_free(&ground->ours);
    transplant_free(&ground->theirs);
    VEC_FREE(&ground->demands);
}

void ground_hide_idle_variables(Ground *ground) {
    VEC_FOR_EACH (variable, &ground->joint->values.variables)
        if (variable->is_unknown || (variable->owner && !variable->quantities.count))
            variable->name = NULL;
}

void ground_doubt_variable(Ground *ground, const Variable *variable, const char *cause) {
    if (ground->doubt)
        return;
    Text text = {0};
    if (variable->name)
        describe_name(variable->name, &text);
    text_format(&text, "%s %s", variable->name ? "" : "an attribute", cause);
    ground->doubt = text_move_to(&text, &ground->joint->arena);
}
