#include "lsp/features/mentions.h"

#include "core/base/sort.h"
#include "core/formats/ltlf/syntax/token.h"
#include "core/model/format.h"
#include "core/model/text/characters.h"
#include "core/model/text/spans.h"

typedef struct {
    const Spec *spec;
    const char *text;
    StringTable names;
    IndexVec symbol_by_name;
    bool *understood; // By offset: in a statement, a comment or an occurrence.
    Mentions *mentions;
} Scan;

static void index_names(Scan *scan) {
    for (uint32_t index = 0; index < scan->spec->symbols.count; index++) {
        const Symbol *symbol = &scan->spec->symbols.items[index];
        if (symbol->kind != SYMBOL_PARAMETER &&
            string_table_add(&scan->names, symbol->name) == scan->symbol_by_name.count)
            VEC_PUSH(&scan->symbol_by_name, index);
    }
}

static void mark_understood(Scan *scan, Span span) {
    memset(scan->understood + span.start, true, span_length(span));
}

static void consider(Scan *scan, Span span) {
    if (span_length(span) == 0 || memchr(scan->understood + span.start, true, span_length(span)))
        return;
    Span name = scan->spec->format == FORMAT_LTLF ? name_unquoted(scan->text, span) : span;
    Text normal = {0};
    name_normalise(scan->text + name.start, span_length(name), &normal);
    uint32_t number = string_table_find(&scan->names, text_string(&normal), normal.length);
    if (number < scan->symbol_by_name.count)
        VEC_PUSH(scan->mentions, (Occurrence){span, scan->symbol_by_name.items[number], false});
    text_free(&normal);
}

static void add_half_typed(const Spec *spec, Mentions *mentions) {
    Scan scan = {.spec = spec, .text = source_text(spec->source), .mentions = mentions};
    scan.understood = allocate_zeroed(source_length(spec->source) + 1, sizeof(bool));
    VEC_FOR_EACH (statement, &spec->statements)
        mark_understood(&scan, statement->span);
    VEC_FOR_EACH (comment, &spec->comments)
        mark_understood(&scan, *comment);
    VEC_FOR_EACH (occurrence, &spec->occurrences)
        mark_understood(&scan, occurrence->span);
    index_names(&scan);
    SpanVec guesses = {0};
    spec->notation->guess_names(spec, &guesses);
    VEC_FOR_EACH (guess, &guesses)
        consider(&scan, *guess);
    VEC_FREE(&guesses);
    VEC_SORT(mentions, spans_compare);
    free(scan.understood);
    string_table_free(&scan.names);
    VEC_FREE(&scan.symbol_by_name);
}

Mentions mentions_collect(const Spec *spec) {
    Mentions mentions = {0};
    VEC_ASSIGN(&mentions, &spec->occurrences);
    if (spec->errors.count && spec->notation->guess_names)
        add_half_typed(spec, &mentions);
    return mentions;
}

const Occurrence *mention_at(const Mentions *mentions, uint32_t offset) {
    const Occurrence *found = NULL;
    VEC_FOR_EACH (mention, mentions)
        if (span_touches(mention->span, offset))
            found = mention;
    return found;
}
