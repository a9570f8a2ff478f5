#include "core/lint/explain/reasoning/proof.h"

#include "core/base/order.h"
#include "core/base/sort.h"

enum {
    MOST_GROUPS_TRIED = 24,
    LONGEST_PLAIN_PROOF = 7,
    LARGEST_GLOSSED_CORE = 3,
    LARGEST_CORE_WITH_GLOSSES = 5
};

typedef struct {
    Prover *prover;
    Proof proof;
    ClaimSet open; // Not yet given way. With the goal, they have no trace.
    Topics topics[MOST_CLAIMS];
    bool glosses;
    uint32_t first_lemma;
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
// latest step, unless that was only a gloss.
static void add_group(const Search *search, ClaimSet premises, Groups *groups) {
    Group group = {premises, topics_in(search, premises), 0};
    group.shared &= topics_in(search, rest_without(search, premises));
    for (EACH_CLAIM(claim, premises))
        if (!(search->topics[claim] & topics_in(search, premises & ~claim_bit(claim))))
            group.rank += 8;
    group.rank += 2 * claims_count(group.shared);
    group.rank += !search->proof.inferences.count ||
                  claims_count(VEC_LAST(&search->proof.inferences).premises) == 1 ||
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
    return ORDER_OF(a->premises, b->premises);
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
    VEC_SORT(&groups, compare_groups);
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

// Three claims may end a proof, so a lemma that is harder to read than they are would be in the
// way.
static bool take_step(Search *search) {
    uint32_t open = claims_count(search->open);
    Reach plain = search->glosses ? REACH_TWO_CONDITIONS : REACH_TWO_FACTS;
    for (size_t tactic = 0; tactic < COUNT_OF(TACTICS); tactic++)
        if (TACTICS[tactic].premises < open &&
            (open > MOST_PREMISES || TACTICS[tactic].reach <= plain) && try_tactic(search, tactic))
            return true;
    return false;
}

// What the member says, or else as much of it as matters.
static Lemma gloss(Search *search, uint32_t member) {
    Prover *prover = search->prover;
    ClaimSet rest = rest_without(search, claim_bit(member));
    Lemma lemma = lemma_spelling(prover, member, prover->claims.items[member]);
    for (Reach reach = REACH_TWO_CONDITIONS; reach <= REACH_TWO_FACTS && !lemma.formula; reach++)
        lemma = lemma_find(prover, claim_bit(member), rest, search->topics[member], reach);
    return lemma.joint == OP_OR ? (Lemma){0} : lemma;
}

// A short proof has room to put each member in words. A longer one does so only for those with
// numbers, on which it will turn.
static void add_glosses(Search *search) {
    ClaimSet members = search->open;
    uint32_t count = claims_count(members);
    for (EACH_CLAIM(member, count <= LARGEST_CORE_WITH_GLOSSES ? members : 0)) {
        if (count > LARGEST_GLOSSED_CORE && !claim_has_numbers(search->prover, member))
            continue;
        Lemma lemma = gloss(search, member);
        if (lemma.formula)
            infer(search, claim_bit(member), lemma);
    }
}

// Does the sum for the reader: 3 steps and then 5 are 8, where the goal speaks of 10. A lemma that
// says no more than the conclusion would only repeat it.
static void sum_up(Search *search) {
    Prover *prover = search->prover;
    FormulaStore *store = prover->excerpt->formulas;
    for (EACH_CLAIM(claim, search->open))
        if (!claim_has_numbers(prover, claim))
            return;
    Lemma lemma = lemma_find(prover, search->open, claim_bit(GOAL_CLAIM),
                             search->topics[GOAL_CLAIM], REACH_TWO_CONDITIONS);
    if (!lemma.formula)
        return;
    Formula either = formula_binary(store, OP_OR, lemma.formula, prover->claims.items[GOAL_CLAIM]);
    if (prover_ask(prover, 0, formula_unary(store, OP_NOT, either)) == ANSWER_SAT)
        infer(search, search->open, lemma);
}

static Inference *inference_of(const Search *search, uint32_t claim) {
    return claim < search->first_lemma
               ? NULL
               : &search->proof.inferences.items[claim - search->first_lemma];
}

// A conflict between two claims ends on what the later member among them objects.
static void find_objection(Search *search) {
    uint32_t objector = GOAL_CLAIM, stand_in = GOAL_CLAIM;
    for (EACH_CLAIM(claim, search->open)) {
        const Inference *inference = inference_of(search, claim);
        bool is_gloss = inference && claims_count(inference->premises) == 1;
        uint32_t member = is_gloss ? first_claim(inference->premises) : claim;
        if (member < search->first_lemma && member > objector &&
            (!is_gloss || (search->open & ~claim_bit(claim)) >> search->first_lemma)) {
            objector = member;
            stand_in = claim;
        }
    }
    if (objector == GOAL_CLAIM)
        return;
    search->proof.objection =
        stand_in == objector ? gloss(search, objector) : inference_of(search, stand_in)->lemma;
    search->open = (search->open & ~claim_bit(stand_in)) | claim_bit(objector);
}

// Whether half of it only repeats a premise.
static bool is_padded(const Search *search, const Inference *inference) {
    FormulaStore *store = search->prover->excerpt->formulas;
    for (EACH_CLAIM(claim, inference->lemma.joint == OP_AND ? inference->premises : 0))
        for (uint32_t half = 0; half < 2 && claim >= search->first_lemma; half++)
            if (formula_operand(store, inference->lemma.formula, half) ==
                search->prover->claims.items[claim])
                return true;
    return false;
}

// Has the step that uses the lemma cite its premises instead, if it has room for them.
static bool bypass(Search *search, uint32_t lemma) {
    ClaimSet *user = &search->open;
    VEC_FOR_EACH (inference, &search->proof.inferences)
        user = inference->premises & claim_bit(lemma) ? &inference->premises : user;
    Inference *bypassed = inference_of(search, lemma);
    ClaimSet merged = (*user & ~claim_bit(lemma)) | bypassed->premises;
    if (!(*user & claim_bit(lemma)) || claims_count(merged) > MOST_PREMISES)
        return false;
    *user = merged;
    bypassed->premises = 0;
    return true;
}

// Leaves out steps that add nothing, and others while there are too many. Glosses stay.
static void shorten(Search *search) {
    uint32_t count = search->proof.inferences.count, length = count + 1;
    for (uint32_t i = 0; i < count; i++) {
        const Inference *inference = &search->proof.inferences.items[i];
        bool is_wanted = length <= LONGEST_PLAIN_PROOF || claims_count(inference->premises) == 1 ||
                         i + 1 == count;
        if (!is_wanted || is_padded(search, inference))
            length -= bypass(search, search->first_lemma + i);
    }
}

Proof proof_find(Prover *prover, bool glosses) {
    Search search = {prover, .glosses = glosses, .first_lemma = prover->claims.count};
    search.open = claim_bit(search.first_lemma) - 1 - claim_bit(GOAL_CLAIM);
    for (uint32_t claim = 0; claim < search.first_lemma; claim++)
        search.topics[claim] = claims_topics(prover, claim_bit(claim));
    if (glosses)
        add_glosses(&search);
    while (claims_count(search.open) > 2 && take_step(&search))
        continue;
    if (claims_count(search.open) > MOST_PREMISES)
        return search.proof;
    bool is_conflict = prover->claims.items[GOAL_CLAIM] == FORMULA_TRUE;
    if (glosses && !is_conflict && claims_count(search.open) == 2)
        sum_up(&search);
    shorten(&search);
    if (glosses && is_conflict && claims_count(search.open) == 2)
        find_objection(&search);
    search.proof.last_premises = search.open;
    return search.proof;
}
