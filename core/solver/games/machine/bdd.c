#include "core/solver/games/machine/bdd.h"

#include "core/base/hash_index.h"
#include "core/base/limits.h"

enum {
    BYTES_PER_NODE = 32, // With its share of the tables.
    MOST_NODES = LIMIT_SOLVER_BYTES / BYTES_PER_NODE,
    MOST_VARIABLES = 60000, // Operations recurse once for each.
    FIRST_TABLE_SIZE = 256,
    MOST_MEMOS = 1 << 20,
    STEPS_PER_BUDGET_CHECK = 1 << 14,
};

// In place of a third operand.
static const Bdd EXISTS = UINT32_MAX, RESTRICT = UINT32_MAX - 1;

typedef struct {
    uint32_t variable;
    Bdd high, low;    // `high` is never negated.
    uint32_t chained; // The next node in its bucket, or 0.
} Node;

typedef struct {
    uint64_t rank;
    BddRole role;
    Bdd self, next, value;
} BddVariable;

typedef struct {
    Bdd first, second, third, result;
} Memo;

struct Bdds {
    Vec(Node) nodes;            // The first is the constant,
    Vec(BddVariable) variables; // and has a variable of its own, below all others.
    IndexVec buckets;
    Vec(Memo) memos;
    BddVec befores;       // By node: the result of bdd_before, plus one.
    uint32_t assignments; // Calls of bdd_assign, each of which outdates earlier restrictions.
    int64_t *allowance;
    const Budget *budget;
    bool spent;
};

static uint32_t hash_triple(uint32_t first, uint32_t second, uint32_t third) {
    return hash_combine(first * 0x9E3779B1U + second, third);
}

static uint32_t *bucket_of(Bdds *bdds, Node node) {
    uint32_t hash = hash_triple(node.variable, node.high, node.low);
    return &bdds->buckets.items[hash & (bdds->buckets.count - 1)];
}

static void resize_tables(Bdds *bdds, uint32_t size) {
    bdds->buckets.count = 0;
    VEC_EXTEND_TO(&bdds->buckets, size);
    if (size <= MOST_MEMOS)
        VEC_EXTEND_TO(&bdds->memos, size);
    for (uint32_t index = 1; index < bdds->nodes.count; index++) {
        uint32_t *bucket = bucket_of(bdds, bdds->nodes.items[index]);
        bdds->nodes.items[index].chained = *bucket;
        *bucket = index;
    }
}

Bdds *bdds_new(const Budget *budget, int64_t *allowance) {
    Bdds *bdds = allocate_zeroed(1, sizeof *bdds);
    bdds->budget = budget;
    bdds->allowance = allowance;
    bdds->spent = *allowance <= 0 || budget_exhausted(budget);
    VEC_PUSH(&bdds->nodes, (Node){0});
    VEC_PUSH(&bdds->variables, (BddVariable){.rank = UINT64_MAX});
    resize_tables(bdds, FIRST_TABLE_SIZE);
    return bdds;
}

void bdds_delete(Bdds *bdds) {
    VEC_FREE(&bdds->nodes);
    VEC_FREE(&bdds->variables);
    VEC_FREE(&bdds->buckets);
    VEC_FREE(&bdds->memos);
    VEC_FREE(&bdds->befores);
    free(bdds);
}

bool bdds_spent(const Bdds *bdds) {
    return bdds->spent;
}

void bdds_give_up(Bdds *bdds) {
    bdds->spent = true;
}

static bool may_go_on(Bdds *bdds) {
    bdds->spent |= --*bdds->allowance <= 0;
    if (*bdds->allowance % STEPS_PER_BUDGET_CHECK == 0)
        bdds->spent |= bdds->nodes.count > MOST_NODES - 2 * STEPS_PER_BUDGET_CHECK ||
                       budget_exhausted(bdds->budget);
    return !bdds->spent;
}

static Bdd make(Bdds *bdds, uint32_t variable, Bdd high, Bdd low) {
    if (high == low)
        return high;
    Bdd negated = high & 1;
    Node node = {variable, high ^ negated, low ^ negated, 0};
    uint32_t *bucket = bucket_of(bdds, node);
    for (uint32_t index = *bucket; index; index = bdds->nodes.items[index].chained) {
        const Node *known = &bdds->nodes.items[index];
        if (known->variable == variable && known->high == node.high && known->low == node.low)
            return 2 * index + negated;
    }
    node.chained = *bucket;
    *bucket = bdds->nodes.count;
    VEC_PUSH(&bdds->nodes, node);
    if (bdds->nodes.count > bdds->buckets.count)
        resize_tables(bdds, 2 * bdds->buckets.count);
    return 2 * (bdds->nodes.count - 1) + negated;
}

Bdd bdd_variable(Bdds *bdds, BddRole role, uint32_t rank_major, uint32_t rank_minor) {
    enum { INDEX_BITS = 20, MINOR_BITS = 22 };
    uint32_t index = bdds->variables.count;
    bdds->spent |= index > MOST_VARIABLES;
    uint64_t rank = ((uint64_t)rank_major << MINOR_BITS | rank_minor) << INDEX_BITS | index;
    Bdd self = make(bdds, index, BDD_TRUE, BDD_FALSE);
    VEC_PUSH(&bdds->variables, (BddVariable){rank, role, self, self, self});
    return self;
}

static uint32_t top_of(const Bdds *bdds, Bdd bdd) {
    return bdds->nodes.items[bdd / 2].variable;
}

static uint32_t upper(const Bdds *bdds, uint32_t left, uint32_t right) {
    return bdds->variables.items[left].rank < bdds->variables.items[right].rank ? left : right;
}

static Bdd cofactor(const Bdds *bdds, Bdd bdd, uint32_t variable, bool value) {
    const Node *node = &bdds->nodes.items[bdd / 2];
    return node->variable == variable ? (value ? node->high : node->low) ^ (bdd & 1) : bdd;
}

BddBranch bdd_branch(const Bdds *bdds, Bdd bdd) {
    Node node = bdds->nodes.items[bdd / 2];
    return (BddBranch){bdds->variables.items[node.variable].self, node.high ^ (bdd & 1),
                       node.low ^ (bdd & 1)};
}

static Memo *memo_slot(Bdds *bdds, Memo key) {
    uint32_t hash = hash_triple(key.first, key.second, key.third);
    return &bdds->memos.items[hash & (bdds->memos.count - 1)];
}

static bool recall(Bdds *bdds, Memo *key) {
    const Memo *memo = memo_slot(bdds, *key);
    key->result = memo->result;
    return memo->first == key->first && memo->second == key->second && memo->third == key->third;
}

static Bdd remember(Bdds *bdds, Memo key, Bdd result) {
    key.result = result;
    *memo_slot(bdds, key) = key;
    return result;
}

static Bdd split(Bdds *bdds, Bdd f, Bdd g, Bdd h) {
    Memo key = {f, g, h, 0};
    if (recall(bdds, &key) || !may_go_on(bdds))
        return key.result;
    uint32_t top = upper(bdds, top_of(bdds, f), upper(bdds, top_of(bdds, g), top_of(bdds, h)));
    Bdd high = bdd_ite(bdds, cofactor(bdds, f, top, true), cofactor(bdds, g, top, true),
                       cofactor(bdds, h, top, true));
    Bdd low = bdd_ite(bdds, cofactor(bdds, f, top, false), cofactor(bdds, g, top, false),
                      cofactor(bdds, h, top, false));
    return remember(bdds, key, make(bdds, top, high, low));
}

Bdd bdd_ite(Bdds *bdds, Bdd condition, Bdd then, Bdd otherwise) {
    if (condition <= BDD_FALSE)
        return condition == BDD_TRUE ? then : otherwise;
    then = then / 2 == condition / 2 ? then ^ condition : then;
    otherwise = otherwise / 2 == condition / 2 ? bdd_not(otherwise ^ condition) : otherwise;
    if (then == otherwise)
        return then;
    if (then <= BDD_FALSE && otherwise <= BDD_FALSE)
        return condition ^ then;
    Bdd g = condition & 1 ? otherwise : then, h = condition & 1 ? then : otherwise, negated = g & 1;
    return split(bdds, condition & ~1U, g ^ negated, h ^ negated) ^ negated;
}

Bdd bdd_exists(Bdds *bdds, unsigned roles, Bdd bdd) {
    Memo key = {bdd, roles, EXISTS, bdd};
    if (bdd <= BDD_FALSE || recall(bdds, &key) || !may_go_on(bdds))
        return key.result;
    uint32_t top = top_of(bdds, bdd);
    bool bound = bdds->variables.items[top].role & roles;
    Bdd low = bdd_exists(bdds, roles, cofactor(bdds, bdd, top, false));
    if (bound && low == BDD_TRUE)
        return remember(bdds, key, BDD_TRUE);
    Bdd high = bdd_exists(bdds, roles, cofactor(bdds, bdd, top, true));
    return remember(bdds, key, bound ? bdd_or(bdds, high, low) : make(bdds, top, high, low));
}

Bdd bdd_all(Bdds *bdds, BddVec *parts) {
    for (uint32_t gap = 1; gap < parts->count; gap *= 2)
        for (uint32_t i = 0; i + gap < parts->count; i += 2 * gap)
            parts->items[i] = bdd_and(bdds, parts->items[i], parts->items[i + gap]);
    Bdd all = parts->count ? parts->items[0] : BDD_TRUE;
    VEC_FREE(parts);
    return all;
}

void bdd_set_next(Bdds *bdds, Bdd latch, Bdd next) {
    bdds->variables.items[top_of(bdds, latch)].next = next;
}

// Results are kept for good, so that a set that grows by a node costs a node, not its whole size.
Bdd bdd_before(Bdds *bdds, Bdd states) {
    uint32_t index = states / 2;
    if (index == 0 || !may_go_on(bdds))
        return states;
    VEC_EXTEND_TO(&bdds->befores, index + 1);
    if (!bdds->befores.items[index]) {
        Node node = bdds->nodes.items[index];
        Bdd high = bdd_before(bdds, node.high), low = bdd_before(bdds, node.low);
        Bdd before = bdd_ite(bdds, bdds->variables.items[node.variable].next, high, low);
        bdds->befores.items[index] = before + 1;
    }
    return (bdds->befores.items[index] - 1) ^ (states & 1);
}

void bdd_assign(Bdds *bdds, Bdd variable, Bdd value) {
    bdds->variables.items[top_of(bdds, variable)].value = value;
    bdds->spent |= ++bdds->assignments == 0;
}

Bdd bdd_restrict(Bdds *bdds, Bdd bdd) {
    uint32_t top = top_of(bdds, bdd);
    for (; top && bdds->variables.items[top].value <= BDD_FALSE; top = top_of(bdds, bdd))
        bdd = cofactor(bdds, bdd, top, bdds->variables.items[top].value == BDD_TRUE);
    Memo key = {bdd, bdds->assignments, RESTRICT, bdd};
    if (!top || recall(bdds, &key) || !may_go_on(bdds))
        return key.result;
    Bdd high = bdd_restrict(bdds, cofactor(bdds, bdd, top, true));
    Bdd low = bdd_restrict(bdds, cofactor(bdds, bdd, top, false));
    return remember(bdds, key, make(bdds, top, high, low));
}
