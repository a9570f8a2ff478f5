#include "core/formats/export/events.h"

#include "core/formats/ltlf/ltlf.h"
#include "core/model/vocabulary.h"

// The quantity whose thresholds are all of the formula's atoms; NULL if it has others, or looks at
// another step.
static const Quantity *only_quantity(const EventWriter *writer, Formula formula) {
    FormulaNode node = formula_node(writer->store, formula);
    if (node.op == OP_ATOM)
        return values_quantity_of(&writer->spec->values, node.atom);
    if (node.op != OP_NOT && node.op != OP_AND && node.op != OP_OR)
        return NULL;
    const Quantity *only = only_quantity(writer, formula_operand(writer->store, formula, 0));
    for (uint32_t i = 1; only && i < node.count; i++)
        if (only_quantity(writer, formula_operand(writer->store, formula, i)) != only)
            return NULL;
    return only;
}

// How many of the quantity's thresholds are below this one.
static uint32_t rank_of(const Quantity *quantity, Atom atom) {
    uint32_t rank = 0;
    while (quantity->thresholds.items[rank].atom != atom)
        rank++;
    return rank;
}

static bool holds_in(const EventWriter *writer, Formula formula, const Quantity *quantity,
                     uint32_t cell) {
    FormulaNode node = formula_node(writer->store, formula);
    if (node.op == OP_ATOM)
        return rank_of(quantity, node.atom) < cell;
    for (uint32_t i = 0; i < node.count; i++)
        if (holds_in(writer, formula_operand(writer->store, formula, i), quantity, cell) ==
            (node.op == OP_OR))
            return node.op != OP_AND;
    return node.op == OP_AND;
}

// As the values for which it holds, or as those for which it does not, whichever are fewer.
static void write_membership(EventWriter *writer, Formula formula, const Quantity *quantity,
                             Text *text) {
    uint32_t variable = quantity->sum.summands[0].variable, cell = NO_INDEX;
    Domain domain = writer->variables[variable].domain;
    IndexVec sides[2] = {0};
    bool holds = false;
    for (uint32_t value = 0; value < domain.name_count; value++) {
        if (quantity_cell_of(quantity, number_of(value)) != cell) {
            cell = quantity_cell_of(quantity, number_of(value));
            holds = holds_in(writer, formula, quantity, cell);
        }
        VEC_PUSH(&sides[holds], value);
    }
    bool is_negated = !sides[1].count || (sides[0].count && sides[0].count < sides[1].count);
    const IndexVec *listed = &sides[!is_negated];
    bool is_set = listed->count > 1;
    text_append(text, is_set && is_negated ? "!(" : "");
    event_write_variable(writer, variable, is_set ? " in {" : is_negated ? " != " : " = ", text);
    for (uint32_t i = 0; i < listed->count; i++) {
        text_append(text, i ? ", " : "");
        event_write_value(writer, domain.names[listed->items[i]], text);
    }
    text_append(text, !is_set ? "" : is_negated ? "})" : "}");
    VEC_FREE(&sides[0]);
    VEC_FREE(&sides[1]);
}

// A literal is a threshold, or its negation.
static Threshold threshold_in(const EventWriter *writer, Formula literal,
                              const Quantity *quantity) {
    if (formula_op(writer->store, literal) == OP_NOT)
        literal = formula_operand(writer->store, literal, 0);
    return quantity->thresholds.items[rank_of(quantity, formula_node(writer->store, literal).atom)];
}

static void write_threshold(EventWriter *writer, Formula formula, const Quantity *quantity,
                            Text *text) {
    static const char *const SIGNS[2][2] = {{" >= ", " > "}, {" < ", " <= "}};
    bool is_negated = formula_op(writer->store, formula) == OP_NOT;
    Threshold threshold = threshold_in(writer, formula, quantity);
    event_write_variable(writer, quantity->sum.summands[0].variable,
                         SIGNS[is_negated][threshold.strict], text);
    number_write(threshold.bound, text);
}

static bool is_literal(const FormulaStore *store, Formula formula) {
    if (formula_op(store, formula) == OP_NOT)
        formula = formula_operand(store, formula, 0);
    return formula_op(store, formula) == OP_ATOM;
}

// `x >= 3 & x <= 3`, or `x > 2 & x <= 3` of whole numbers, is `x = 3`.
static bool write_equation(EventWriter *writer, Formula formula, const Quantity *quantity,
                           Text *text) {
    const FormulaStore *store = writer->store;
    if (formula_op(store, formula) != OP_AND || formula_node(store, formula).count != 2)
        return false;
    Formula from = formula_operand(store, formula, 0), up_to = formula_operand(store, formula, 1);
    if (formula_op(store, from) != OP_ATOM || formula_op(store, up_to) != OP_NOT ||
        !is_literal(store, up_to))
        return false;
    Threshold low = threshold_in(writer, from, quantity);
    Threshold high = threshold_in(writer, up_to, quantity);
    uint32_t variable = quantity->sum.summands[0].variable;
    bool is_whole = writer->variables[variable].domain.range.whole && number_is_whole(low.bound);
    Number least = low.strict ? number_add(low.bound, number_of(1)) : low.bound;
    if (!high.strict || (low.strict && !is_whole) || !number_is_valid(least) ||
        number_compare(least, high.bound) != 0)
        return false;
    event_write_variable(writer, variable, " = ", text);
    number_write(least, text);
    return true;
}

// False, with nothing appended, if the formula is more than one comparison.
static bool write_comparison(EventWriter *writer, Formula formula, Text *text) {
    const Quantity *quantity = only_quantity(writer, formula);
    if (quantity && writer->variables[quantity->sum.summands[0].variable].domain.names)
        write_membership(writer, formula, quantity, text);
    else if (quantity && is_literal(writer->store, formula))
        write_threshold(writer, formula, quantity, text);
    else
        return quantity && write_equation(writer, formula, quantity, text);
    return true;
}

static void write_operand(EventWriter *writer, Formula formula, Op outer, Text *text) {
    FormulaNode node = formula_node(writer->store, formula);
    bool is_infix = op_role(outer) <= ROLE_INFIX;
    if (is_infix && write_comparison(writer, formula, text))
        return;
    bool is_bare = !only_quantity(writer, formula) &&
                   (node.count < 2 || (node.op == OP_AND && outer == OP_AND));
    text_append(text, !is_bare ? "(" : is_infix || outer == OP_NOT ? "" : " ");
    event_write(writer, formula, text);
    text_append(text, is_bare ? "" : ")");
}

void event_write(EventWriter *writer, Formula formula, Text *text) {
    FormulaNode node = formula_node(writer->store, formula);
    if (write_comparison(writer, formula, text))
        return;
    if (node.op == OP_ATOM)
        ltlf_spell_name(atom_name(writer->store, node.atom), text);
    else if (node.count < 2)
        text_append(text, op_spelling(node.op));
    for (uint32_t i = 0; i < node.count; i++) {
        if (i > 0)
            text_format(text, " %s ", op_spelling(node.op));
        write_operand(writer, formula_operand(writer->store, formula, i), node.op, text);
    }
}
