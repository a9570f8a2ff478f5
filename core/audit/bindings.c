#include "core/audit/bindings.h"

#include "core/audit/reckoner.h"
#include "core/model/template_call.h"

// FRET's reader writes `value(name)` for a name that it cannot give one meaning, and puts the
// component before one that has another meaning elsewhere. A table knows neither.
static const char *column_name(const Spec *spec, const char *name, const char *component,
                               Arena *arena) {
    static const char WRAPPER[] = "value(";
    if (spec->format == FORMAT_FRET && strncmp(name, WRAPPER, strlen(WRAPPER)) == 0) {
        name += strlen(WRAPPER) + (name[strlen(WRAPPER)] == '"');
        name = arena_string(arena, name, strcspn(name, "\")"));
    }
    size_t length = component ? strlen(component) : 0;
    bool is_qualified = component && strncmp(name, component, length) == 0 && name[length] == '.';
    return is_qualified ? name + length + 1 : name;
}

static uint32_t wish_signal(Bindings *bindings, const char *name, const char *component,
                            bool is_required) {
    Arena arena = {0};
    const char *column = column_name(bindings->spec, name, component, &arena);
    if (is_required)
        string_table_add(&bindings->wishes.signals, column);
    uint32_t key = string_table_add(&bindings->wishes.keys, column);
    arena_free(&arena);
    return key;
}

static void bind_variables(Bindings *bindings, const char *component) {
    const Spec *spec = bindings->spec;
    for (uint32_t index = 0; index < spec->values.variables.count; index++) {
        const Variable *variable = &spec->values.variables.items[index];
        Binding binding = {index, NO_INDEX,
                           .is_needed = marks_contain(&bindings->needs.seen_variables, index)};
        if (!binding.is_needed && (variable->is_unknown || spec->format != FORMAT_LTLF))
            continue;
        bool is_plain = !variable->is_unknown || (spec->format == FORMAT_FRET &&
                                                  strcmp(variable->recipe->name, "value") == 0);
        if (!recipe_is_known(variable->recipe))
            binding.key =
                wish_signal(bindings, variable->name, component, binding.is_needed && is_plain);
        for (uint32_t i = 0; i < variable->domain.name_count; i++)
            string_table_add(&binding.values, variable->domain.names[i]);
        VEC_PUSH(&bindings->variables, binding);
    }
}

static void bind_atoms(Bindings *bindings, const char *component, SymbolKind kind) {
    VEC_FOR_EACH (symbol, &bindings->spec->symbols) {
        if (symbol->kind != kind)
            continue;
        Binding binding = {symbol->atom,
                           .is_needed = indices_search(&bindings->needs.atoms, symbol->atom),
                           .is_activity = kind == SYMBOL_ACTIVITY};
        if (!binding.is_needed && !binding.is_activity)
            continue;
        binding.key = wish_signal(bindings, symbol->name, component, binding.is_needed);
        VEC_PUSH(&bindings->atoms, binding);
    }
}

static void bind_attributes(Bindings *bindings, const FilterAttributes *attributes) {
    StringTable *keys = &bindings->wishes.keys;
    Text key = {0};
    while (bindings->attributes.count < attributes->count) {
        const FilterAttribute *attribute = &attributes->items[bindings->attributes.count];
        text_truncate(&key, 0);
        text_format(&key, "%s%s", attribute->of_case ? CASE_PREFIX : "", attribute->name);
        AttributeKeys bound = {string_table_add(keys, key.bytes), NO_INDEX};
        if (attribute->of_case)
            bound.fallback = string_table_add(keys, attribute->name);
        VEC_PUSH(&bindings->attributes, bound);
    }
    text_free(&key);
}

Bindings bindings_make(const Spec *spec, const char *component, bool wants_stamps) {
    Bindings bindings = {.spec = spec};
    if (wants_stamps)
        string_table_add(&bindings.wishes.keys, KEY_TIME);
    VEC_FOR_EACH (clause, &spec->clauses) {
        needs_add_clause(&bindings.needs, spec, clause);
        const ConditionedCall *call = clause_conditioned_call(clause);
        if (call) {
            bind_attributes(&bindings, call->filters.attributes);
            bindings.wishes.times |= !call->filters.obstacle && call->filters.window_count;
        }
    }
    indices_make_set(&bindings.needs.atoms);
    bind_atoms(&bindings, component, SYMBOL_ATOM);
    bind_variables(&bindings, component);
    bindings.wishes.event_keys = bindings.wishes.keys.strings.count;
    bind_atoms(&bindings, component, SYMBOL_ACTIVITY);
    return bindings;
}

void bindings_free(Bindings *bindings) {
    string_table_free(&bindings->wishes.keys);
    string_table_free(&bindings->wishes.signals);
    needs_free(&bindings->needs);
    VEC_FOR_EACH (binding, &bindings->variables)
        string_table_free(&binding->values);
    VEC_FREE(&bindings->atoms);
    VEC_FREE(&bindings->variables);
    VEC_FREE(&bindings->attributes);
}

static void mark_term(const Bindings *bindings, const FilterTerm *term, Marks *keys) {
    if (term->kind == TERM_ARITHMETIC) {
        mark_term(bindings, term->left, keys);
        mark_term(bindings, term->right, keys);
    } else if (term->kind == TERM_ATTRIBUTE) {
        AttributeKeys bound = bindings->attributes.items[term->attribute];
        marks_add(keys, bound.key);
        if (bound.fallback != NO_INDEX)
            marks_add(keys, bound.fallback);
    }
}

static void mark_filter(const Bindings *bindings, const Filter *filter, Marks *keys) {
    for (uint32_t i = 0; filter && i < filter->count; i++) {
        if (filter->kind == FILTER_COMPARISON)
            mark_term(bindings, &filter->terms[i], keys);
        else
            mark_filter(bindings, &filter->parts[i], keys);
    }
}

void bindings_mark_keys(const Bindings *bindings, const Clause *clause, Marks *keys) {
    Needs needs = {0};
    needs_add_clause(&needs, bindings->spec, clause);
    indices_make_set(&needs.atoms);
    VEC_FOR_EACH (binding, &bindings->atoms)
        if (indices_search(&needs.atoms, binding->index))
            marks_add(keys, binding->key);
    VEC_FOR_EACH (binding, &bindings->variables)
        if (binding->key != NO_INDEX && marks_contain(&needs.seen_variables, binding->index))
            marks_add(keys, binding->key);
    needs_free(&needs);
    const ConditionedCall *call = clause_conditioned_call(clause);
    if (call && !call->filters.obstacle) {
        mark_filter(bindings, call->filters.first, keys);
        mark_filter(bindings, call->filters.second, keys);
    }
}
