#include "core/formats/export/event_names.h"

#include "core/formats/ltlf/ltlf.h"
#include "core/model/text/ascii.h"

static const char *take_name(EventWriter *writer, const char *wish) {
    Text name = {0};
    text_append(&name, *wish ? wish : "(empty)");
    size_t stem = name.length;
    for (uint32_t suffix = writer->taken.strings.count;
         string_table_find(&writer->taken, name.bytes, name.length) != NO_INDEX; suffix++) {
        text_truncate(&name, stem);
        text_format(&name, "_%u", suffix);
    }
    uint32_t number = string_table_intern(&writer->taken, name.bytes, name.length);
    text_free(&name);
    return writer->taken.strings.items[number];
}

// A variable that traces do not show says whether the next one has a value, or else stands for a
// test that is not decided.
static void append_plain_name(const Values *values, uint32_t index, Text *text) {
    const Variable *variable = &values->variables.items[index];
    if (variable->name)
        text_append(text, variable->name);
    else if (index + 1 < values->variables.count && variable[1].presence == index + 1)
        text_format(text, "has_%s", variable[1].name);
    else
        text_append(text, "passes");
}

// `price`, or `Order.price` if other activities have one too.
static void name_variables(EventWriter *writer) {
    const Values *values = &writer->spec->values;
    StringTable plain = {0};
    IndexVec numbers = {0}, uses = {0};
    Text name = {0};
    for (uint32_t i = 0; i < values->variables.count; i++) {
        text_truncate(&name, 0);
        append_plain_name(values, i, &name);
        VEC_PUSH(&numbers, string_table_intern(&plain, name.bytes, name.length));
        VEC_EXTEND_TO(&uses, plain.strings.count);
        uses.items[VEC_LAST(&numbers)]++;
    }
    for (uint32_t i = 0; i < numbers.count; i++) {
        Atom owner = formula_node(writer->store, writer->variables[i].owner).atom;
        text_truncate(&name, 0);
        if (uses.items[numbers.items[i]] > 1)
            text_format(&name, "%s.", atom_name(writer->store, owner));
        text_append(&name, plain.strings.items[numbers.items[i]]);
        writer->names[i] = take_name(writer, text_string(&name));
    }
    text_free(&name);
    VEC_FREE(&numbers);
    VEC_FREE(&uses);
    string_table_free(&plain);
}

EventWriter *event_writer_new(const Spec *spec) {
    uint32_t count = spec->values.variables.count;
    EventWriter *writer = allocate(sizeof *writer);
    *writer = (EventWriter){spec, spec->formulas, spec->values.variables.items,
                            .names = allocate_zeroed(count + 1, sizeof *writer->names),
                            .written = allocate_zeroed(count + 1, sizeof *writer->written)};
    for (uint32_t i = 0; count && i < spec->symbols.count; i++)
        take_name(writer, spec->symbols.items[i].name);
    name_variables(writer);
    VEC_FOR_EACH (quantity, &spec->values.quantities)
        for (uint32_t i = 0; i < quantity->thresholds.count; i++)
            int_map_put(&writer->ranks, quantity->thresholds.items[i].atom, i + 1);
    return writer;
}

void event_writer_delete(EventWriter *writer) {
    if (!writer)
        return;
    int_map_free(&writer->ranks);
    string_table_free(&writer->taken);
    string_table_free(&writer->values);
    VEC_FREE(&writer->spelt);
    free(writer->names);
    free(writer->written);
    free(writer);
}

// In a comparison, a name that starts with a digit would be a number.
static void write_name(const char *name, Text *text) {
    size_t start = text->length;
    ltlf_spell_name(name, text);
    if (is_digit(*name) && text->bytes[start] != '"') {
        text_truncate(text, start);
        text_format(text, "\"%s\"", name);
    }
}

void event_write_value(EventWriter *writer, const char *value, Text *text) {
    uint32_t number = string_table_add(&writer->values, value);
    if (number == writer->spelt.count)
        VEC_PUSH(&writer->spelt, take_name(writer, value));
    write_name(writer->spelt.items[number], text);
}

void event_write_variable(EventWriter *writer, uint32_t variable, const char *sign, Text *text) {
    writer->written[variable] = true;
    write_name(writer->names[variable], text);
    text_append(text, sign);
}

void event_writer_declare(EventWriter *writer, Text *text) {
    for (uint32_t i = 0; i < writer->spec->values.variables.count; i++) {
        Domain domain = writer->variables[i].domain;
        if (!writer->written[i])
            continue;
        text_append(text, "var ");
        event_write_variable(writer, i, ": ", text);
        for (uint32_t value = 0; value < domain.name_count; value++) {
            text_append(text, value ? ", " : "{");
            event_write_value(writer, domain.names[value], text);
        }
        if (!domain.names)
            domain_describe(domain, text);
        text_append(text, domain.names ? "}\n" : "\n");
    }
}
