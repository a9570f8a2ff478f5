#include "core/lint/explain/reasoning/topics.h"

#include "core/base/marks.h"
#include "core/model/written/comparison.h"
#include "core/model/written/formula.h"

enum {
    MOST_CONDITIONS = 16,
    MOST_BOUNDS = 10,
    LARGEST_CONDITION = 4, // In atoms and comparisons.
    LARGEST_COUNT = 12,
    COST_PER_PART = 3,
    COST_OF_A_FORMULA = 12,
};

typedef struct {
    const Spec *spec;
    Material *material;
    Topics topics;
    bool temporal;
    Marks visited;
} Gatherer;

static Topics topics_of(const Spec *spec, Formula formula, Marks *visited) {
    FormulaNode node = formula_node(spec->formulas, formula);
    if (visited && !marks_add(visited, formula))
        return 0;
    Topics topics = 0;
    if (node.op == OP_ATOM) {
        const Quantity *quantity = values_quantity_of(&spec->values, node.atom);
        if (!quantity)
            return (Topics)1 << node.atom % 64;
        for (uint32_t i = 0; i < quantity->sum.count; i++)
            topics |= (Topics)1 << (63 - quantity->sum.summands[i].variable % 64);
    }
    for (uint32_t i = 0; i < node.count; i++)
        topics |= topics_of(spec, formula_operand(spec->formulas, formula, i), visited);
    return topics;
}

Topics claims_topics(const Prover *prover, ClaimSet claims) {
    Marks visited = {0};
    Topics topics = 0;
    for (EACH_CLAIM(claim, claims))
        topics |= topics_of(prover->excerpt, prover->claims.items[claim], &visited);
    marks_free(&visited);
    return topics;
}

static bool has_numbers(const Spec *spec, Formula formula, Marks *visited) {
    FormulaNode node = formula_node(spec->formulas, formula);
    for (uint32_t i = 0; i < node.count; i++) {
        Formula operand = formula_operand(spec->formulas, formula, i);
        if (marks_add(visited, operand) && has_numbers(spec, operand, visited))
            return true;
    }
    return node.op == OP_ATOM ? values_quantity_of(&spec->values, node.atom) != NULL
                              : op_unbounded(node.op) != node.op;
}

bool claim_has_numbers(const Prover *prover, uint32_t claim) {
    Marks visited = {0};
    bool found = has_numbers(prover->excerpt, prover->claims.items[claim], &visited);
    marks_free(&visited);
    return found;
}

// Its atoms and comparisons, or some number above `most`.
static uint32_t size_of(const Spec *spec, Formula formula, uint32_t most) {
    FormulaNode node = formula_node(spec->formulas, formula);
    if (node.count == 0 || formula_sole_quantity(spec, formula))
        return 1;
    uint32_t size = 0;
    for (uint32_t i = 0; i < node.count && size <= most; i++)
        size += size_of(spec, formula_operand(spec->formulas, formula, i), most - size);
    return size;
}

static void consider_condition(Gatherer *gatherer, Formula formula) {
    const Spec *spec = gatherer->spec;
    FormulaNode node = formula_node(spec->formulas, formula);
    bool is_plain =
        !node.has_future && !node.has_past && node.op != OP_IMPLIES && node.op != OP_IFF;
    if (formula <= FORMULA_LAST || node.op == OP_NOT || (!is_plain && !gatherer->temporal))
        return;
    if (node.count == 2 &&
        formula_operand(spec->formulas, formula, 0) == formula_operand(spec->formulas, formula, 1))
        return;
    uint32_t size = size_of(spec, formula, LARGEST_CONDITION);
    if (size > LARGEST_CONDITION || topics_of(spec, formula, NULL) & ~gatherer->topics)
        return;
    Condition condition = {formula, .is_event = formula_is_event(spec, formula)};
    bool is_comparison = formula_sole_quantity(spec, formula);
    condition.is_atom = node.op == OP_ATOM && !condition.is_event && !is_comparison;
    condition.is_list = is_plain && size > 1 && !condition.is_event;
    // An attribute means something only together with its activity.
    if (spec_is_declare(spec) && !condition.is_event)
        return;
    condition.cost = (size - 1) * (condition.is_event ? 1 : COST_PER_PART) +
                     (is_plain ? 0 : COST_OF_A_FORMULA + node.depth);
    VEC_PUSH(&gatherer->material->conditions, condition);
}

static void gather_conditions(Gatherer *gatherer, Formula formula) {
    const Spec *spec = gatherer->spec;
    FormulaNode node = formula_node(spec->formulas, formula);
    if (!marks_add(&gatherer->visited, formula))
        return;
    consider_condition(gatherer, formula);
    if (node.op != OP_NOT && formula_sole_quantity(spec, formula))
        return;
    for (uint32_t i = 0; i < node.count; i++)
        gather_conditions(gatherer, formula_operand(spec->formulas, formula, i));
}

// Stable, so that what the premises mention comes first.
static void keep_simplest(Material *material) {
    Condition *conditions = material->conditions.items;
    for (uint32_t i = 1; i < material->conditions.count && i < 8 * MOST_CONDITIONS; i++)
        for (uint32_t j = i; j && conditions[j].cost < conditions[j - 1].cost; j--) {
            Condition swapped = conditions[j];
            conditions[j] = conditions[j - 1];
            conditions[j - 1] = swapped;
        }
    uint32_t count = material->conditions.count;
    count = material->conditions.count = count < MOST_CONDITIONS / 2 ? count : MOST_CONDITIONS / 2;
    for (uint32_t i = 0; i < count; i++) {
        Condition opposite = material->conditions.items[i];
        opposite.negated = true;
        VEC_PUSH(&material->conditions, opposite);
    }
}

static void add_bounds(Material *material, int64_t low, int64_t high) {
    VEC_FOR_EACH (known, &material->bounds)
        if (known->low == low && known->high == high)
            return;
    if (low >= 0 && low <= high && high > 0 && high < INT32_MAX &&
        material->bounds.count < MOST_BOUNDS)
        VEC_PUSH(&material->bounds, (Bounds){(uint32_t)low, (uint32_t)high});
}

// How far away the formula looks with its bounded and its next operators, on its longest path.
static Bounds reach_of(const FormulaStore *store, Formula formula, Marks *visited) {
    FormulaNode node = formula_node(store, formula);
    Bounds reach = {0};
    if (!marks_add(visited, formula))
        return reach;
    for (uint32_t i = 0; i < node.count; i++) {
        Bounds inner = reach_of(store, formula_operand(store, formula, i), visited);
        reach = inner.high > reach.high ? inner : reach;
    }
    bool is_next = node.op == OP_NEXT || node.op == OP_WEAK_NEXT || node.op == OP_YESTERDAY;
    Bounds own = is_next                            ? (Bounds){1, 1}
                 : op_unbounded(node.op) != node.op ? node.bounds
                                                    : (Bounds){0};
    return (Bounds){reach.low + own.low, reach.high + own.high};
}

// Deadlines in a row add up. One that must fall within a quiet time shortens it.
static void gather_bounds(const Prover *prover, ClaimSet premises, Material *material) {
    Bounds reaches[MOST_CLAIMS], sum = {0};
    uint32_t count = 0;
    for (EACH_CLAIM(claim, premises)) {
        Marks visited = {0};
        Bounds reach = reach_of(prover->excerpt->formulas, prover->claims.items[claim], &visited);
        marks_free(&visited);
        reaches[count] = reach;
        count += reach.high > 0;
        sum = (Bounds){sum.low + reach.low, sum.high + reach.high};
    }
    if (sum.high < 2 && sum.low == sum.high)
        return;
    add_bounds(material, sum.low, sum.high);
    for (uint32_t i = 0; i < count; i++)
        add_bounds(material, reaches[i].low, reaches[i].high);
    add_bounds(material, 0, sum.high);
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t j = 0; j < count; j++) {
            Bounds a = reaches[i], b = reaches[j];
            if (i == j)
                continue;
            add_bounds(material, (int64_t)a.low + b.high, (int64_t)a.high + b.low);
            add_bounds(material, a.low > b.low ? a.low - b.low : 0, (int64_t)a.high - b.high);
        }
}

// A count is written as nested operators, three for each time.
static void gather_counts(const Prover *prover, ClaimSet claims, Material *material) {
    uint32_t most = 4;
    for (EACH_CLAIM(claim, claims)) {
        uint32_t depth = formula_node(prover->excerpt->formulas, prover->claims.items[claim]).depth;
        most = depth / 3 + 2 > most ? depth / 3 + 2 : most;
    }
    for (uint32_t count = 2; count <= most && count <= LARGEST_COUNT; count++)
        VEC_PUSH(&material->counts, (Bounds){count, count});
}

Material material_gather(Prover *prover, ClaimSet premises, ClaimSet rest, Topics topics,
                         bool temporal) {
    Material material = {0};
    Gatherer gatherer = {prover->excerpt, &material, topics, .temporal = temporal};
    for (EACH_CLAIM(claim, premises))
        gather_conditions(&gatherer, prover->claims.items[claim]);
    gatherer.temporal = false;
    for (EACH_CLAIM(claim, rest))
        gather_conditions(&gatherer, prover->claims.items[claim]);
    prover->work += gatherer.visited.stamps.count / 16;
    marks_free(&gatherer.visited);
    keep_simplest(&material);
    gather_bounds(prover, premises, &material);
    gather_counts(prover, premises | rest, &material);
    return material;
}

void material_free(Material *material) {
    VEC_FREE(&material->conditions);
    VEC_FREE(&material->bounds);
    VEC_FREE(&material->counts);
}
