// The outline: constraints, scenarios, abbreviations, constants and declared names.
#include "core/model/english/describe.h"
#include "core/model/scenario.h"
#include "core/model/text/characters.h"
#include "lsp/features/features.h"
#include "lsp/features/names.h"

enum {
    KIND_PROPERTY = 7,
    KIND_FUNCTION = 12,
    KIND_VARIABLE = 13,
    KIND_CONSTANT = 14,
    KIND_BOOLEAN = 17,
    KIND_ENUM_MEMBER = 22,
    KIND_EVENT = 24
};

typedef struct {
    const char *name, *detail; // The detail may be NULL.
    uint32_t kind;
    Span span, name_span;
} Entry;

// Appends the text of the span on one short line.
static const char *excerpt(const Spec *spec, Span span, Text *text) {
    describe_span(spec, span, text);
    text_truncate(text, text->length - 1); // Without its backticks.
    return text->bytes + 1;
}

static bool is_blank(const char *name) {
    return !name || name[skip_blanks(name, 0, (uint32_t)strlen(name))] == '\0';
}

static void add_entry(const Request *request, cJSON *list, Entry entry) {
    const Snapshot *snapshot = request->snapshot;
    cJSON *symbol = json_append(list, cJSON_CreateObject());
    Text written = {0};
    json_add_string(symbol, "name",
                    is_blank(entry.name) ? excerpt(request->spec, entry.span, &written)
                                         : entry.name);
    text_free(&written);
    json_add_integer(symbol, "kind",
                     request->client->symbol_kinds >> entry.kind & 1 ? entry.kind : KIND_VARIABLE);
    if (!request->client->symbol_hierarchy) {
        json_add(symbol, "location", snapshot_location(snapshot, entry.span));
        return;
    }
    if (entry.detail)
        json_add_string(symbol, "detail", entry.detail);
    json_add(symbol, "range", snapshot_range(snapshot, entry.span));
    json_add(symbol, "selectionRange", snapshot_range(snapshot, entry.name_span));
}

static void add_statement(const Request *request, cJSON *list, const Statement *statement) {
    Text formula = {0};
    Entry entry = {statement->name, NULL, KIND_BOOLEAN, statement->span, statement->span};
    if (statement->kind == STATEMENT_LET || statement->kind == STATEMENT_CONSTRAINT)
        entry.kind = statement->kind == STATEMENT_LET ? KIND_FUNCTION : KIND_PROPERTY;
    if (statement->keyword == KEYWORD_CONST)
        entry.kind = KIND_CONSTANT;
    const Scenario *scenario = spec_scenario(request->spec, statement);
    const Span *body = scenario ? &scenario->span : statement->expr ? &statement->expr->span : NULL;
    if (statement->name && body)
        entry.detail = excerpt(request->spec, *body, &formula);
    if (statement->name && span_encloses(statement->span, statement->name_span))
        entry.name_span = statement->name_span;
    add_entry(request, list, entry);
    text_free(&formula);
}

static void add_declared(const Request *request, cJSON *list, const Occurrence *occurrence) {
    const Symbol *symbol = &request->spec->symbols.items[occurrence->symbol];
    static const uint32_t kinds[] = {
        [SYMBOL_ATOM] = KIND_VARIABLE,
        [SYMBOL_ACTIVITY] = KIND_EVENT,
        [SYMBOL_VARIABLE] = KIND_VARIABLE,
        [SYMBOL_VALUE] = KIND_ENUM_MEMBER,
    };
    // A name may be declared twice, as by `inputs` and `var`.
    if (!occurrence->declares || !kinds[symbol->kind] ||
        occurrence->span.start != symbol->span.start ||
        (symbol->kind == SYMBOL_VALUE && is_numeral(symbol->name)))
        return;
    Text detail = {0};
    symbol_write_detail(request->spec, symbol, &detail);
    add_entry(request, list,
              (Entry){symbol->name, detail.bytes, kinds[symbol->kind], occurrence->span,
                      occurrence->span});
    text_free(&detail);
}

cJSON *answer_symbols(Request *request) {
    const Spec *spec = request->spec;
    cJSON *list = cJSON_CreateArray();
    uint32_t next = 0;
    VEC_FOR_EACH (statement, &spec->statements) {
        while (next < spec->occurrences.count &&
               spec->occurrences.items[next].span.start < statement->span.end)
            add_declared(request, list, &spec->occurrences.items[next++]);
        if (statement->expr || statement->kind == STATEMENT_SCENARIO)
            add_statement(request, list, statement);
    }
    return list;
}
