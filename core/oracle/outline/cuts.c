// Follows the goal's automaton backwards from each state in which a trace may end: a trace that is
// in some state has a last step that was needed to get there.
#include "core/oracle/outline/cuts.h"

enum { MOST_CUTS = 16, MOST_FIRST_SLOTS = 7 };

// A set of letters has a bit for each.
static uint32_t letters_between(const Table *table, States from, uint32_t to) {
    uint32_t letters = 0;
    for (; from; from &= from - 1)
        for (uint32_t letter = 0; letter < 1u << table->atom_count; letter++)
            letters |= (uint32_t)(table->moves[__builtin_ctz(from)][letter] == to) << letter;
    return letters;
}

// The letters that keep the state, as far as they can be told by which atoms they lack.
static uint32_t harmless_letters(const Table *table, uint32_t state) {
    uint32_t staying = letters_between(table, 1u << state, state), letters = staying & 1;
    for (uint32_t i = 0; i < table->atom_count; i++) {
        uint32_t more = (letters | letters << (1u << i)) & table->letters;
        letters = more & ~staying ? letters : more;
    }
    return letters;
}

// Puts a slot in front, whose steps are all among these letters.
static Cut with_slot(const Table *table, Cut cut, bool is_gap, uint32_t letters) {
    cut.layout = (Layout){(uint16_t)(cut.layout.gaps << 1 | is_gap), cut.layout.count + 1};
    for (uint32_t i = 0; i < table->atom_count; i++) {
        bool must = !is_gap && !(letters & ~sets_with(i)), never = !(letters & sets_with(i));
        cut.fates[i] = cut.fates[i] << 1 | must | (Fates)never << NEVER;
    }
    return cut;
}

typedef struct {
    const Table *table;
    bool thorough;
    States reachable;
    Cuts *cuts;
} Cutter;

// The first gap leads from the start to one of these states.
static void finish(const Cutter *cutter, Cut cut, States states) {
    const Table *table = cutter->table;
    uint32_t sets = 0;
    for (uint32_t set = 0; set < 1u << table->atom_count; set++)
        sets |= (uint32_t)((table->reach[table->start][set] & states) != 0) << set;
    VEC_PUSH(cutter->cuts, with_slot(table, cut, true, sets));
}

// `cut` covers the rest of a trace that is now in this state.
static void go_back(const Cutter *cutter, Cut cut, uint32_t state, States visited) {
    const Table *table = cutter->table;
    if ((state == table->start && !cutter->thorough) || visited >> state & 1 ||
        cut.layout.count + 3 > MOST_FIRST_SLOTS || cutter->cuts->count > MOST_CUTS) {
        finish(cutter, cut, 1u << state);
        return;
    }
    uint32_t harmless = harmless_letters(table, state);
    if (harmless)
        cut = with_slot(table, cut, true, harmless);
    if (state == table->start)
        VEC_PUSH(cutter->cuts, cut);
    for (States left = cutter->reachable; left; left &= left - 1) {
        uint32_t before = (uint32_t)__builtin_ctz(left);
        uint32_t letters = letters_between(table, 1u << before, state);
        letters &= before == state ? ~harmless : UINT32_MAX;
        if (letters)
            go_back(cutter, with_slot(table, cut, false, letters), before, visited | 1u << state);
    }
}

bool cuts_find(const Monitor *goal, bool thorough, Cuts *cuts) {
    const Table *table = goal->table;
    Cutter cutter = {.table = table, .thorough = thorough, .cuts = cuts};
    for (uint32_t set = 0; set < 1u << table->atom_count; set++)
        cutter.reachable |= table->reach[table->start][set];
    Cut blank = {.atom_count = table->atom_count};
    memcpy(blank.atoms, goal->atoms, sizeof goal->atoms);
    cuts->count = 0;
    for (uint32_t state = 1; state < table->state_count; state += 2)
        if (cutter.reachable >> state & 1)
            go_back(&cutter, blank, state, 0);
    return cuts->count <= MOST_CUTS;
}

static Cut without_slots(Cut cut) {
    cut.layout = (Layout){0};
    memset(cut.fates, 0, sizeof cut.fates);
    return cut;
}

// Appends a slot with the fates of a slot of another cut.
static void copy_slot(Cut *cut, const Cut *from, uint32_t slot, bool is_gap) {
    for (uint32_t i = 0; i < cut->atom_count; i++)
        cut->fates[i] |= (from->fates[i] >> slot & (1 | 1u << NEVER)) << cut->layout.count;
    cut->layout.gaps |= (uint16_t)(is_gap << cut->layout.count++);
}

static void show_edges(const Cut *coarse, uint32_t slot, Cut fine, Cuts *cuts) {
    for (; slot < coarse->layout.count && !(coarse->layout.gaps >> slot & 1); slot++)
        copy_slot(&fine, coarse, slot, false);
    if (slot == coarse->layout.count) {
        VEC_PUSH(cuts, fine);
        return;
    }
    Cut longer = fine;
    for (uint32_t part = 0; part < 3; part++)
        copy_slot(&longer, coarse, slot, part == 1);
    show_edges(coarse, slot + 1, longer, cuts);
    show_edges(coarse, slot + 1, fine, cuts);
    copy_slot(&fine, coarse, slot, false);
    show_edges(coarse, slot + 1, fine, cuts);
}

void cuts_show_edges(const Cut *cut, Cuts *cuts) {
    if (cut->layout.count + 2 * __builtin_popcount(cut->layout.gaps) <= MOST_SLOTS)
        show_edges(cut, 0, without_slots(*cut), cuts);
}

static Cut split_gap(const Cut *coarse, uint32_t gap, uint32_t atom, bool last) {
    Cut fine = without_slots(*coarse);
    for (uint32_t slot = 0; slot < coarse->layout.count; slot++)
        for (uint32_t part = 0; part < (slot == gap ? 3 : 1); part++)
            copy_slot(&fine, coarse, slot, coarse->layout.gaps >> slot & 1 && part != 1);
    uint32_t step = 2u << gap, beyond = last ? ~(2 * step - 1) : step - 1;
    fine.fates[atom] |= step | (fine.layout.gaps & beyond) << NEVER;
    return fine;
}

void cuts_show_occurrence(const Cut *cut, Atom atom, bool last, Cuts *cuts) {
    if (cut->layout.count + 2 > MOST_SLOTS || cut->atom_count == CUT_ATOMS)
        return;
    Cut coarse = *cut;
    uint32_t place = 0;
    while (place < coarse.atom_count && coarse.atoms[place] != atom)
        place++;
    coarse.atom_count += place == coarse.atom_count;
    coarse.atoms[place] = atom;
    uint32_t open_gaps = coarse.layout.gaps & ~(coarse.fates[place] >> NEVER);
    for (uint32_t left = open_gaps; left; left &= left - 1)
        VEC_PUSH(cuts, split_gap(&coarse, (uint32_t)__builtin_ctz(left), place, last));
    coarse.fates[place] |= open_gaps << NEVER;
    if (open_gaps)
        VEC_PUSH(cuts, coarse);
}
