// Which variables of two files are the same.
#include "core/base/marks.h"
#include "core/model/written/comparison.h"
#include "core/oracle/compare/ground.h"

static const char *const UNLIKE = "is not the same kind of thing in both files";

static Variable *variable_at(const Spec *spec, uint32_t variable) {
    return &spec->values.variables.items[variable];
}

// A model's attribute is another file's variable `Pay.sum`, or else `sum`. NULL if it has neither.
static const char *plain_key(const Spec *spec, uint32_t attribute, const Spec *other,
                             Arena *arena) {
    for (int qualified = 1; qualified >= 0; qualified--) {
        Text name = {0};
        bool is_named = variable_write_name(spec, attribute, qualified, &name);
        const char *key = text_move_to(&name, arena);
        if (is_named && string_table_has(&other->values.variable_keys, key))
            return key;
    }
    return NULL;
}

static const char *joint_key(Ground *ground, const Transplant *side, uint32_t index) {
    bool is_ours = side == &ground->ours;
    const Spec *other = is_ours ? ground->theirs.from : ground->ours.from;
    const char *key = side->from->values.variable_keys.strings.items[index];
    const Variable *variable = variable_at(side->from, index);
    // Such an unknown value is numbered within its file.
    if (variable->is_unknown && key[1] == HIDDEN_ATOM_MARK[0])
        return arena_format(&ground->joint->arena, "%s %d", key, is_ours);
    const char *plain = variable->owner && !spec_is_declare(other)
                            ? plain_key(side->from, index, other, &ground->joint->arena)
                            : NULL;
    return plain ? plain : key;
}

// Our value for all the others stands for those that they tell apart too.
static void widen(Ground *ground, Domain *ours, Domain theirs) {
    if (domain_find_name(*ours, OTHER_VALUE) == NO_INDEX)
        return;
    uint32_t count = ours->name_count;
    const char **names =
        ARENA_ARRAY(&ground->joint->arena, const char *, count + theirs.name_count);
    memcpy((void *)names, (const void *)ours->names, count * sizeof *names);
    for (uint32_t i = 0; i < theirs.name_count; i++)
        if (domain_find_name(*ours, theirs.names[i]) == NO_INDEX)
            names[count++] = theirs.names[i];
    *ours = domain_enumerating(names, count);
}

// Conditions match a declared value in other spellings too, such as `1.0` and `1`.
static bool names_only_declared_values(Domain free, Domain declared) {
    uint32_t strangers = 0;
    for (uint32_t i = 0; i < free.name_count; i++)
        strangers += domain_find_name(declared, free.names[i]) == NO_INDEX;
    return strangers <= 2; // The missing value, and the others.
}

static bool are_alike(const Variable *a, const Variable *b) {
    if (!a->domain.names != !b->domain.names)
        return false;
    if (!a->owner || !b->owner || !a->presence == !b->presence)
        return true;
    return a->domain.names && (a->presence ? names_only_declared_values(a->domain, b->domain)
                                           : names_only_declared_values(b->domain, a->domain));
}

// Returns our variable by the joint one. One plain variable may stand for several attributes.
static IndexVec add_ours(Ground *ground) {
    const Spec *ours = ground->ours.from;
    IndexVec owns = {0};
    for (uint32_t i = 0; i < ours->values.variables.count; i++) {
        Domain domain = variable_at(ours, i)->domain;
        uint32_t joint =
            transplant_variable(&ground->ours, i, joint_key(ground, &ground->ours, i), domain);
        Domain first = variable_at(ground->joint, joint)->domain;
        if (joint == owns.count)
            VEC_PUSH(&owns, i);
        else if (!domain_plainly_covers(first, domain) || !domain_plainly_covers(domain, first))
            ground_doubt_variable(ground, variable_at(ours, i), UNLIKE);
    }
    return owns;
}

static void unite(Ground *ground, const Variable *ours, const Variable *theirs, Variable *joint) {
    if (!are_alike(ours, theirs))
        ground_doubt_variable(ground, theirs, UNLIKE);
    else
        widen(ground, &joint->domain, theirs->domain);
    if (ours->owner && !theirs->owner) {
        joint->name = arena_keep(&ground->joint->arena, theirs->name);
        joint->owner = NO_FORMULA;
        joint->presence = 0;
    }
}

static uint32_t joint_of(const Transplant *side, uint32_t variable) {
    return int_map_get(&side->variables, variable) - 1;
}

static const char *subject_of(const Spec *spec, const Variable *variable, Arena *arena) {
    Atom owner = formula_node(spec->formulas, variable->owner).atom;
    return arena_format(arena, "%s\n%s", atom_name(spec->formulas, owner), variable->name);
}

// A variable without a match is as its file declares it, unless the other file speaks of the same
// thing in another way: as an atom, as a name instead of a number, or as never missing.
static void doubt_near_matches(Ground *ground, const Transplant *side, const Spec *other,
                               const Marks *shared) {
    Arena *arena = &ground->joint->arena;
    StringTable subjects = {0};
    VEC_FOR_EACH (variable, &other->values.variables)
        if (variable->owner && variable->name) {
            const char *subject = subject_of(other, variable, arena);
            string_table_add(&subjects, subject);
        }
    for (uint32_t i = 0; i < side->from->values.variables.count; i++) {
        const Variable *variable = variable_at(side->from, i);
        bool is_near;
        if (marks_contain(shared, joint_of(side, i)))
            is_near = variable->presence &&
                      !marks_contain(shared, joint_of(side, variable->presence - 1));
        else if (!variable->name || variable->is_unknown)
            is_near = false;
        else if (variable->owner && spec_is_declare(other))
            is_near = string_table_has(&subjects, subject_of(side->from, variable, arena));
        else
            is_near = string_table_has(&other->formulas->atoms, variable->name) &&
                      !string_table_has(&side->from->formulas->atoms, variable->name);
        if (is_near)
            ground_doubt_variable(ground, variable, UNLIKE);
    }
    string_table_free(&subjects);
}

void ground_add_variables(Ground *ground) {
    const Spec *ours = ground->ours.from, *theirs = ground->theirs.from;
    IndexVec owns = add_ours(ground);
    Marks shared = {0};
    for (uint32_t i = 0; i < theirs->values.variables.count; i++) {
        const Variable *variable = variable_at(theirs, i);
        uint32_t joint = transplant_variable(
            &ground->theirs, i, joint_key(ground, &ground->theirs, i), variable->domain);
        if (joint >= owns.count)
            continue;
        marks_add(&shared, joint);
        unite(ground, variable_at(ours, owns.items[joint]), variable,
              variable_at(ground->joint, joint));
    }
    doubt_near_matches(ground, &ground->ours, theirs, &shared);
    doubt_near_matches(ground, &ground->theirs, ours, &shared);
    for (uint32_t i = 0; i < theirs->values.variables.count && !ground->doubt; i++) {
        uint32_t joint = joint_of(&ground->theirs, i);
        if (joint < owns.count)
            ground_demand_domain(ground, owns.items[joint], i, joint);
    }
    VEC_FREE(&owns);
    marks_free(&shared);
}
