#include "core/model/written/comparison.h"

#include "core/model/english/describe.h"
#include "core/model/format.h"
#include "core/model/relation.h"

typedef struct {
    const Spec *spec;
    Formula formula;
    const Quantity *quantity;
    Wording wording;
    Text *text;
    Text left, right; // The sum; `right` only if it is compared with other variables.
    bool overflowed;
} Comparison;

const Quantity *formula_sole_quantity(const Spec *spec, Formula formula) {
    FormulaNode node = formula_node(spec->formulas, formula);
    if (node.op == OP_ATOM)
        return values_quantity_of(&spec->values, node.atom);
    if (node.op != OP_NOT && node.op != OP_AND && node.op != OP_OR)
        return NULL;
    const Quantity *sole = formula_sole_quantity(spec, formula_operand(spec->formulas, formula, 0));
    for (uint32_t i = 1; sole && i < node.count; i++)
        if (formula_sole_quantity(spec, formula_operand(spec->formulas, formula, i)) != sole)
            return NULL;
    return sole;
}

void name_write(const Spec *spec, const char *name, Text *text) {
    if (spec->format == FORMAT_LTLF) {
        spec_spell_name(spec, name, text);
        return;
    }
    text_append_char(text, '"');
    for (; *name; name++)
        if (*name == '"')
            text_append(text, "”");
        else
            text_append_char(text, (unsigned char)*name < ' ' ? ' ' : *name);
    text_append_char(text, '"');
}

static bool holds_in(const Comparison *comparison, Formula formula, uint32_t cell) {
    const FormulaStore *store = comparison->spec->formulas;
    FormulaNode node = formula_node(store, formula);
    for (uint32_t i = 0; node.op == OP_ATOM && i < cell; i++)
        if (comparison->quantity->thresholds.items[i].atom == node.atom)
            return true;
    uint32_t holding = 0;
    for (uint32_t i = 0; i < node.count; i++)
        holding += holds_in(comparison, formula_operand(store, formula, i), cell);
    return node.op == OP_NOT ? !holding : node.op == OP_AND ? holding == node.count : holding > 0;
}

// The attribute of which a nameless variable says whether an event has it; else NULL.
static const char *attribute_flagged_by(const Values *values, uint32_t flag) {
    VEC_FOR_EACH (variable, &values->variables)
        if (variable->presence == flag + 1 && variable->name)
            return variable->name;
    return NULL;
}

bool variable_write_name(const Spec *spec, uint32_t index, bool qualified, Text *text) {
    const Variable *variable = &spec->values.variables.items[index];
    const char *name = variable->name ? variable->name : attribute_flagged_by(&spec->values, index);
    if (!name || (variable->is_unknown && strstr(name, "…")))
        return false;
    if (variable->owner && qualified)
        text_format(text, "%s.",
                    atom_name(spec->formulas, formula_node(spec->formulas, variable->owner).atom));
    text_format(text, "%s%s", variable->name ? "" : "has_", name);
    return true;
}

// The name of an unknown value is the term that it stands for.
static bool write_variable(const Comparison *comparison, uint32_t index, Text *text) {
    bool is_term = comparison->spec->values.variables.items[index].is_unknown;
    Text name = {0};
    bool is_shown =
        variable_write_name(comparison->spec, index, comparison->wording == AS_SIGNS, &name);
    if (is_term && comparison->quantity->sum.count > 1)
        text_format(text, "(%s)", text_string(&name));
    else if (is_term || comparison->wording == AS_WORDS)
        text_append(text, text_string(&name));
    else
        name_write(comparison->spec, text_string(&name), text);
    text_free(&name);
    return is_shown;
}

// What makes every factor whole, as it was written; 1 if that would be large.
static Number scale_of(Linear sum) {
    enum { LARGEST_SCALE = 1000 };
    Number scale = number_of(1);
    for (uint32_t i = 0; i < sum.count; i++) {
        int64_t missing = number_multiply(sum.summands[i].factor, scale).denominator;
        if (missing < 1 || missing > LARGEST_SCALE / scale.numerator)
            return number_of(1);
        scale.numerator *= missing;
    }
    return scale;
}

void factor_write(Number factor, bool is_first, Text *text) {
    bool is_negative = factor.numerator < 0;
    text_append(text, is_first ? "" : is_negative ? " - " : " + ");
    factor = is_negative ? number_negate(factor) : factor;
    if (factor.numerator != factor.denominator) {
        number_write(factor, text);
        text_append(text, " * ");
    }
}

// With `may_split`, what is subtracted goes to the right side: `x > y` for `x - y > 0`.
static bool write_sum(Comparison *comparison, bool may_split) {
    Linear sum = comparison->quantity->sum;
    for (uint32_t i = 0; i < sum.count; i++) {
        Number factor = number_multiply(sum.summands[i].factor, scale_of(sum));
        if (!number_is_valid(factor))
            return false;
        bool moves = may_split && factor.numerator < 0;
        Text *side = moves ? &comparison->right : &comparison->left;
        factor_write(moves ? number_negate(factor) : factor, !side->length, side);
        if (!write_variable(comparison, sum.summands[i].variable, side))
            return false;
    }
    return true;
}

static void write_side(const Comparison *comparison, const Text *side) {
    if (comparison->wording == AS_WORDS)
        describe_name(text_string(side), comparison->text);
    else
        text_append(comparison->text, text_string(side));
}

static void write_relation(const Comparison *comparison, Relation relation) {
    write_side(comparison, &comparison->left);
    bool is_between_names = comparison->right.length && comparison->wording == AS_WORDS;
    text_format(comparison->text, " %s%s ",
                comparison->wording == AS_WORDS ? relation_verb(relation) : relation_sign(relation),
                is_between_names && !relation_is_order(relation) ? " equal to" : "");
}

// The right side, moved by the bound: `high - 10`.
static void write_moved_side(const Comparison *comparison, Number bound) {
    Text side = {0};
    text_append(&side, comparison->right.bytes);
    if (bound.numerator) {
        text_append(&side, bound.numerator < 0 ? " - " : " + ");
        number_write(bound.numerator < 0 ? number_negate(bound) : bound, &side);
    }
    write_side(comparison, &side);
    text_free(&side);
}

static void write_bound(Comparison *comparison, Relation relation, Number bound) {
    bound = number_multiply(bound, scale_of(comparison->quantity->sum));
    comparison->overflowed |= !number_is_valid(bound);
    write_relation(comparison, relation);
    if (comparison->overflowed)
        return;
    if (comparison->right.length)
        write_moved_side(comparison, bound);
    else
        number_write(bound, comparison->text);
}

static bool is_point(Interval run) {
    if (!run.low.kind || run.high.kind != END_INCLUDED)
        return false;
    bool is_next = run.low.kind == END_EXCLUDED;
    Number least = is_next ? number_add(run.low.at, number_of(1)) : run.low.at;
    return (!is_next || (run.whole && number_is_whole(run.low.at))) && number_is_valid(least) &&
           number_compare(least, run.high.at) == 0;
}

static void write_run(Comparison *comparison, Interval run) {
    if (is_point(run)) {
        write_bound(comparison, RELATION_EQUAL, run.high.at);
        return;
    }
    if (run.low.kind)
        write_bound(comparison, run.low.kind == END_INCLUDED ? RELATION_AT_LEAST : RELATION_GREATER,
                    run.low.at);
    if (run.low.kind && run.high.kind)
        text_append(comparison->text, comparison->wording == AS_WORDS ? " and " : " & ");
    if (run.high.kind)
        write_bound(comparison, run.high.kind == END_INCLUDED ? RELATION_AT_MOST : RELATION_LESS,
                    run.high.at);
}

typedef Vec(Interval) Runs;

// The stretches of the number line on which the formula fails, and those on which it holds.
static void find_runs(const Comparison *comparison, bool whole, Runs sides[2]) {
    bool before = false;
    for (uint32_t cell = 0; cell <= comparison->quantity->thresholds.count; cell++) {
        bool holds = holds_in(comparison, comparison->formula, cell);
        Interval stretch = quantity_cell(comparison->quantity, cell);
        stretch.whole = whole;
        if (cell && holds == before)
            VEC_LAST(&sides[holds]).high = stretch.high;
        else
            VEC_PUSH(&sides[holds], stretch);
        before = holds;
    }
}

// Nobody says that `low - high` is at most -10.
static bool reads_best_split(const Comparison *comparison, const Runs *runs) {
    bool only_zero = true, has_negative = false;
    VEC_FOR_EACH (run, runs) {
        only_zero &= !run->low.at.numerator && !run->high.at.numerator;
        has_negative |= run->low.at.numerator < 0 || run->high.at.numerator < 0;
    }
    return only_zero || (has_negative && comparison->wording == AS_WORDS);
}

static bool write_numbers(Comparison *comparison, bool whole) {
    Runs sides[2] = {0};
    find_runs(comparison, whole, sides);
    bool is_shown = sides[false].count && sides[true].count &&
                    write_sum(comparison, reads_best_split(comparison, &sides[true]));
    if (is_shown && sides[false].count == 1 && is_point(sides[false].items[0]))
        write_bound(comparison, RELATION_UNEQUAL, sides[false].items[0].high.at);
    else
        for (uint32_t i = 0; is_shown && i < sides[true].count; i++) {
            text_append(comparison->text, !i                                ? ""
                                          : comparison->wording == AS_WORDS ? " or "
                                                                            : " | ");
            write_run(comparison, sides[true].items[i]);
        }
    VEC_FREE(&sides[false]);
    VEC_FREE(&sides[true]);
    return is_shown;
}

static void write_value(const Comparison *comparison, const char *name) {
    Number number;
    if (comparison->wording == AS_WORDS)
        describe_name(name, comparison->text);
    else if (comparison->spec->format == FORMAT_LTLF && number_parse(name, strlen(name), &number))
        text_append(comparison->text, name);
    else
        name_write(comparison->spec, name, comparison->text);
}

// As the values for which it holds, or as those for which it does not, whichever are fewer.
static bool write_names(Comparison *comparison, Domain domain) {
    IndexVec sides[2] = {0};
    for (uint32_t value = 0; value < domain.name_count; value++) {
        uint32_t cell = quantity_cell_of(comparison->quantity, number_of(value));
        bool holds = holds_in(comparison, comparison->formula, cell);
        VEC_PUSH(&sides[holds], value);
    }
    bool negated =
        !sides[true].count || (sides[false].count && sides[false].count < sides[true].count);
    const IndexVec *listed = &sides[!negated];
    bool is_shown = write_sum(comparison, false), in_words = comparison->wording == AS_WORDS;
    for (uint32_t i = 0; is_shown && i < listed->count; i++) {
        if (in_words)
            text_separate(comparison->text, i, listed->count, "or");
        else if (i)
            text_append(comparison->text, negated ? " & " : " | ");
        if (!i || !in_words)
            write_relation(comparison, negated ? RELATION_UNEQUAL : RELATION_EQUAL);
        write_value(comparison, domain.names[listed->items[i]]);
    }
    VEC_FREE(&sides[false]);
    VEC_FREE(&sides[true]);
    return is_shown;
}

bool comparison_write(const Spec *spec, Formula formula, Wording wording, Text *text) {
    const Quantity *quantity = formula_sole_quantity(spec, formula);
    Comparison comparison = {spec, formula, quantity, wording, .text = text};
    Domain domain = {0};
    if (quantity->sum.count == 1)
        domain = spec->values.variables.items[quantity->sum.summands[0].variable].domain;
    bool is_shown = domain.names ? write_names(&comparison, domain)
                                 : write_numbers(&comparison, domain.range.whole);
    text_free(&comparison.left);
    text_free(&comparison.right);
    return is_shown && !comparison.overflowed;
}
