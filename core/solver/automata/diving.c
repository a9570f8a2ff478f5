// Walks the product of all of a question's automata, starting over when it gets lost. With every
// obligation in view, dead ends show early and a trace is usually found at the first attempt. It
// has no useful core to offer, so it leaves refutations that need one to the other searches.
#include "core/solver/automata/walk.h"

enum { FIRST_NODE_LIMIT = 40, LARGEST_USEFUL_CORE = 30 };

typedef struct {
    Effort *effort;
    Components components;
    Product product;
    Walk walk;
    uint32_t attempts; // 0 while the product is being built.
    uint32_t shuffles;
} Diving;

static void choose_table(Diving *search, ComponentTable *table) {
    search->attempts = 0;
    search->product.table = table;
    product_clear(&search->product);
    search->effort->gave_up = components_of_question(table, &search->components) == NO_INDEX;
}

// With many atoms there are too many letters, but the traces with one atom per step can still be
// searched. Formulas that were translated from process models have such traces.
static void narrow_or_give_up(Diving *search) {
    Problem *problem = search->product.problem;
    if (search->product.table == problem->components && !problem->alphabet->closed)
        choose_table(search, problem->exclusive_components);
    else
        search->effort->gave_up = true;
}

static bool build_product(Diving *search) {
    Product *product = &search->product;
    for (uint32_t added = 0; product->components.count < search->components.count; added++) {
        if (search->effort->gave_up || (added % 64 == 63 && !effort_remains(search->effort)))
            return false;
        if (!product_add(product, search->components.items[product->components.count],
                         search->effort))
            narrow_or_give_up(search);
    }
    product_prepare(product);
    search->effort->work += product->components.count / 2;
    search->attempts = 1;
    walk_start(&search->walk, product, search->shuffles++);
    return !search->effort->gave_up;
}

// Luby's sequence, 1 1 2 1 1 2 4 ...: mostly short attempts, and now and then a longer one.
static uint32_t luby(uint32_t index) {
    while (index & (index + 1))
        index -= (1u << (31 - __builtin_clz(index))) - 1;
    return (index + 1) / 2;
}

static uint32_t node_limit(const Diving *search) {
    return luby(search->attempts) *
           (FIRST_NODE_LIMIT + 2 * letters_atom_count(&search->product.letters));
}

static Answer resume(void *context) {
    Diving *search = context;
    Problem *problem = search->product.problem;
    if (!search->attempts && !build_product(search))
        return ANSWER_UNKNOWN;
    Answer answer;
    while ((answer = walk_on(&search->walk, node_limit(search), search->effort)) ==
           ANSWER_UNKNOWN) {
        if (!effort_remains(search->effort))
            return answer;
        search->attempts++;
        walk_start(&search->walk, &search->product, search->shuffles++);
    }
    if (answer == ANSWER_SAT) {
        problem->witness =
            product_spell(&search->product, &search->walk.word, problem->visible_atoms);
        return answer;
    }
    search->effort->gave_up =
        search->product.table != problem->components ||
        (problem->wants_core && search->components.count > LARGEST_USEFUL_CORE);
    product_report_core(&search->product);
    return search->effort->gave_up ? ANSWER_UNKNOWN : answer;
}

static void begin(void *context) {
    Diving *search = context;
    choose_table(search, search->product.problem->components);
}

static void *create(Problem *problem, Effort *effort) {
    Diving *search = allocate_zeroed(1, sizeof *search);
    search->product.problem = problem;
    search->effort = effort;
    return search;
}

static void destroy(void *context) {
    Diving *search = context;
    VEC_FREE(&search->components);
    product_free(&search->product);
    walk_free(&search->walk);
    free(search);
}

const SearchMethod DIVING_SEARCH = {create, destroy, begin, resume};
