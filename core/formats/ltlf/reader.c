#include "core/base/limits.h"
#include "core/formats/ltlf/unfold.h"

static const StatementKind STATEMENT_KINDS[KEYWORD_COUNT] = {
    [KEYWORD_NONE] = STATEMENT_CONSTRAINT,        [KEYWORD_ATOMS] = STATEMENT_DECLARATION,
    [KEYWORD_ACTIVITIES] = STATEMENT_DECLARATION, [KEYWORD_LET] = STATEMENT_LET,
    [KEYWORD_ASSERT] = STATEMENT_ASSERT,          [KEYWORD_ALLOW] = STATEMENT_ALLOW,
};

static void declare_names(Reader *reader, const Draft *draft, uint32_t statement) {
    if (draft->symbol != NO_INDEX) {
        // A `let` takes its name over from an earlier `atoms`.
        if (reader_definition(reader, draft->symbol) == draft)
            reader->spec->symbols.items[draft->symbol].statement = NO_INDEX;
        builder_declare(reader->builder, draft->symbol, draft->name, statement);
    }
    for (uint32_t i = draft->names.first; i < draft->names.end; i++)
        builder_declare(reader->builder, reader->names.items[i].symbol, reader->names.items[i].span,
                        statement);
}

static void add_statement(Reader *reader, const Draft *draft) {
    Statement statement = {.kind = STATEMENT_KINDS[draft->keyword],
                           .name_span = draft->name,
                           .span = draft->span,
                           .expr = draft->expr};
    if (draft->name.end) {
        const char *text = reader->builder->text;
        Span name = name_unquoted(text, draft->name);
        statement.name = builder_name(reader->builder, text + name.start, span_length(name));
    }
    VEC_PUSH(&reader->spec->statements, statement);
}

static void add_statements(Reader *reader) {
    Unfolder *unfolder = unfolder_new(reader);
    VEC_FOR_EACH (draft, &reader->drafts) {
        bool has_formula = draft->expr && draft->keyword != KEYWORD_LET;
        bool understood = !draft->broken && (!has_formula || unfold_statement(unfolder, draft));
        if (reader->spec->interrupted)
            break;
        declare_names(reader, draft, understood ? reader->spec->statements.count : NO_INDEX);
        if (understood)
            add_statement(reader, draft);
    }
    unfolder_delete(unfolder);
}

static void read_statements(Reader *reader, Outline *outline) {
    Spec *spec = reader->spec;
    builder_read_settings(reader->builder);
    spec->bare_next_weak = spec->options.next == NEXT_WEAK ||
                           (spec->options.next == NEXT_AUTO && outline->has_strong_next);
    reader_parse(reader, outline);
    outline_free(outline); // Early, to lower the peak of memory.
    if (!spec->interrupted)
        reader_resolve(reader);
    if (spec->interrupted)
        return;
    reader_check_cycles(reader);
    add_statements(reader);
}

void ltlf_read(SpecBuilder *builder, const Budget *budget) {
    Reader reader = {.builder = builder, .spec = builder->spec, .budget = budget};
    Outline outline = outline_read(builder, budget);
    if (outline.too_many_tokens)
        reader.spec->refusal = builder_format(
            builder, "this file has more than the limit of %d names, operators and parentheses",
            LIMIT_TOKENS);
    else if (outline.starts.count > LIMIT_STATEMENTS && !reader.spec->interrupted)
        reader.spec->refusal = builder_format(
            builder, "this file has more than the limit of %d statements", LIMIT_STATEMENTS);
    else
        read_statements(&reader, &outline);
    outline_free(&outline);
    VEC_FREE(&reader.drafts);
    VEC_FREE(&reader.names);
    VEC_FREE(&reader.references);
    VEC_FREE(&reader.definitions);
}
