#include "core/solver/automata/walk.h"

#include "core/base/limits.h"
#include "core/solver/automata/outlook.h"

enum {
    MOST_BYTES = LIMIT_SOLVER_BYTES / 32,
    BYTES_PER_NODE = 32, // Besides its states.
    BRANCHES_PER_BUDGET_CHECK = 16,
    FACTORS_PER_WORK = 4,
};

void walk_free(Walk *walk) {
    VEC_FREE(&walk->states);
    hash_index_free(&walk->seen);
    VEC_FREE(&walk->branches);
    VEC_FREE(&walk->word);
    VEC_FREE(&walk->fates);
    VEC_FREE(&walk->moves);
}

static uint8_t *states_of(const Walk *walk, uint32_t node) {
    return walk->states.items + (size_t)node * walk->product->factors.count;
}

void walk_start(Walk *walk, const Product *product, uint32_t shuffle) {
    walk->product = product;
    walk->shuffle = shuffle;
    walk->nodes = walk->branches.count = walk->word.count = 0;
    hash_index_free(&walk->seen);
    VEC_EXTEND_TO(&walk->fates, letters_atom_count(&product->letters) + 1);
    VEC_EXTEND_TO(&walk->moves, product->factors.count + 1);
    VEC_PUSH(&walk->branches, (Branch){.node = NO_INDEX});
}

// Makes a node of the states that the branch leads to. False if there is one already.
static bool follow(Walk *walk, Branch branch) {
    const Product *product = walk->product;
    uint32_t width = product->factors.count;
    VEC_RESERVE(&walk->states, ((size_t)walk->nodes + 1) * width);
    uint8_t *states = states_of(walk, walk->nodes);
    if (branch.node == NO_INDEX) {
        for (uint32_t i = 0; i < width; i++)
            states[i] = product->factors.items[i].automaton->start;
    } else {
        product_move(product, states_of(walk, branch.node), branch.letter, states);
        for (uint32_t i = 0; i < width; i++)
            states[i] /= 2;
        walk->word.count = branch.depth;
        VEC_PUSH(&walk->word, branch.letter);
    }
    uint32_t hash = hash_bytes((const char *)states, width);
    HashProbe probe = hash_index_probe(&walk->seen, hash);
    for (uint32_t known; hash_index_next(&walk->seen, &probe, &known);)
        if (memcmp(states_of(walk, known), states, width) == 0)
            return false;
    hash_index_add(&walk->seen, hash, walk->nodes++);
    return true;
}

// What a letter does, summed over the factors.
typedef struct {
    int32_t rejecting; // Cannot end with it.
    int32_t hopeless;  // Cannot go on after it.
    int32_t changed, nearer, farther;
} Tally;

static void count_move(Tally *tally, const Factor *factor, uint8_t state, Move move, int32_t sign) {
    const uint8_t *distances = factor->automaton->distances.items;
    tally->rejecting += move % 2 ? 0 : sign;
    if (move / 2 == state)
        return;
    tally->changed += sign;
    tally->hopeless += move / 2 == HOPELESS_STATE ? sign : 0;
    tally->nearer += distances[move / 2] < distances[state] ? sign : 0;
    tally->farther += distances[move / 2] > distances[state] ? sign : 0;
}

// Corrects the tally of a step without an activity, whose moves are in `walk->moves`. Only the
// factors that name the activity can differ. Once it has occurred, it is no longer owed.
static Tally tally_activity(Walk *walk, const uint8_t *states, uint32_t bits, uint32_t activity,
                            Tally tally) {
    const Product *product = walk->product;
    const uint8_t *own = product->free_letters.items + (size_t)bits * product->factors.count;
    uint8_t *fate = &walk->fates.items[product->letters.free.count + activity - 1], before = *fate;
    *fate = FATE_OPEN;
    VEC_FOR_EACH (mention, &product->mentions.items[activity]) {
        uint32_t i = mention->factor;
        const Factor *factor = &product->factors.items[i];
        Move move = automaton_move(factor->automaton, states[i], own[i] | mention->letter);
        count_move(&tally, factor, states[i], walk->moves.items[i], -1);
        count_move(&tally, factor, states[i], move, 1);
        tally.hopeless += !bits && !outlook_futures(factor, move / 2, walk->fates.items);
    }
    *fate = before;
    return tally;
}

// What is owed comes first, then what brings some factor nearer to acceptance. Odd shuffles leave
// more to chance, for when that order keeps leading astray.
static int32_t promise_of(const Walk *walk, uint32_t letter, bool owed, Tally tally) {
    enum { CHANCES = 256 };
    bool by_chance = walk->shuffle % 2;
    bool nearer = tally.nearer || (owed && by_chance), harmless = !tally.farther && !by_chance;
    int32_t rank = 4 * owed + 2 * nearer + harmless;
    return rank * CHANCES + (int32_t)(hash_combine(walk->shuffle, letter) % CHANCES);
}

// Keeps the branches from `first` on sorted, with the most promising on top.
static void add_branch(Walk *walk, uint32_t first, uint32_t letter, int32_t promise) {
    Branch branch = {walk->nodes - 1, letter, walk->word.count, promise};
    uint32_t place = walk->branches.count;
    VEC_PUSH(&walk->branches, branch);
    for (; place > first && walk->branches.items[place - 1].promise > promise; place--)
        walk->branches.items[place] = walk->branches.items[place - 1];
    walk->branches.items[place] = branch;
}

// Weighs the letters in which the free atoms are `bits`. True if one ends the word.
static bool try_letters(Walk *walk, uint32_t bits, uint32_t first_branch) {
    const Product *product = walk->product;
    const uint8_t *states = states_of(walk, walk->nodes - 1);
    uint32_t free_count = product->letters.free.count;
    Tally idle = {0};
    product_move(product, states, bits, walk->moves.items);
    for (uint32_t i = 0; i < product->factors.count; i++)
        count_move(&idle, &product->factors.items[i], states[i], walk->moves.items[i], 1);
    for (uint32_t activity = product->needs_activity; activity <= product->letters.activities.count;
         activity++) {
        Fate fate = activity ? walk->fates.items[free_count + activity - 1] : FATE_OPEN;
        if (fate == FATE_NEVER_OCCURS)
            continue;
        uint32_t letter = activity << free_count | bits;
        Tally tally = activity ? tally_activity(walk, states, bits, activity, idle) : idle;
        if (!tally.rejecting) {
            VEC_PUSH(&walk->word, letter);
            return true;
        }
        if (tally.changed && !tally.hopeless)
            add_branch(walk, first_branch, letter,
                       promise_of(walk, letter, fate == FATE_MUST_OCCUR, tally));
    }
    return false;
}

// Adds the newest node's branches. True if the word can end there instead.
static bool expand(Walk *walk, Effort *effort) {
    const Product *product = walk->product;
    uint32_t work = 2 + product->factors.count / FACTORS_PER_WORK, first = walk->branches.count;
    effort->stats->states++;
    effort->work += work;
    if (!outlook_infer(product, states_of(walk, walk->nodes - 1), walk->fates.items))
        return false;
    for (uint32_t bits = 0; bits < 1u << product->letters.free.count; bits++) {
        effort->work += work;
        if (try_letters(walk, bits, first))
            return true;
    }
    return false;
}

Answer walk_on(Walk *walk, uint32_t most_nodes, Effort *effort) {
    uint32_t width = walk->product->factors.count;
    for (uint32_t taken = 1; walk->branches.count; taken++) {
        effort->gave_up |= walk->nodes > MOST_BYTES / (width + BYTES_PER_NODE);
        if (walk->nodes >= most_nodes ||
            (taken % BRANCHES_PER_BUDGET_CHECK == 0 && !effort_remains(effort)))
            return ANSWER_UNKNOWN;
        effort->work += 1 + width / (4 * FACTORS_PER_WORK);
        if (follow(walk, VEC_POP(&walk->branches)) && expand(walk, effort))
            return ANSWER_SAT;
    }
    return ANSWER_UNSAT;
}
