// What the entries between a step's braces say.
#include "core/base/limits.h"
#include "core/base/marks.h"
#include "core/base/suggest.h"
#include "core/formats/ltlf/scenarios/scenarios.h"
#include "core/formats/ltlf/syntax/hint.h"
#include "core/formats/ltlf/syntax/words.h"

typedef Vec(ScenarioEntry) EntryVec;

static const char *quote(const ScenarioReader *scenario, const Expr *expr) {
    return hint_quote(scenario->reader->builder, expr->span);
}

static bool check_shape(ScenarioReader *scenario, const Expr *entry) {
    if (entry->kind == EXPR_ATOM || (entry->kind == EXPR_COMPARISON && entry->sign == SIGN_EQUAL &&
                                     entry->operands[0]->kind == EXPR_ATOM))
        return true;
    builder_error(scenario->reader->builder, entry->span,
                  "expected an atom or `variable = value`, found %s", quote(scenario, entry))
        ->help = entry->op == OP_NOT   ? "leave it out: the atoms that are not listed are false"
                 : entry->op == OP_AND ? "separate the entries of a step with commas"
                 : entry->kind == EXPR_COMPARISON || entry->kind == EXPR_MEMBERSHIP
                     ? "give the variable one value, or leave it out so that it may have any"
                     : "a step lists what holds; `allow` and `assert` take formulas";
    return false;
}

static bool is_truth(const Expr *value) {
    return value->kind == EXPR_CONSTANT && value->op != OP_LAST;
}

static bool report_stray_value(ScenarioReader *scenario, const Expr *name, uint32_t value) {
    const Spec *spec = scenario->reader->spec;
    const Symbol *symbol = &spec->symbols.items[value];
    SyntaxError *error = scenario_misfit(scenario, name->span,
                                         "expected an atom, but %s is a value of an enumeration",
                                         quote(scenario, name));
    if (symbol->variable != NO_INDEX)
        error->help =
            builder_format(scenario->reader->builder, "write `%.60s = %.60s`",
                           spec->values.variables.items[symbol->variable].name, symbol->name);
    return false;
}

static bool report_no_variable(ScenarioReader *scenario, const Expr *name, const Expr *value) {
    SpecBuilder *builder = scenario->reader->builder;
    SyntaxError *error =
        scenario_misfit(scenario, name->span, "expected a variable that has the value %s, found %s",
                        quote(scenario, value), quote(scenario, name));
    Suggestion suggestion = {.word = reader_name_at(scenario->reader, name->token)};
    VEC_FOR_EACH (variable, &builder->spec->values.variables)
        if (variable->domain.names)
            suggestion_consider(&suggestion, variable->name);
    error->help = "declare it with its values, as in `var mode: {idle, run}`";
    hint_suggest(builder, error, suggestion);
    return false;
}

// A name that only scenarios have is an atom or a real number of its own, as it is in a formula.
static bool add_stranger(ScenarioReader *scenario, Expr *name, const Expr *value) {
    SpecBuilder *builder = scenario->reader->builder;
    const char *spelled = reader_name_at(scenario->reader, name->token);
    if (!value && reader_value_named(scenario->reader, spelled) != NO_INDEX)
        return report_stray_value(scenario, name, reader_value_named(scenario->reader, spelled));
    if (value && value->kind == EXPR_ATOM && !is_digit(builder->text[value->token.start]) &&
        reader_value_named(scenario->reader, reader_name_at(scenario->reader, value->token)) !=
            NO_INDEX)
        return report_no_variable(scenario, name, value);
    bool is_atom = !value || (is_truth(value) && !is_digit(builder->text[value->token.start]));
    name->symbol = builder_symbol(builder, is_atom ? SYMBOL_ATOM : SYMBOL_VARIABLE, spelled,
                                  strlen(spelled), name->token);
    Symbol *symbol = &builder->spec->symbols.items[name->symbol];
    symbol->only_in_scenarios = true;
    if (!is_atom)
        symbol->variable =
            values_add_variable(&builder->spec->values, spelled, (Variable){.name = spelled});
    return true;
}

static bool resolve_name(ScenarioReader *scenario, Expr *name, const Expr *value) {
    SpecBuilder *builder = scenario->reader->builder;
    const char *spelled = reader_name_at(scenario->reader, name->token);
    name->symbol = builder_find_symbol(builder, spelled, strlen(spelled));
    if (name->symbol == NO_INDEX && !add_stranger(scenario, name, value))
        return false;
    builder_use(builder, name->symbol, name->token);
    return true;
}

static bool check_kind(ScenarioReader *scenario, const Expr *name, const Expr *value) {
    SymbolKind kind = scenario->reader->spec->symbols.items[name->symbol].kind;
    if (kind == SYMBOL_LET || kind == SYMBOL_CONSTANT)
        scenario_misfit(scenario, name->span, "expected an atom or a variable, but %s is a `%s`",
                        quote(scenario, name), kind == SYMBOL_LET ? "let" : "const")
            ->help = "a step lists atoms and variables, and the rest follows from them";
    else if (kind == SYMBOL_VARIABLE && !value)
        scenario_misfit(scenario, name->span, "expected a value for the variable %s",
                        quote(scenario, name))
            ->help = "write `variable = value`, or leave it out so that it may have any";
    else if (kind != SYMBOL_VARIABLE && value && !is_truth(value))
        scenario_misfit(scenario, value->span,
                        "expected `true` or `false` for the atom %s, found %s",
                        quote(scenario, name), quote(scenario, value))
            ->help = "an atom holds where it is listed; a variable is declared with `var`";
    else
        return true;
    return false;
}

static bool read_entry(ScenarioReader *scenario, const Expr *written, EntryVec *entries) {
    if (!check_shape(scenario, written))
        return false;
    Expr *name = (Expr *)(written->count ? written->operands[0] : written);
    Expr *value = written->count ? (Expr *)written->operands[1] : NULL;
    if (!resolve_name(scenario, name, value) || !check_kind(scenario, name, value))
        return false;
    if (!marks_add(&scenario->reader->listed, name->symbol)) {
        builder_error(scenario->reader->builder, name->span,
                      "expected a new name, but this step already has %s", quote(scenario, name));
        return false;
    }
    const Symbol *symbol = &scenario->reader->spec->symbols.items[name->symbol];
    ScenarioEntry entry = {name->symbol, written->span, number_of(1)};
    if (symbol->kind == SYMBOL_VARIABLE &&
        !scenario_read_value(scenario, symbol->variable, value, &entry.value))
        return false;
    if (symbol->kind == SYMBOL_VARIABLE || !value || value->op == OP_TRUE)
        VEC_PUSH(entries, entry);
    return true;
}

static bool read_times(ScenarioReader *scenario, const WrittenStep *written, ScenarioStep *step) {
    SpecBuilder *builder = scenario->reader->builder;
    Number times = number_of(1);
    if (written->times && !scenario_read_number(scenario, written->times, &times))
        return false;
    if (written->times && (!number_is_whole(times) || times.numerator < 1)) {
        builder_error(builder, written->times->span, "expected a whole number from 1 on, found %s",
                      quote(scenario, written->times));
        return false;
    }
    if (times.numerator > LIMIT_SCENARIO_STEPS - step->first) {
        builder_error(builder, written->span, "this takes the scenario past the limit of %d steps",
                      LIMIT_SCENARIO_STEPS);
        return false;
    }
    step->times = (uint32_t)times.numerator;
    return true;
}

static bool read_step(ScenarioReader *scenario, const WrittenStep *written, ScenarioStep *step) {
    EntryVec entries = {0};
    bool valid = true;
    marks_clear(&scenario->reader->listed);
    for (uint32_t i = 0; i < written->entry_count && valid; i++)
        valid = read_entry(scenario, written->entries[i], &entries);
    ScenarioEntry *kept = ARENA_ARRAY(&scenario->reader->spec->arena, ScenarioEntry, entries.count);
    vec_copy(kept, entries.items, entries.count * sizeof *kept);
    step->span = written->span;
    step->entries = kept;
    step->entry_count = entries.count;
    VEC_FREE(&entries);
    return valid && read_times(scenario, written, step);
}

bool scenario_read(Reader *reader, Unfolder *unfolder, const Draft *draft) {
    Spec *spec = reader->spec;
    uint32_t count = draft->steps.end - draft->steps.first, length = 0;
    const WrittenStep *written = reader->steps.items + draft->steps.first;
    ScenarioStep *steps = ARENA_ARRAY(&spec->arena, ScenarioStep, count);
    for (uint32_t i = 0; i < count; length += steps[i++].times) {
        steps[i].first = length;
        if (!read_step(&(ScenarioReader){reader, unfolder}, &written[i], &steps[i]) ||
            reader->spec->interrupted)
            return false;
    }
    VEC_PUSH(&spec->scenarios,
             (Scenario){.span = {written[0].span.start, written[count - 1].span.end},
                        .statement = spec->statements.count,
                        .accepts = draft->keyword == KEYWORD_ACCEPT,
                        .steps = steps,
                        .step_count = count,
                        .length = length});
    return true;
}
