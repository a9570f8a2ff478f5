// Looks for a trace of just the goal in a product of automata, adds an obligation that the trace
// violates, and looks again. Where obligations each mention few atoms, as Declare constraints do,
// most refutations need a handful of them, and take microseconds and no SAT call.
#include "core/logic/evaluator.h"
#include "core/solver/automata/walk.h"

enum { FIRST_NODE_LIMIT = 50 };

typedef struct {
    Problem *problem;
    Effort *effort;
    Evaluator *evaluator; // Of terms.
    // The first `pinned` are in every product, and those up to the product's count in this one.
    Components components;
    uint32_t pinned;
    Marks pinned_atoms;
    Product product;
    Walk walk;
    uint32_t node_limit; // Of one walk.
    uint32_t nodes_seen; // By this question's finished walks.
} Refining;

static void swap(Components *components, uint32_t i, uint32_t j) {
    Component *moved = components->items[i];
    components->items[i] = components->items[j];
    components->items[j] = moved;
}

static void extend_product(Refining *search, uint32_t count) {
    Product *product = &search->product;
    while (product->components.count < count && !search->effort->gave_up)
        search->effort->gave_up = !product_add(
            product, search->components.items[product->components.count], search->effort);
    if (search->effort->gave_up)
        return;
    product_prepare(product);
    search->nodes_seen += search->walk.nodes;
    walk_start(&search->walk, product, 0);
    search->effort->work += count / 2;
}

static void start_from_pinned(Refining *search) {
    product_clear(&search->product);
    marks_clear(&search->pinned_atoms);
    for (uint32_t i = 0; i < search->pinned; i++)
        marks_add_all(&search->pinned_atoms, &search->components.items[i]->atoms);
    extend_product(search, search->pinned);
}

// A walk that gets long probably has nothing to find, and is lost in the orders of what does not
// matter. Then the obligation added last belongs to the refutation: start over with it.
static void pin_newest(Refining *search) {
    uint32_t count = search->product.components.count;
    search->node_limit += search->node_limit / 8 + search->nodes_seen / 4;
    if (count > search->pinned) {
        swap(&search->components, search->pinned++, count - 1);
        start_from_pinned(search);
    }
}

// Lower for a component that adds fewer atoms to the product, and is nearer to the pinned ones.
static uint32_t remoteness(const Refining *search, const Component *component) {
    uint32_t new_atoms = 0, pinned_atoms = 0;
    VEC_FOR_EACH (atom, &component->atoms) {
        new_atoms += !marks_contain(&search->product.atoms, *atom);
        pinned_atoms += marks_contain(&search->pinned_atoms, *atom);
    }
    uint32_t count = component->atoms.count;
    if (pinned_atoms == count)
        return 0;
    if (pinned_atoms > 0)
        return new_atoms ? 2 : 1;
    return new_atoms == 0 ? 3 : new_atoms < count ? 4 : 5;
}

// The nearest component outside the product that its word violates, or NO_INDEX.
static uint32_t nearest_violated(Refining *search) {
    uint32_t atoms = search->problem->visible_atoms, nearest = NO_INDEX, least = NO_INDEX;
    VEC_FOR_EACH (atom, &search->product.letters.free)
        atoms = *atom < atoms ? atoms : *atom + 1;
    Trace *trace = product_spell(&search->product, &search->walk.word, atoms);
    evaluator_load(search->evaluator, trace);
    uint64_t work_before = evaluator_work(search->evaluator);
    uint32_t first = search->product.components.count, i = first;
    for (; i < search->components.count && least > 0; i++) {
        const Component *component = search->components.items[i];
        uint32_t distance = remoteness(search, component);
        if (distance < least && !evaluator_holds(search->evaluator, component->term)) {
            nearest = i;
            least = distance;
        }
    }
    search->effort->work +=
        5 + (i - first) / 8 + (evaluator_work(search->evaluator) - work_before) / 4;
    trace_delete(trace);
    return nearest;
}

static Answer resume(void *context) {
    Refining *search = context;
    Problem *problem = search->problem;
    while (effort_remains(search->effort)) {
        Answer answer = walk_on(&search->walk, search->node_limit, search->effort);
        if (answer == ANSWER_UNKNOWN) {
            if (search->walk.nodes >= search->node_limit)
                pin_newest(search);
            continue;
        }
        if (answer == ANSWER_UNSAT) {
            product_report_core(&search->product);
            return answer;
        }
        uint32_t violated = nearest_violated(search), count = search->product.components.count;
        if (violated == NO_INDEX) {
            problem->witness =
                product_spell(&search->product, &search->walk.word, problem->visible_atoms);
            return answer;
        }
        swap(&search->components, count, violated);
        extend_product(search, count + 1);
    }
    return ANSWER_UNKNOWN;
}

static void begin(void *context) {
    Refining *search = context;
    search->node_limit = FIRST_NODE_LIMIT;
    search->nodes_seen = search->walk.nodes = 0;
    search->pinned = components_of_question(search->problem->components, &search->components);
    search->effort->gave_up = search->pinned == NO_INDEX;
    if (!search->effort->gave_up)
        start_from_pinned(search);
}

static void *create(Problem *problem, Effort *effort) {
    Refining *search = allocate_zeroed(1, sizeof *search);
    search->problem = search->product.problem = problem;
    search->product.table = problem->components;
    search->effort = effort;
    search->evaluator = evaluator_new(problem->terms->store);
    return search;
}

static void destroy(void *context) {
    Refining *search = context;
    evaluator_delete(search->evaluator);
    VEC_FREE(&search->components);
    marks_free(&search->pinned_atoms);
    product_free(&search->product);
    walk_free(&search->walk);
    free(search);
}

const SearchMethod REFINING_SEARCH = {create, destroy, begin, resume};
