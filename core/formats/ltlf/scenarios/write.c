// Writes traces as scenarios.
#include "core/base/limits.h"
#include "core/formats/ltlf/edits/edits.h"
#include "core/formats/ltlf/ltlf.h"
#include "core/formats/ltlf/syntax/token.h"
#include "core/logic/values/valuation.h"

enum { LINE_WIDTH = 100 };

typedef struct {
    const Spec *spec;
    const Trace *trace;
    IndexVec atoms; // Those that hold somewhere, in the order of the symbols.
    Text text;
    size_t line_start;
    bool wraps;
} Writer;

static Writer writer_of(const Spec *spec, const Trace *trace) {
    Writer writer = {.spec = spec, .trace = trace};
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol->atom != NO_INDEX && trace_mentions(trace, symbol->atom))
            VEC_PUSH(&writer.atoms, symbol->atom);
    return writer;
}

// Numbers stand as they are, which for `1/3` and `-2` is a term.
static void write_value(const Spec *spec, const Signal *signal, const char *value, Text *text) {
    uint32_t variable =
        string_table_find(&spec->values.variable_keys, signal->name, strlen(signal->name));
    Number number;
    if (variable != NO_INDEX && spec->values.variables.items[variable].domain.names &&
        (*value == '-' || !number_parse(value, strlen(value), &number)))
        ltlf_spell_name(value, text);
    else
        text_append(text, value);
}

static void write_step(const Writer *writer, uint32_t step, Text *text) {
    text_truncate(text, 0);
    text_append_char(text, '{');
    VEC_FOR_EACH (atom, &writer->atoms) {
        if (!trace_holds(writer->trace, step, *atom))
            continue;
        text_append(text, text->length > 1 ? ", " : "");
        ltlf_spell_name(atom_name(writer->spec->formulas, *atom), text);
    }
    for (uint32_t i = 0; writer->trace->values && i < writer->trace->values->signals.count; i++) {
        const Signal *signal = &writer->trace->values->signals.items[i];
        if (!signal->changes.count || !signal_at(signal, step))
            continue;
        text_append(text, text->length > 1 ? ", " : "");
        ltlf_spell_name(signal->name, text);
        text_append(text, " = ");
        write_value(writer->spec, signal, signal_at(signal, step), text);
    }
    text_append_char(text, '}');
}

static void add_run(Writer *writer, Text *step, uint32_t first, uint32_t times) {
    if (times > 1)
        text_format(step, "*%u", times);
    if (writer->wraps && first &&
        writer->text.length - writer->line_start + 1 + step->length > LINE_WIDTH) {
        text_append(&writer->text, source_line_ending(writer->spec->source));
        writer->line_start = writer->text.length;
        text_append(&writer->text, "   ");
    }
    text_format(&writer->text, " %s", step->bytes);
}

static void write_steps(Writer *writer, uint32_t from) {
    Text run = {0}, next = {0};
    write_step(writer, from, &run);
    for (uint32_t first = from, step = from + 1; step <= writer->trace->length; step++) {
        if (step < writer->trace->length) {
            write_step(writer, step, &next);
            if (strcmp(text_string(&run), text_string(&next)) == 0)
                continue;
        }
        add_run(writer, &run, first, step - first);
        Text written = run;
        run = next;
        next = written;
        first = step;
    }
    text_free(&run);
    text_free(&next);
}

void ltlf_write_steps(const Spec *spec, const Trace *trace, uint32_t from, Text *text) {
    if (from >= trace->length)
        return;
    Writer writer = writer_of(spec, trace);
    write_steps(&writer, from);
    text_append(text, writer.text.bytes + 1);
    text_free(&writer.text);
    VEC_FREE(&writer.atoms);
}

// An empty line sets the first scenario off, and keeps it from an `ignore` comment above it.
static void write_separation(Writer *writer) {
    const Spec *spec = writer->spec;
    const char *text = source_text(spec->source);
    uint32_t end = source_length(spec->source), length = end;
    while (end && strchr(" \t\r\n", text[end - 1]))
        end--;
    bool after_scenario = spec->scenarios.count && VEC_LAST(&spec->scenarios).span.end == end;
    uint32_t wanted = !end ? 0 : after_scenario ? 1 : 2;
    uint32_t present = source_line_of(spec->source, length) - source_line_of(spec->source, end);
    text_repeat(&writer->text, source_line_ending(spec->source),
                wanted > present ? wanted - present : 0);
    writer->line_start = writer->text.length;
}

bool ltlf_append_scenario(const Spec *spec, NewScenario scenario, Arena *arena, Edit *edit) {
    if (scenario.trace->length == 0 || scenario.trace->length > LIMIT_SCENARIO_STEPS)
        return false;
    Writer writer = writer_of(spec, scenario.trace);
    writer.wraps = true;
    write_separation(&writer);
    text_append(&writer.text, keyword_name(scenario.accepts ? KEYWORD_ACCEPT : KEYWORD_REJECT));
    if (scenario.name && *scenario.name) {
        text_append_char(&writer.text, ' ');
        ltlf_spell_name(scenario.name, &writer.text);
        text_append_char(&writer.text, ':');
    }
    write_steps(&writer, 0);
    text_append(&writer.text, source_line_ending(spec->source));
    uint32_t end = source_length(spec->source);
    *edit = (Edit){{end, end}, text_move_to(&writer.text, arena)};
    VEC_FREE(&writer.atoms);
    return true;
}
