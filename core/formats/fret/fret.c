// A project is translated to .ltlf and read as that. What was read then moves to the places of the
// engineer's own sentences.
#include "core/formats/fret/fret.h"

#include "core/formats/fret/glossary.h"
#include "core/formats/fret/translation.h"
#include "core/formats/ltlf/ltlf.h"
#include "core/model/english/describe.h"
#include "core/model/text/spans.h"

bool fret_recognises(const Source *source) {
    const char *text = source_text(source);
    return (strstr(text, "\"reqid\"") && strstr(text, "\"fulltext\"")) ||
           (strstr(text, "\"requirements\"") && strstr(text, "\"variables\"") &&
            !strstr(text, "\"constraints\""));
}

static const Statement *statement_in(const Spec *translated, Span span) {
    uint32_t index = ITEMS_BEFORE(&translated->statements, span, span.start);
    return index < translated->statements.count &&
                   translated->statements.items[index].span.start < span.end
               ? &translated->statements.items[index]
               : NULL;
}

static void report_unread(SpecBuilder *builder, const Spec *translated,
                          const Requirement *requirement, Span span) {
    uint32_t index = ITEMS_BEFORE(&translated->errors, span, span.start);
    bool has_error =
        index < translated->errors.count && translated->errors.items[index].span.start < span.end;
    builder_error(builder, requirement->span,
                  "the formula that FRET made of this requirement cannot be read: %s",
                  has_error ? translated->errors.items[index].message
                            : "it uses a variable whose declaration cannot")
        ->help = "check that FRET itself formalises it without an error";
    builder->spec->assumption_unread |= requirement->is_assumption;
}

static const char *trigger_words(const Requirement *requirement) {
    if (!*requirement->scope)
        return "its condition";
    return *requirement->condition ? "its condition within its scope" : "its scope";
}

static const char *quotation(SpecBuilder *builder, const Requirement *requirement) {
    Text text = {0};
    describe_name(requirement->id, &text);
    text_append(&text, " reads: \"");
    bool gap = false, started = false;
    for (const char *at = requirement->sentence; *at; at++) {
        bool is_blank = (unsigned char)*at <= ' ';
        text_append(&text, gap && started && !is_blank ? " " : "");
        text_append_bytes(&text, at, !is_blank);
        gap = is_blank;
        started |= !is_blank;
    }
    text_append_char(&text, '"');
    return text_move_to(&text, &builder->spec->arena);
}

// `read` is its statement in the translation.
static void add_statement(SpecBuilder *builder, const Spec *translated,
                          const Requirement *requirement, const Statement *read,
                          const Expr *sentence) {
    Spec *spec = builder->spec;
    Statement statement = {.kind = STATEMENT_CONSTRAINT,
                           .name_span = requirement->id_span,
                           .span = requirement->span,
                           .expr = sentence,
                           .keyword = read->keyword};
    statement.sentence = arena_keep(&spec->arena, requirement->sentence);
    statement.translation =
        arena_string(&spec->arena, source_text(translated->source) + read->expr->span.start,
                     span_length(read->expr->span));
    statement.name =
        *requirement->id ? builder_name(builder, requirement->id, strlen(requirement->id)) : NULL;
    VEC_PUSH(&spec->statements, statement);
}

static void add_requirement(SpecBuilder *builder, const Spec *translated,
                            const Requirement *requirement, Placement placement) {
    Spec *spec = builder->spec;
    const Statement *read = statement_in(translated, placement.constraint),
                    *trigger = statement_in(translated, placement.trigger);
    if (!read) {
        report_unread(builder, translated, requirement, placement.constraint);
        return;
    }
    Expr *sentence = builder_expr(builder, EXPR_SENTENCE, requirement->span, NULL, 0);
    sentence->op = OP_ATOM;
    sentence->formula = read->expr->formula;
    Clause clause = {.formula = sentence->formula,
                     .span = requirement->span,
                     .trigger_span = requirement->condition_span,
                     .expr = sentence,
                     .statement = spec->statements.count,
                     .part = requirement->part,
                     .is_assumption = requirement->is_assumption,
                     .caveat = quotation(builder, requirement),
                     .trigger_words = trigger_words(requirement)};
    // "Shall always satisfy if p then q" has its condition in its response.
    const Clause *first =
        &translated->clauses.items[ITEMS_BEFORE(&translated->clauses, span, read->span.start)];
    clause.trigger = trigger                     ? trigger->expr->formula
                     : first->expr == read->expr ? first->trigger
                                                 : NO_FORMULA;
    VEC_PUSH(&spec->clauses, clause);
    add_statement(builder, translated, requirement, read, sentence);
}

// Its names stand nowhere in the file that could be edited, so they have no places.
static void take_meanings(Spec *spec, Spec *translated) {
    FormulaStore *unused = spec->formulas;
    spec->formulas = translated->formulas;
    translated->formulas = unused;
    spec->values = translated->values;
    translated->values = (Values){0};
    VEC_FOR_EACH (symbol, &translated->symbols) {
        symbol->statement = NO_INDEX;
        symbol->span = (Span){0, 0};
        if (symbol->kind == SYMBOL_ATOM || symbol->kind == SYMBOL_VARIABLE)
            VEC_PUSH(&spec->symbols, *symbol);
    }
    arena_absorb(&spec->arena, &translated->arena);
}

static void read_translation(SpecBuilder *builder, const Project *project, const Budget *budget) {
    Spec *spec = builder->spec;
    Placement *placements = allocate_zeroed(project->requirements.count, sizeof *placements);
    Text text = {0};
    project_translate(project, &text, placements);
    ReadOptions options = {.next = NEXT_STRONG, .load_arithmetic = spec->options.load_arithmetic};
    Spec *translated = format_read(&LTLF_FORMAT, source_from_utf8(text_string(&text), text.length),
                                   options, budget);
    text_free(&text);
    spec->interrupted = translated->interrupted;
    spec->refusal = translated->refusal;
    for (uint32_t i = 0; i < project->requirements.count && !spec->interrupted && !spec->refusal;
         i++)
        add_requirement(builder, translated, &project->requirements.items[i], placements[i]);
    take_meanings(spec, translated);
    VEC_FOR_EACH (part, &project->parts)
        VEC_PUSH(&spec->parts, builder_name(builder, *part, strlen(*part)));
    spec_delete(translated);
    free(placements);
}

static void read_project(SpecBuilder *builder, const Budget *budget) {
    Project project = project_read(builder, budget);
    if (project.requirements.count)
        read_translation(builder, &project, budget);
    project_free(&project);
}

static SpecBuilder start_again(const Spec *spec) {
    Source *copy = source_from_utf8(source_text(spec->source), source_length(spec->source));
    return builder_start(copy, FORMAT_FRET, spec->asked);
}

// Each is a variable's name, its component and its definition, on three lines.
static StringTable definitions_of(const Spec *spec) {
    SpecBuilder builder = start_again(spec);
    Project project = project_read(&builder, NULL);
    StringTable definitions = {0};
    VEC_FOR_EACH (row, &project.rows) {
        if (!*row->definition || glossary_reads_definition(row))
            continue;
        const char *part = project.parts.count > 1 ? project.parts.items[row->part] : "";
        char *key = arena_format(&project.arena, "%s\n%s\n%s", row->name, part, row->definition);
        string_table_add(&definitions, key);
    }
    project_free(&project);
    spec_delete(builder_finish(&builder));
    return definitions;
}

char *fret_redefined_variable(const Spec *a, const Spec *b) {
    StringTable tables[2] = {definitions_of(a), definitions_of(b)};
    Text name = {0};
    for (uint32_t i = 0; i < 2; i++)
        VEC_FOR_EACH (key, &tables[i].strings)
            if (!name.length && !string_table_has(&tables[1 - i], *key))
                text_append_bytes(&name, *key, strcspn(*key, "\n"));
    string_table_free(&tables[0]);
    string_table_free(&tables[1]);
    return name.bytes;
}

static void write_ltlf(const Spec *spec, Text *result, Text *remarks) {
    SpecBuilder builder = start_again(spec);
    Project project = project_read(&builder, NULL);
    project_translate(&project, result, NULL);
    if (project.parts.count > 1)
        text_format(remarks,
                    "the %u components are written as one specification, in which they share no "
                    "name but do share the length of a trace\n",
                    project.parts.count);
    project_free(&project);
    spec_delete(builder_finish(&builder));
}

const Format FRET_FORMAT = {.id = FORMAT_FRET, .read = read_project, .write_ltlf = write_ltlf};
