#include "core/oracle/compare/compare.h"

#include "core/oracle/compare/excerpt.h"
#include "core/oracle/compare/inquiry.h"

enum { FIRST_WORK_LIMIT = 1000000, GROWTH = 4 };

static bool is_same_file(const Spec *a, const Spec *b) {
    return a->format == b->format && a->options.next == b->options.next &&
           a->dialect == b->dialect && a->alphabet.closed == b->alphabet.closed &&
           a->options.read_at == b->options.read_at &&
           source_length(a->source) == source_length(b->source) &&
           memcmp(source_text(a->source), source_text(b->source), source_length(a->source)) == 0;
}

static bool takes_an_input_away(const Spec *from, const Spec *to) {
    StringTable inputs = {0};
    VEC_FOR_EACH (symbol, &from->symbols)
        if (symbol->is_input)
            string_table_add(&inputs, symbol->name);
    bool found = false;
    VEC_FOR_EACH (symbol, &to->symbols)
        found |= (symbol->kind == SYMBOL_ATOM || symbol->kind == SYMBOL_VARIABLE) &&
                 !symbol->is_input && string_table_has(&inputs, symbol->name);
    string_table_free(&inputs);
    return found;
}

// The two directions take turns with more and more work, so a hard question hides no easy one.
static Difference compare_wholes(const Spec *const specs[SIDE_COUNT], const Budget *budget) {
    Difference difference = {0};
    Inquiry *inquiries[SIDE_COUNT] = {inquiry_new(specs, SIDE_OLD), inquiry_new(specs, SIDE_NEW)};
    for (uint64_t work = FIRST_WORK_LIMIT;
         (inquiry_is_open(inquiries[SIDE_OLD]) || inquiry_is_open(inquiries[SIDE_NEW])) &&
         !budget_exhausted(budget) && work < UINT64_MAX / GROWTH;
         work *= GROWTH)
        for (Side side = 0; side < SIDE_COUNT; side++)
            inquiry_advance(inquiries[side], work, budget);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        difference.roles_differ |= inquiry_changes_assumptions(inquiries[side]);
        difference.only[side] = inquiry_finish(inquiries[side]);
    }
    return difference;
}

static void surplus_free(Surplus *surplus) {
    trace_delete(surplus->trace);
    spec_delete(surplus->joint);
    VEC_FREE(&surplus->broken);
    VEC_FREE(&surplus->concerned);
    VEC_FREE(&surplus->broken_declarations);
    arena_free(&surplus->arena);
}

// A trace in any part settles the question, and a doubt in any part keeps it open.
static void merge_part(Surplus *whole, Surplus *part, Excerpt excerpts[SIDE_COUNT], Side side) {
    bool is_contradictory = whole->is_contradictory || part->is_contradictory;
    if (!whole->trace && (part->trace || (part->doubt.reason && !whole->doubt.reason))) {
        Surplus replaced = *whole;
        *whole = *part;
        *part = replaced;
        indices_select(&whole->broken, &excerpts[other_side(side)].clauses);
        if (whole->doubt.reason && whole->doubt.clause != NO_INDEX)
            whole->doubt.clause = excerpts[whole->doubt.side].clauses.items[whole->doubt.clause];
        whole->part = excerpts[side].name;
    }
    whole->is_contradictory = is_contradictory;
    surplus_free(part);
}

static void compare_part(const Spec *const specs[SIDE_COUNT], const char *name,
                         Difference *difference, const Budget *budget) {
    Excerpt excerpts[SIDE_COUNT] = {excerpt_of(specs[SIDE_OLD], name),
                                    excerpt_of(specs[SIDE_NEW], name)};
    const Spec *parts[SIDE_COUNT] = {excerpts[SIDE_OLD].spec, excerpts[SIDE_NEW].spec};
    Difference found = compare_wholes(parts, budget);
    difference->roles_differ |= found.roles_differ;
    for (Side side = 0; side < SIDE_COUNT; side++)
        merge_part(&difference->only[side], &found.only[side], excerpts, side);
    for (Side side = 0; side < SIDE_COUNT; side++)
        excerpt_free(&excerpts[side]);
}

static void compare_parts(const Spec *const specs[SIDE_COUNT], Difference *difference,
                          const Budget *budget) {
    for (Side side = 0; side < SIDE_COUNT; side++)
        if (!specs[side]->parts.count && specs[side]->clauses.count) {
            difference_doubt(difference, "one file holds a specification for each of several "
                                         "components, and the other a single one");
            return;
        }
    StringTable done = {0};
    for (Side side = 0; side < SIDE_COUNT; side++)
        VEC_FOR_EACH (name, &specs[side]->parts) {
            uint32_t known = done.strings.count;
            if (string_table_add(&done, *name) == known)
                compare_part(specs, *name, difference, budget);
        }
    string_table_free(&done);
}

Difference specs_compare(const Spec *const specs[SIDE_COUNT], const Budget *budget) {
    const Spec *old = specs[SIDE_OLD], *new = specs[SIDE_NEW];
    Difference difference = {.only = {{.answer = ANSWER_UNSAT}, {.answer = ANSWER_UNSAT}}};
    if (old->interrupted || new->interrupted)
        difference_doubt(&difference, OUT_OF_TIME);
    else if (is_same_file(old, new))
        return difference;
    else if (old->parts.count > 1 || new->parts.count > 1)
        compare_parts(specs, &difference, budget);
    else
        difference = compare_wholes(specs, budget);
    difference.roles_differ |= takes_an_input_away(old, new) || takes_an_input_away(new, old);
    return difference;
}

void difference_doubt(Difference *difference, const char *reason) {
    for (Side side = 0; side < SIDE_COUNT; side++)
        if (difference->only[side].answer == ANSWER_UNSAT) {
            difference->only[side].answer = ANSWER_UNKNOWN;
            difference->only[side].doubt = (Doubt){reason, NO_INDEX, side};
        }
}

void difference_free(Difference *difference) {
    for (Side side = 0; side < SIDE_COUNT; side++)
        surplus_free(&difference->only[side]);
}

Shift difference_shift(const Difference *difference) {
    Answer old = difference->only[SIDE_OLD].answer, new = difference->only[SIDE_NEW].answer;
    if (old == ANSWER_UNKNOWN || new == ANSWER_UNKNOWN)
        return SHIFT_UNKNOWN;
    if (old == ANSWER_SAT)
        return new == ANSWER_SAT ? SHIFT_INCOMPARABLE : SHIFT_STRONGER;
    return new == ANSWER_SAT ? SHIFT_WEAKER : SHIFT_EQUIVALENT;
}

const char *shift_name(Shift shift) {
    static const char *const NAMES[] = {"unknown", "equivalent", "stronger", "weaker",
                                        "incomparable"};
    return NAMES[shift];
}
