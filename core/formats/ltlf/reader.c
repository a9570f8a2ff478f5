#include "core/base/limits.h"
#include "core/formats/ltlf/scenarios/scenarios.h"
#include "core/formats/ltlf/syntax/notations.h"
#include "core/formats/ltlf/unfold.h"

static StatementKind kind_of(Keyword keyword) {
    if (keyword_lists_names(keyword))
        return STATEMENT_DECLARATION;
    if (keyword_starts_scenario(keyword))
        return STATEMENT_SCENARIO;
    if (keyword_defines(keyword))
        return STATEMENT_LET;
    return keyword == KEYWORD_ASSERT  ? STATEMENT_ASSERT
           : keyword == KEYWORD_ALLOW ? STATEMENT_ALLOW
                                      : STATEMENT_CONSTRAINT;
}

static void declare_names(Reader *reader, const Draft *draft, uint32_t statement) {
    if (draft->symbol != NO_INDEX) {
        // A `let` takes its name over from an earlier `atoms`.
        if (reader_definition(reader, draft->symbol) == draft)
            reader->spec->symbols.items[draft->symbol].statement = NO_INDEX;
        builder_declare(reader->builder, draft->symbol, draft->name, statement);
    }
    for (uint32_t i = draft->names.first;
         i < (draft->members.end ? draft->members.end : draft->names.end); i++) {
        DeclaredName name = reader->names.items[i];
        // So does a `var` from an earlier `inputs`.
        if (draft->keyword == KEYWORD_VAR && i < draft->names.end && statement != NO_INDEX)
            reader->spec->symbols.items[name.symbol].statement = NO_INDEX;
        builder_declare(reader->builder, name.symbol, name.span, statement);
    }
}

static void add_statement(Reader *reader, const Draft *draft) {
    Statement statement = {.kind = kind_of(draft->keyword),
                           .keyword = draft->keyword,
                           .name_span = draft->name,
                           .span = draft->span,
                           .expr = draft->expr};
    if (draft->name.end)
        statement.name = reader_name_at(reader, draft->name);
    VEC_PUSH(&reader->spec->statements, statement);
}

static bool understand(Reader *reader, Unfolder *unfolder, const Draft *draft) {
    if (keyword_starts_scenario(draft->keyword))
        return scenario_read(reader, unfolder, draft);
    return !draft->expr || keyword_defines(draft->keyword) || unfold_statement(unfolder, draft);
}

static void add_statements(Reader *reader) {
    Unfolder *unfolder = unfolder_new(reader);
    unfold_declarations(unfolder);
    VEC_FOR_EACH (draft, &reader->drafts) {
        bool understood = !draft->broken && understand(reader, unfolder, draft);
        if (reader->spec->interrupted)
            break;
        declare_names(reader, draft, understood ? reader->spec->statements.count : NO_INDEX);
        if (understood)
            add_statement(reader, draft);
        reader->spec->assumption_unread |= !understood && draft->keyword == KEYWORD_ASSUME;
    }
    unfolder_delete(unfolder);
}

static void propose_rewrite(Reader *reader) {
    Vec(Token) tokens = {0};
    VEC_FOR_EACH (draft, &reader->drafts) {
        Lexer lexer = lexer_of(reader->builder->text, draft->span.start, draft->span.end);
        tokens.count = 0;
        for (Token token; draft->broken && (token = token_next(&lexer)).kind != TOKEN_END;)
            VEC_PUSH(&tokens, token);
        if (tokens.count && !reader_interrupted(reader))
            notation_rewrite(reader->builder, (Tokens){tokens.items, tokens.count});
    }
    VEC_FREE(&tokens);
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
    if (spec->errors.count)
        propose_rewrite(reader);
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
    VEC_FREE(&reader.steps);
    marks_free(&reader.listed);
    VEC_FREE(&reader.definitions);
    VEC_FREE(&reader.stretches);
    string_table_free(&reader.value_names);
    VEC_FREE(&reader.value_symbols);
}
