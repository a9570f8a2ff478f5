#include "core/formats/export/events.h"

#include "core/formats/ltlf/ltlf.h"
#include "core/model/vocabulary.h"
#include "core/model/written/comparison.h"

static Threshold threshold_of(const EventWriter *writer, const Quantity *quantity, Atom atom) {
    return quantity->thresholds.items[int_map_get(&writer->ranks, atom) - 1];
}

// An enumeration's thresholds are all "above a value". This is the least value that is.
static uint32_t first_above(const EventWriter *writer, const Quantity *quantity, Atom atom) {
    return (uint32_t)threshold_of(writer, quantity, atom).bound.numerator + 1;
}

// Lowers `*end` to the next value at which the answer may change.
static bool holds_for(const EventWriter *writer, Formula formula, const Quantity *quantity,
                      uint32_t value, uint32_t *end) {
    FormulaNode node = formula_node(writer->store, formula);
    if (node.op == OP_ATOM) {
        uint32_t first = first_above(writer, quantity, node.atom);
        *end = first > value && first < *end ? first : *end;
        return value >= first;
    }
    for (uint32_t i = 0; i < node.count; i++)
        if (holds_for(writer, formula_operand(writer->store, formula, i), quantity, value, end) ==
            (node.op == OP_OR))
            return node.op != OP_AND;
    return node.op == OP_AND;
}

// Returns how many values there are for which the formula is `wanted`, and writes them unless the
// text is NULL.
static uint32_t list_values(EventWriter *writer, Formula formula, const Quantity *quantity,
                            bool wanted, Text *text) {
    Domain domain = writer->variables[quantity->sum.summands[0].variable].domain;
    uint32_t count = 0;
    for (uint32_t start = 0, end; start < domain.name_count; start = end) {
        end = domain.name_count;
        if (holds_for(writer, formula, quantity, start, &end) != wanted)
            continue;
        for (uint32_t value = start; text && value < end; value++) {
            text_append(text, count || value > start ? ", " : "");
            event_write_value(writer, domain.names[value], text);
        }
        count += end - start;
    }
    return count;
}

// As the values for which it holds, or as those for which it does not, whichever are fewer.
static void write_membership(EventWriter *writer, Formula formula, const Quantity *quantity,
                             Text *text) {
    uint32_t passing = list_values(writer, formula, quantity, true, NULL);
    uint32_t failing = list_values(writer, formula, quantity, false, NULL);
    bool is_negated = !passing || (failing && failing < passing);
    bool is_set = (is_negated ? failing : passing) > 1;
    const char *sign = is_negated ? " != " : " = ";
    text_append(text, is_set && is_negated ? "!(" : "");
    event_write_variable(writer, quantity->sum.summands[0].variable, is_set ? " in {" : sign, text);
    list_values(writer, formula, quantity, !is_negated, text);
    text_append(text, !is_set ? "" : is_negated ? "})" : "}");
}

// A literal is a threshold, or its negation.
static Threshold threshold_in(const EventWriter *writer, Formula literal,
                              const Quantity *quantity) {
    if (formula_op(writer->store, literal) == OP_NOT)
        literal = formula_operand(writer->store, literal, 0);
    return threshold_of(writer, quantity, formula_node(writer->store, literal).atom);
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
    const Quantity *quantity = formula_sole_quantity(writer->spec, formula);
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
    bool is_bare = !formula_sole_quantity(writer->spec, formula) &&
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
