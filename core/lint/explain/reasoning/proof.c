#include "core/lint/explain/reasoning/proof.h"

enum { MOST_GROUPS_TRIED = 24, LONGEST_PLAIN_PROOF = 7 };

typedef struct {
    Prover *prover;
    Proof proof;
    ClaimSet open; // Not yet given way. With the goal, they have no trace.
    Topics topics[MOST_CLAIMS];
} Search;

// Claims that might give way to one lemma.
typedef struct {
    ClaimSet premises;
    Topics shared; // With the rest.
    uint32_t rank;
} Group;

typedef Vec(Group) Groups;

// In the order in which they are tried.
static const struct {
    uint32_t premises;
    Reach reach;
    bool any_topic; // Activities exclude each other, so even those that the rest lacks may matter.
} TACTICS[] = {
    {2, REACH_ONE_CONDITION, false},  {2, REACH_TWO_CONDITIONS, false},
    {3, REACH_ONE_CONDITION, false},  {2, REACH_ONE_CONDITION, true},
    {3, REACH_TWO_CONDITIONS, false}, {2, REACH_TWO_CONDITIONS, true},
    {2, REACH_TWO_FACTS, false},      {3, REACH_TWO_FACTS, false},
    {2, REACH_TWO_FACTS, true},       {2, REACH_FORMULAS, true},
    {3, REACH_FORMULAS, true},
};

static Topics topics_in(const Search *search, ClaimSet claims) {
    Topics topics = 0;
    for (EACH_CLAIM(claim, claims))
        topics |= search->topics[claim];
    return topics;
}

static ClaimSet rest_without(const Search *search, ClaimSet premises) {
    return (search->open & ~premises) | claim_bit(GOAL_CLAIM);
}

// Best are claims about the same things, that share few with the rest, and that go on from the
// latest step.
static void add_group(const Search *search, ClaimSet premises, Groups *groups) {
    Group group = {premises, topics_in(search, premises), 0};
    group.shared &= topics_in(search, rest_without(search, premises));
    for (EACH_CLAIM(claim, premises))
        if (!(search->topics[claim] & topics_in(search, premises & ~claim_bit(claim))))
            group.rank += 8;
    group.rank += 2 * claims_count(group.shared);
    group.rank += !search->proof.inferences.count ||
                  !(premises & claim_bit(search->prover->claims.count - 1));
    VEC_PUSH(groups, group);
}

static void list_groups(const Search *search, ClaimSet chosen, ClaimSet left, uint32_t missing,
                        Groups *groups) {
    if (!missing) {
        add_group(search, chosen, groups);
        return;
    }
    for (EACH_CLAIM(claim, left))
        list_groups(search, chosen | claim_bit(claim), left & (claim_bit(claim) - 1), missing - 1,
                    groups);
}

static int compare_groups(const void *left, const void *right) {
    const Group *a = left, *b = right;
    if (a->rank != b->rank)
        return a->rank < b->rank ? -1 : 1;
    return a->premises < b->premises ? -1 : 1;
}

static void infer(Search *search, ClaimSet premises, Lemma lemma) {
    uint32_t claim = prover_add_claim(search->prover, lemma.formula);
    search->topics[claim] = claims_topics(search->prover, claim_bit(claim));
    search->open = (search->open & ~premises) | claim_bit(claim);
    VEC_PUSH(&search->proof.inferences, (Inference){premises, lemma});
}

static bool try_tactic(Search *search, size_t tactic) {
    Groups groups = {0};
    list_groups(search, 0, search->open, TACTICS[tactic].premises, &groups);
    if (groups.count)
        qsort(groups.items, groups.count, sizeof(Group), compare_groups);
    search->prover->work += 4 * (uint64_t)groups.count;
    Lemma lemma = {0};
    for (uint32_t i = 0; i < groups.count && i < MOST_GROUPS_TRIED && !lemma.formula &&
                         !prover_is_spent(search->prover);
         i++) {
        Group group = groups.items[i];
        lemma = lemma_find(search->prover, group.premises, rest_without(search, group.premises),
                           TACTICS[tactic].any_topic ? ~(Topics)0 : group.shared,
                           TACTICS[tactic].reach);
        if (lemma.formula)
            infer(search, group.premises, lemma);
    }
    VEC_FREE(&groups);
    return lemma.formula;
}

// Three claims may end a proof, so a formula in place of words would then only be in the way.
static bool take_step(Search *search) {
    uint32_t open = claims_count(search->open);
    for (size_t tactic = 0; tactic < COUNT_OF(TACTICS); tactic++)
        if (TACTICS[tactic].premises < open &&
            (open > MOST_PREMISES || TACTICS[tactic].reach != REACH_FORMULAS) &&
            try_tactic(search, tactic))
            return true;
    return false;
}

static Lemma gloss(Search *search, uint32_t member) {
    ClaimSet rest = rest_without(search, claim_bit(member));
    Lemma lemma = {0};
    for (Reach reach = 0; reach <= REACH_TWO_CONDITIONS && !lemma.formula; reach++)
        lemma = lemma_find(search->prover, claim_bit(member), rest, search->topics[member], reach);
    return lemma;
}

// A conflict ends on what its last member objects. Any other proof needs glosses only if it would
// have a single step.
static void add_glosses(Search *search, ClaimSet members) {
    bool is_conflict = search->prover->claims.items[GOAL_CLAIM] == FORMULA_TRUE;
    members &= search->open;
    if (!is_conflict && search->proof.inferences.count)
        return;
    for (EACH_CLAIM(member, members)) {
        Lemma lemma = gloss(search, member);
        if (is_conflict && members >> member == 1 && claims_count(search->open) == 2)
            search->proof.objection = lemma;
        else if (lemma.formula)
            infer(search, claim_bit(member), lemma);
    }
}

// Leaves out lemmas that the next step can do without naming. Their premises become none.
static void shorten(Proof *proof, uint32_t first_lemma) {
    uint32_t length = proof->inferences.count + 1;
    for (uint32_t i = 1; i < proof->inferences.count && length > LONGEST_PLAIN_PROOF; i++) {
        Inference *later = &proof->inferences.items[i], *earlier = later - 1;
        ClaimSet lemma = claim_bit(first_lemma + i - 1);
        ClaimSet merged = (later->premises & ~lemma) | earlier->premises;
        if (later->premises & lemma && claims_count(merged) <= MOST_PREMISES) {
            later->premises = merged;
            earlier->premises = 0;
            length--;
        }
    }
}

Proof proof_find(Prover *prover, bool glosses) {
    uint32_t first_lemma = prover->claims.count;
    ClaimSet members = claim_bit(first_lemma) - 1 - claim_bit(GOAL_CLAIM);
    Search search = {prover, .open = members};
    for (uint32_t claim = 0; claim < first_lemma; claim++)
        search.topics[claim] = claims_topics(prover, claim_bit(claim));
    while (claims_count(search.open) > 2 && take_step(&search))
        continue;
    if (claims_count(search.open) > MOST_PREMISES)
        return search.proof;
    if (glosses)
        add_glosses(&search, members);
    shorten(&search.proof, first_lemma);
    search.proof.last_premises = search.open;
    return search.proof;
}
