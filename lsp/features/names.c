#include "lsp/features/names.h"

#include "core/model/transplant.h"
#include "core/oracle/contest.h"

enum { MOST_ENUMERATIONS_NAMED = 5 };

static const Variable *variable_of(const Spec *spec, const Symbol *symbol) {
    return symbol->variable < spec->values.variables.count
               ? &spec->values.variables.items[symbol->variable]
               : NULL;
}

void symbol_write_detail(const Spec *spec, const Symbol *symbol, Text *text) {
    static const char *const nouns[] = {
        [SYMBOL_ATOM] = "atom",         [SYMBOL_ACTIVITY] = "activity",
        [SYMBOL_LET] = "abbreviation",  [SYMBOL_PARAMETER] = "parameter",
        [SYMBOL_VARIABLE] = "variable", [SYMBOL_CONSTANT] = "constant",
        [SYMBOL_VALUE] = "value",
    };
    text_append(text, symbol->is_input ? "input" : nouns[symbol->kind]);
    if (symbol->kind == SYMBOL_VARIABLE && variable_of(spec, symbol)) {
        text_append(text, ": ");
        domain_describe(variable_of(spec, symbol)->domain, text);
    } else if (symbol->kind == SYMBOL_CONSTANT && number_is_valid(symbol->number)) {
        text_append(text, ": ");
        number_write(symbol->number, text);
    }
}

bool domain_has_value(const Domain *domain, const char *name) {
    return domain_find_name(*domain, name) != NO_INDEX;
}

bool is_numeral(const char *name) {
    Number number;
    return number_parse(name, strlen(name), &number);
}

static void write_value(const Spec *spec, const Symbol *symbol, Text *text) {
    const char *owners[MOST_ENUMERATIONS_NAMED];
    uint32_t count = 0;
    VEC_FOR_EACH (variable, &spec->values.variables)
        if (variable->name && domain_has_value(&variable->domain, symbol->name) &&
            count++ < COUNT_OF(owners))
            owners[count - 1] = variable->name;
    uint32_t named = count < COUNT_OF(owners) ? count : COUNT_OF(owners);
    text_append(text, count ? "A value of " : "A value");
    for (uint32_t index = 0; index < named; index++) {
        text_separate(text, index, named + (count > named), "and");
        text_format(text, "`%s`", owners[index]);
    }
    if (count > named)
        text_format(text, " and %u more", count - named);
    text_append_char(text, '.');
}

static void write_variable(const Spec *spec, const Symbol *symbol, Text *text) {
    text_append(text, "A variable, with one value of `");
    domain_describe(variable_of(spec, symbol)->domain, text);
    text_append(text, "` at each step.");
}

bool symbol_write_meaning(const Spec *spec, const Symbol *symbol, Text *text) {
    size_t start = text->length;
    if (symbol->kind == SYMBOL_VALUE) {
        write_value(spec, symbol, text);
    } else if (symbol->kind == SYMBOL_CONSTANT && number_is_valid(symbol->number)) {
        text_append(text, "The constant ");
        number_write(symbol->number, text);
        text_append_char(text, '.');
    } else if (symbol->kind == SYMBOL_VARIABLE && variable_of(spec, symbol)) {
        write_variable(spec, symbol, text);
    }
    if ((symbol->kind == SYMBOL_ATOM || symbol->kind == SYMBOL_VARIABLE) && spec_has_inputs(spec))
        text_format(
            text, "%s%s", text->length > start ? " " : "",
            symbol->is_input
                ? "An input: the environment sets it at each step, before the system acts."
                : "An output: the system sets it at each step, once it has seen the inputs.");
    return text->length > start;
}
