#include "core/oracle/compare/certainty.h"

#include "core/logic/operators.h"
#include "core/model/template_call.h"

// A variable without a name says whether another has a value, or else stands for a test that is
// not decided.
Certainty certainty_of(Spec *spec) {
    Certainty certainty = {.spec = spec};
    const Values *values = &spec->values;
    Marks presences = {0};
    VEC_FOR_EACH (variable, &values->variables)
        if (variable->presence)
            marks_add(&presences, variable->presence - 1);
    VEC_FOR_EACH (quantity, &values->quantities) {
        uint32_t first = quantity->sum.summands[0].variable;
        if (quantity_is_exact(values, quantity) &&
            (values->variables.items[first].name || marks_contain(&presences, first)))
            continue;
        certainty.has_guess = true;
        VEC_FOR_EACH (threshold, &quantity->thresholds)
            marks_add(&certainty.guessed, threshold->atom);
    }
    marks_free(&presences);
    return certainty;
}

void certainty_free(Certainty *certainty) {
    marks_free(&certainty->guessed);
    int_map_free(&certainty->known[false]);
    int_map_free(&certainty->known[true]);
}

static Formula surely_alike(Certainty *certainty, Formula formula, bool value) {
    FormulaStore *store = certainty->spec->formulas;
    Formula a = formula_operand(store, formula, 0), b = formula_operand(store, formula, 1);
    if (surely(certainty, a, true) == a && surely(certainty, b, true) == b)
        return formula;
    Formula forwards = formula_binary(store, OP_IMPLIES, a, b);
    Formula backwards = formula_binary(store, OP_IMPLIES, b, a);
    return surely(certainty, formula_binary(store, OP_AND, forwards, backwards), value);
}

// Every other operator only gains from an operand that holds more often.
static Formula surely_by_operands(Certainty *certainty, Formula formula, bool value) {
    FormulaStore *store = certainty->spec->formulas;
    FormulaNode node = formula_node(store, formula);
    FormulaVec operands = {0};
    for (uint32_t i = 0; i < node.count; i++) {
        bool flips = op_negates(node.op, i);
        Formula operand = surely(certainty, formula_operand(store, formula, i), value != flips);
        VEC_PUSH(&operands, operand);
    }
    Formula result = formula_make(store, node.op, node.bounds, operands.items, operands.count);
    VEC_FREE(&operands);
    return result;
}

Formula surely(Certainty *certainty, Formula formula, bool value) {
    FormulaNode node = formula_node(certainty->spec->formulas, formula);
    if (node.op == OP_ATOM && marks_contain(&certainty->guessed, node.atom))
        return value ? FORMULA_FALSE : FORMULA_TRUE;
    if (!certainty->has_guess || node.count == 0)
        return formula;
    Formula result = int_map_get(&certainty->known[value], formula);
    if (!result) {
        result = (node.op == OP_IFF ? surely_alike : surely_by_operands)(certainty, formula, value);
        int_map_put(&certainty->known[value], formula, result);
    }
    return result;
}

// At worst every event counts where it does harm, and none where it would help.
Formula conditioned_surely_holds(Transplant *transplant, const Clause *clause) {
    const Expr *call = clause_template(clause);
    FormulaStore *store = transplant->to->formulas;
    if (call != clause->expr)
        return FORMULA_FALSE;
    Formula arguments[2] = {0};
    Estimate worst[2] = {0};
    for (uint32_t i = 0; i < call->count; i++) {
        arguments[i] = transplant_formula(transplant, call->operands[i]->formula);
        worst[i] = (Estimate){.certain = arguments[i], .possible = FORMULA_FALSE};
    }
    if (template_is_filtered(call->called))
        return template_loosen(call->called, call->times, worst, NO_FORMULA, store).formula;
    Formula trigger = template_trigger(call->called, arguments, store);
    return trigger ? formula_unary(store, OP_NOT, trigger) : FORMULA_FALSE;
}

void conditioned_spell(const Spec *spec, const Clause *clause, Text *text) {
    const Expr *call = clause_template(clause);
    const ConditionedCall *conditioned = clause_conditioned_call(clause);
    text_truncate(text, 0);
    text_format(text, "%d %s %u", call == clause->expr, call->called->name, call->times);
    for (uint32_t i = 0; i < call->count; i++)
        for (uint32_t j = 0; j < activity_count(call->operands[i]); j++)
            text_format(text, "\n%u %s", i,
                        spec->symbols.items[activity_at(call->operands[i], j)->symbol].name);
    for (uint32_t i = 0; conditioned && i < FIELD_COUNT; i++)
        text_format(text, "\n|%s", conditioned->fields[i]);
    if (conditioned && !conditioned->is_garbled)
        return;
    Span written = spec->statements.items[clause->statement].span;
    text_format(text, "\n%.*s", (int)span_length(written),
                source_text(spec->source) + written.start);
}
