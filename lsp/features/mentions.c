#include "lsp/features/mentions.h"

#include <utf8proc.h>

#include "core/spec/characters.h"

typedef struct {
    const Spec *spec;
    const char *text;
    StringTable names;
    IndexVec symbol_by_name;
    bool *understood; // By offset: in a statement, a comment or an occurrence.
    Mentions *mentions;
} Scan;

bool is_name_character(int32_t character) {
    utf8proc_category_t category = utf8proc_category(character);
    return character == '_' || character == '.' ||
           (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO);
}

static void index_names(Scan *scan) {
    for (uint32_t index = 0; index < scan->spec->symbols.count; index++) {
        const Symbol *symbol = &scan->spec->symbols.items[index];
        if (symbol->kind != SYMBOL_PARAMETER &&
            string_table_intern(&scan->names, symbol->name, strlen(symbol->name)) ==
                scan->symbol_by_name.count)
            VEC_PUSH(&scan->symbol_by_name, index);
    }
}

static void mark_understood(Scan *scan, Span span) {
    memset(scan->understood + span.start, true, span_length(span));
}

static void consider(Scan *scan, Span span, Span name) {
    if (span_length(name) == 0 || memchr(scan->understood + span.start, true, span_length(span)))
        return;
    Text normal = {0};
    name_normalise(scan->text + name.start, span_length(name), &normal);
    uint32_t number = string_table_find(&scan->names, text_string(&normal), normal.length);
    if (number < scan->symbol_by_name.count)
        VEC_PUSH(scan->mentions, (Occurrence){span, scan->symbol_by_name.items[number], false});
    text_free(&normal);
}

// Returns where the token ends.
static uint32_t scan_quoted(Scan *scan, uint32_t start) {
    uint32_t close = start + 1 + (uint32_t)strcspn(scan->text + start + 1, "\"\r\n");
    if (scan->text[close] != '"')
        return close;
    consider(scan, (Span){start, close + 1}, (Span){start + 1, close});
    return close + 1;
}

static uint32_t scan_word(Scan *scan, uint32_t start, uint32_t length) {
    uint32_t end = start, next = start;
    while (next < length && is_name_character(character_next(scan->text, &next, length)))
        end = next;
    bool is_label = scan->text[skip_blanks(scan->text, end, length)] == ':';
    if (end > start && !is_label)
        consider(scan, (Span){start, end}, (Span){start, end});
    return end > start ? end : next;
}

static void scan_ltlf(Scan *scan) {
    uint32_t length = source_length(scan->spec->source);
    for (uint32_t at = 0; at < length;) {
        if (scan->understood[at])
            at++;
        else
            at = scan->text[at] == '"' ? scan_quoted(scan, at) : scan_word(scan, at, length);
    }
}

// The activities of a constraint are what stands between its bracket and its commas.
static void scan_decl_line(Scan *scan, Span line) {
    uint32_t at = line.start + (uint32_t)strcspn(scan->text + line.start, "[\r\n");
    while (scan->text[at] == '[' || scan->text[at] == ',') {
        uint32_t start = at + 1;
        at = start + (uint32_t)strcspn(scan->text + start, ",]|\r\n");
        Span name = trim_blanks(scan->text, (Span){start, at});
        consider(scan, name, name);
    }
}

static void scan_decl(Scan *scan) {
    uint32_t scanned = 0;
    VEC_FOR_EACH (error, &scan->spec->errors) {
        uint32_t line = source_line_of(scan->spec->source, error->span.start);
        if (line > scanned)
            scan_decl_line(scan, source_line_span(scan->spec->source, line));
        scanned = line;
    }
}

static int compare_mentions(const void *left, const void *right) {
    uint32_t first = ((const Occurrence *)left)->span.start;
    uint32_t second = ((const Occurrence *)right)->span.start;
    return (first > second) - (first < second);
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
    if (spec->format == FORMAT_LTLF)
        scan_ltlf(&scan);
    else if (spec->format == FORMAT_DECL)
        scan_decl(&scan);
    if (mentions->count)
        qsort(mentions->items, mentions->count, sizeof *mentions->items, compare_mentions);
    free(scan.understood);
    string_table_free(&scan.names);
    VEC_FREE(&scan.symbol_by_name);
}

Mentions mentions_collect(const Spec *spec) {
    Mentions mentions = {0};
    VEC_ASSIGN(&mentions, &spec->occurrences);
    if (spec->errors.count)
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
