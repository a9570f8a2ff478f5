#include "core/model/written/formula.h"

#include "core/model/english/describe.h"
#include "core/model/written/comparison.h"

enum { LONGEST_FORMULA = 2000 }; // In bytes.

static Formula operand_of(const Spec *spec, Formula formula, uint32_t index) {
    return formula_operand(spec->formulas, formula, index);
}

static void write_operator(const Spec *spec, FormulaNode node, Text *text) {
    text_append(text, op_spelling(op_unbounded(node.op)));
    if (node.op == OP_NEXT && spec->bare_next_weak)
        text_append(text, "[!]");
    if (op_unbounded(node.op) != node.op)
        text_format(text, "[%u,%u]", node.bounds.low, node.bounds.high);
}

static bool needs_parentheses(const Spec *spec, Formula operand) {
    return formula_node(spec->formulas, operand).count > 1 || formula_sole_quantity(spec, operand);
}

static bool write_within(const Spec *spec, Formula formula, size_t limit, Text *text) {
    FormulaNode node = formula_node(spec->formulas, formula);
    if (formula_sole_quantity(spec, formula))
        return comparison_write(spec, formula, AS_SIGNS, text);
    if (node.op == OP_ATOM) {
        name_write(spec, atom_name(spec->formulas, node.atom), text);
        return !atom_is_hidden(spec->formulas, node.atom);
    }
    if (node.count < 2)
        write_operator(spec, node, text);
    for (uint32_t i = 0; i < node.count; i++) {
        Formula operand = operand_of(spec, formula, i);
        bool enclosed = needs_parentheses(spec, operand);
        if (i) {
            text_append_char(text, ' ');
            write_operator(spec, node, text);
        }
        text_append(text, i || (node.count == 1 && node.op != OP_NOT && !enclosed) ? " " : "");
        text_append(text, enclosed ? "(" : "");
        if (text->length > limit || !write_within(spec, operand, limit, text))
            return false;
        text_append(text, enclosed ? ")" : "");
    }
    return true;
}

bool formula_write(const Spec *spec, Formula formula, Text *text) {
    return write_within(spec, formula, text->length + LONGEST_FORMULA, text);
}

static bool is_activity(const Spec *spec, Formula formula) {
    FormulaNode node = formula_node(spec->formulas, formula);
    return node.op == OP_ATOM && indices_contain(&spec->alphabet.activities, node.atom);
}

bool formula_is_event(const Spec *spec, Formula formula) {
    FormulaNode node = formula_node(spec->formulas, formula);
    uint32_t events = 0;
    for (uint32_t i = 0; (node.op == OP_AND || node.op == OP_OR) && i < node.count; i++)
        events += formula_is_event(spec, operand_of(spec, formula, i));
    if (node.op == OP_AND)
        return events == 1 && is_activity(spec, operand_of(spec, formula, 0));
    return node.op == OP_OR ? events == node.count : is_activity(spec, formula);
}

bool event_describe(const Spec *spec, Formula event, Text *text) {
    FormulaNode node = formula_node(spec->formulas, event);
    bool is_shown = true;
    if (node.op == OP_ATOM)
        describe_name(atom_name(spec->formulas, node.atom), text);
    text_append(text, node.op == OP_OR ? "(" : "");
    for (uint32_t i = 0; i < node.count; i++) {
        Formula operand = operand_of(spec, event, i);
        if (node.op == OP_OR)
            text_separate(text, i, node.count, "or");
        else if (i)
            text_append(text, i == 1 ? " (where " : " and ");
        is_shown &= node.op == OP_OR || !i ? event_describe(spec, operand, text)
                                           : condition_describe(spec, operand, false, text);
    }
    text_append(text, node.count ? ")" : "");
    return is_shown;
}

// Whether it is said as a list, with "and" or "or".
static bool is_list(const Spec *spec, Formula formula) {
    while (formula_op(spec->formulas, formula) == OP_NOT)
        formula = operand_of(spec, formula, 0);
    return formula_node(spec->formulas, formula).count > 1 && !formula_is_event(spec, formula) &&
           !formula_sole_quantity(spec, formula);
}

static bool describe_list(const Spec *spec, Formula formula, bool negated, Text *text) {
    FormulaNode node = formula_node(spec->formulas, formula);
    bool is_shown = true;
    for (uint32_t i = 0; i < node.count; i++) {
        Formula operand = operand_of(spec, formula, i);
        text_separate(text, i, node.count, (node.op == OP_AND) != negated ? "and" : "or");
        text_append(text, is_list(spec, operand) ? "[" : "");
        is_shown &= condition_describe(spec, operand, negated, text);
        text_append(text, is_list(spec, operand) ? "]" : "");
    }
    return is_shown;
}

bool condition_describe(const Spec *spec, Formula formula, bool negated, Text *text) {
    FormulaNode node = formula_node(spec->formulas, formula);
    if (formula_sole_quantity(spec, formula))
        return comparison_write(spec,
                                negated ? formula_unary(spec->formulas, OP_NOT, formula) : formula,
                                AS_WORDS, text);
    if (node.op == OP_NOT)
        return condition_describe(spec, operand_of(spec, formula, 0), !negated, text);
    if (formula_is_event(spec, formula)) {
        bool is_shown = event_describe(spec, formula, text);
        text_append(text, negated ? " does not happen" : " happens");
        return is_shown;
    }
    if (!node.has_future && !node.has_past && (node.op == OP_AND || node.op == OP_OR))
        return describe_list(spec, formula, negated, text);
    Text written = {0};
    bool is_shown = formula_write(spec, formula, &written);
    describe_name(node.op == OP_ATOM ? atom_name(spec->formulas, node.atom) : text_string(&written),
                  text);
    text_append(text, negated ? " is false" : " holds");
    text_free(&written);
    return is_shown;
}
