#include "core/oracle/conflicts/hitting_set.h"

#include "core/base/sets.h"

typedef enum { MEMBER_OPEN, MEMBER_TAKEN, MEMBER_REFUSED } Membership;

typedef struct {
    const Family *sets;
    const uint64_t *costs;
    uint8_t *memberships; // By member, as are the next two.
    uint64_t *unspent;
    uint32_t *degrees;
    IndexVec taken, best;
    uint64_t best_cost, work, work_limit;
} Search;

void family_free(Family *sets) {
    VEC_FOR_EACH (set, sets)
        VEC_FREE(set);
    VEC_FREE(sets);
}

static bool is_hit(const Search *search, const IndexVec *set) {
    VEC_FOR_EACH (member, set)
        if (search->memberships[*member] == MEMBER_TAKEN)
            return true;
    return false;
}

// Each set in turn spends what its cheapest member has left, out of all its members. UINT64_MAX if
// one cannot be hit. Also counts the sets of each member.
static uint64_t lower_bound(Search *search, const IndexVec *unhit) {
    uint64_t bound = 0;
    VEC_FOR_EACH (index, unhit)
        VEC_FOR_EACH (member, &search->sets->items[*index]) {
            search->unspent[*member] = search->costs[*member];
            search->degrees[*member] = 0;
        }
    VEC_FOR_EACH (index, unhit) {
        const IndexVec *set = &search->sets->items[*index];
        uint64_t least = UINT64_MAX;
        VEC_FOR_EACH (member, set)
            if (search->memberships[*member] == MEMBER_OPEN && search->unspent[*member] < least)
                least = search->unspent[*member];
        if (least == UINT64_MAX)
            return UINT64_MAX;
        VEC_FOR_EACH (member, set) {
            search->unspent[*member] -= search->memberships[*member] == MEMBER_OPEN ? least : 0;
            search->degrees[*member]++;
        }
        bound += least;
        search->work += set->count;
    }
    return bound;
}

static bool is_better(const Search *search, uint32_t member, uint32_t rival) {
    if (rival == NO_INDEX || search->degrees[member] != search->degrees[rival])
        return rival == NO_INDEX || search->degrees[member] > search->degrees[rival];
    return search->costs[member] < search->costs[rival];
}

// Of the set with the fewest choices left, the member that hits most.
static uint32_t next_member(const Search *search, const IndexVec *unhit) {
    uint32_t chosen = NO_INDEX, fewest = UINT32_MAX;
    VEC_FOR_EACH (index, unhit) {
        uint32_t best = NO_INDEX, choices = 0;
        VEC_FOR_EACH (member, &search->sets->items[*index]) {
            if (search->memberships[*member] != MEMBER_OPEN)
                continue;
            choices++;
            best = is_better(search, *member, best) ? *member : best;
        }
        if (choices < fewest || (choices == fewest && is_better(search, best, chosen))) {
            fewest = choices;
            chosen = best;
        }
    }
    return chosen;
}

// False if the work ran out. That never stops the first descent.
static bool branch(Search *search, const IndexVec *candidates, uint64_t cost) {
    IndexVec unhit = {0};
    VEC_FOR_EACH (index, candidates)
        if (!is_hit(search, &search->sets->items[*index]))
            VEC_PUSH(&unhit, *index);
    uint64_t bound = lower_bound(search, &unhit);
    bool is_promising = bound != UINT64_MAX && cost + bound < search->best_cost, finished = true;
    if (is_promising && !unhit.count) {
        VEC_ASSIGN(&search->best, &search->taken);
        search->best_cost = cost;
    } else if (is_promising && search->best.count && search->work > search->work_limit) {
        finished = false;
    } else if (is_promising) {
        uint32_t member = next_member(search, &unhit);
        search->memberships[member] = MEMBER_TAKEN;
        VEC_PUSH(&search->taken, member);
        finished = branch(search, &unhit, cost + search->costs[member]);
        search->taken.count--;
        search->memberships[member] = MEMBER_REFUSED;
        finished = finished && branch(search, &unhit, cost);
        search->memberships[member] = MEMBER_OPEN;
    }
    VEC_FREE(&unhit);
    return finished;
}

// The sets' numbers, in groups that share no member. Each is a problem by itself.
static Family independent_groups(const Family *sets, uint32_t universe) {
    Sets related = sets_apart(universe);
    uint32_t *places = allocate_zeroed(universe + 1, sizeof *places);
    VEC_FOR_EACH (set, sets)
        VEC_FOR_EACH (member, set)
            sets_join(&related, set->items[0], *member);
    Family groups = {0};
    for (uint32_t i = 0; i < sets->count; i++) {
        uint32_t *place = &places[sets_find(&related, sets->items[i].items[0])];
        *place = *place ? *place : groups.count + 1;
        VEC_EXTEND_TO(&groups, *place);
        VEC_PUSH(&groups.items[*place - 1], i);
    }
    VEC_FREE(&related);
    free(places);
    return groups;
}

HittingSet hitting_set_find(const Family *sets, const uint64_t *costs, uint32_t universe,
                            uint64_t work_limit) {
    Search search = {sets,
                     costs,
                     allocate_zeroed(universe + 1, 1),
                     allocate_zeroed(universe + 1, sizeof(uint64_t)),
                     allocate_zeroed(universe + 1, sizeof(uint32_t)),
                     .work_limit = work_limit};
    HittingSet result = {0};
    Family groups = independent_groups(sets, universe);
    VEC_FOR_EACH (group, &groups) {
        search.best.count = 0;
        search.best_cost = UINT64_MAX;
        bool finished = branch(&search, group, 0);
        VEC_APPEND(&result.members, search.best.items, search.best.count);
        result.cost += search.best_cost;
        result.least_cost += finished ? search.best_cost : lower_bound(&search, group);
    }
    indices_make_set(&result.members);
    family_free(&groups);
    VEC_FREE(&search.taken);
    VEC_FREE(&search.best);
    free(search.memberships);
    free(search.unspent);
    free(search.degrees);
    return result;
}
