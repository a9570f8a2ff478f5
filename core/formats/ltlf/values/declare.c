// What `var`, `inputs` and `outputs` say of their names.
#include "core/base/limits.h"
#include "core/formats/ltlf/syntax/hint.h"
#include "core/formats/ltlf/values/calculator.h"
#include "core/formats/ltlf/values/stretch.h"

static bool read_enumeration(Calculator *calculator, const Draft *draft, Domain *domain) {
    Reader *reader = calculator->reader;
    uint32_t count = draft->members.end - draft->members.first;
    if (count > LIMIT_ENUMERATION) {
        builder_error(reader->builder,
                      reader->names.items[draft->members.first + LIMIT_ENUMERATION].span,
                      "expected at most %d values, which is the limit", LIMIT_ENUMERATION);
        return false;
    }
    const char **names = ARENA_ARRAY(&reader->spec->arena, const char *, count);
    VEC_PUSH(&calculator->positions, (IntMap){0});
    for (uint32_t i = 0; i < count; i++) {
        DeclaredName value = reader->names.items[draft->members.first + i];
        if (int_map_get(&VEC_LAST(&calculator->positions), value.symbol)) {
            builder_error(reader->builder, value.span, "expected a new value, but %s is repeated",
                          hint_quote(reader->builder, value.span));
            return false;
        }
        int_map_put(&VEC_LAST(&calculator->positions), value.symbol, i + 1);
        names[i] = reader->spec->symbols.items[value.symbol].name;
    }
    *domain = domain_enumerating(names, count);
    return true;
}

static void add_variable(Spec *spec, Symbol *symbol, Domain domain) {
    Variable variable = {.name = symbol->name, .domain = domain, .is_input = symbol->is_input};
    symbol->variable = values_add_variable(&spec->values, symbol->name, variable);
}

static bool add_variables(Calculator *calculator, const Draft *draft, Domain domain) {
    Reader *reader = calculator->reader;
    for (uint32_t i = draft->names.first; i < draft->names.end; i++) {
        DeclaredName name = reader->names.items[i];
        Symbol *symbol = &reader->spec->symbols.items[name.symbol];
        if (symbol->kind != SYMBOL_VARIABLE || symbol->variable != NO_INDEX) {
            builder_error(reader->builder, name.span,
                          "expected a new name, but %s is already declared",
                          hint_quote(reader->builder, name.span));
            return false;
        }
        add_variable(reader->spec, symbol, domain);
        if (domain.names)
            int_map_put(&calculator->enumerations, symbol->variable, calculator->positions.count);
        for (uint32_t member = draft->members.first;
             i == draft->names.first && member < draft->members.end; member++) {
            Symbol *value = &reader->spec->symbols.items[reader->names.items[member].symbol];
            value->variable = value->variable == NO_INDEX ? symbol->variable : value->variable;
        }
    }
    return true;
}

static bool declare_variables(Calculator *calculator, const Draft *draft, const Stretch *range) {
    const char *text = calculator->reader->builder->text;
    if (draft->domain.end && span_spells(text, draft->domain, "bool"))
        return true;
    Domain domain = {.range.whole = draft->domain.end && span_spells(text, draft->domain, "int")};
    if (range ? !stretch_settle_range(calculator->reader, range, &domain.range)
              : !draft->domain.end && !read_enumeration(calculator, draft, &domain))
        return false;
    return add_variables(calculator, draft, domain);
}

// Activities are the system's, and so is whatever `outputs` names.
static bool check_not_input(Reader *reader, const Draft *draft) {
    for (uint32_t i = draft->names.first; i < draft->names.end; i++) {
        DeclaredName name = reader->names.items[i];
        Symbol *symbol = &reader->spec->symbols.items[name.symbol];
        bool clashes = draft->keyword == KEYWORD_OUTPUTS
                           ? symbol->is_input
                           : symbol->kind != SYMBOL_ATOM && symbol->kind != SYMBOL_VARIABLE;
        if (!clashes)
            continue;
        symbol->is_input = false;
        const char *what = draft->keyword == KEYWORD_OUTPUTS ? "both an input and an output"
                           : symbol->kind == SYMBOL_ACTIVITY
                               ? "an activity, which the system chooses"
                               : "defined by the file";
        builder_error(reader->builder, name.span, "expected a name that %s sets, but %s is %s",
                      draft->keyword == KEYWORD_OUTPUTS ? "the system" : "the environment",
                      hint_quote(reader->builder, name.span), what);
        return false;
    }
    return true;
}

void calculator_declare(Calculator *calculator) {
    Reader *reader = calculator->reader;
    VEC_FOR_EACH (draft, &reader->drafts)
        if (draft->keyword == KEYWORD_INPUTS || draft->keyword == KEYWORD_OUTPUTS)
            draft->broken |= !check_not_input(reader, draft);
    const Stretch *stretches = reader->stretches.items;
    for (uint32_t i = 0, next = 0; i < reader->drafts.count; i++) {
        Draft *draft = &reader->drafts.items[i];
        const Stretch *range = NULL;
        for (; next < reader->stretches.count && stretches[next].draft == i; next++) {
            range = stretches[next].bounded ? NULL : &stretches[next];
            draft->broken =
                draft->broken || (!range && !stretch_settle_bounds(reader, &stretches[next]));
        }
        if (draft->keyword == KEYWORD_VAR && !draft->broken)
            draft->broken = !declare_variables(calculator, draft, range);
        reader->spec->declarations_incomplete |=
            draft->broken && keyword_lists_names(draft->keyword);
    }
    VEC_FOR_EACH (symbol, &reader->spec->symbols)
        if (symbol->kind == SYMBOL_VARIABLE && symbol->variable == NO_INDEX)
            add_variable(reader->spec, symbol, (Domain){0});
}
