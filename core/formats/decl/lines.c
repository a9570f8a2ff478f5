#include "core/formats/decl/lines.h"

#include <tree_sitter/api.h>

#include "core/formats/declare/model.h"
#include "core/model/text/characters.h"

const TSLanguage *tree_sitter_decl(void);

// Lines stand alone, so they are parsed in batches: trees stay small and the budget is kept.
enum { BATCH_BYTES = 8 << 10, PIECE_BYTES = 64 << 10 };

// The nodes that matter; a line's node is its LineKind.
enum { NODE_OTHER = LINE_CONSTRAINT + 1, NODE_PART, NODE_ARGUMENTS, NODE_BAR, NODE_COLON };

static const struct {
    const char *name;
    uint8_t role;
} ROLES[] = {
    {"text", LINE_TEXT},
    {"comment", LINE_COMMENT},
    {"declaration", LINE_DECLARATION},
    {"binding", LINE_BINDING},
    {"trace_attribute", LINE_TRACE_ATTRIBUTE},
    {"domain", LINE_DOMAIN},
    {"constraint", LINE_CONSTRAINT},
    {"template", NODE_PART},
    {"name", NODE_PART},
    {"attribute", NODE_PART},
    {"values", NODE_PART},
    {"condition", NODE_PART},
    {"arguments", NODE_ARGUMENTS},
    {"|", NODE_BAR},
    {":", NODE_COLON},
};

typedef struct {
    const Budget *budget;
    const char *text;
    Span batch;
    Vec(char) plain;    // The batch as the parser sees it.
    Vec(uint8_t) roles; // By symbol.
} Scanner;

static void learn_roles(Scanner *scanner, const TSLanguage *language) {
    for (uint32_t symbol = 0; symbol < ts_language_symbol_count(language); symbol++) {
        const char *name = ts_language_symbol_name(language, (TSSymbol)symbol);
        VEC_PUSH(&scanner->roles, NODE_OTHER);
        for (size_t i = 0; i < COUNT_OF(ROLES); i++)
            if (strcmp(name, ROLES[i].name) == 0)
                VEC_LAST(&scanner->roles) = ROLES[i].role;
    }
}

static unsigned role_of(const Scanner *scanner, TSNode node) {
    TSSymbol symbol = ts_node_symbol(node);
    return symbol < scanner->roles.count ? scanner->roles.items[symbol] : NODE_OTHER;
}

static void make_plain(Scanner *scanner, Span shown) {
    scanner->plain.count = 0;
    VEC_APPEND(&scanner->plain, scanner->text + shown.start, span_length(shown));
    make_plain_for_parser(scanner->plain.items, scanner->plain.count);
}

// A long line is handed over in pieces, and cut short once the budget has ended.
static const char *read_piece(void *payload, uint32_t offset, TSPoint point, uint32_t *length) {
    (void)point;
    const Scanner *scanner = payload;
    uint32_t left = offset < scanner->plain.count ? scanner->plain.count - offset : 0;
    *length = budget_exhausted(scanner->budget) ? 0 : left < PIECE_BYTES ? left : PIECE_BYTES;
    return *length ? scanner->plain.items + offset : "";
}

static Span span_of(const Scanner *scanner, TSNode node) {
    uint32_t base = scanner->batch.start;
    Span span = {base + ts_node_start_byte(node), base + ts_node_end_byte(node)};
    if (span.end == base + scanner->plain.count)
        span.end = scanner->batch.end;
    return trim_blanks(scanner->text, span);
}

// Adds a child of the line's node. `open` is where the next part goes.
static void add_part(DeclLine *line, unsigned role, Span span, Span **open) {
    if (role == LINE_COMMENT) {
        line->comment = span;
        return;
    }
    line->span.end = span.end;
    if (role == NODE_COLON) {
        *open = &line->body;
    } else if (role == NODE_BAR && line->field_count < MOST_FIELDS) {
        *open = &line->fields[line->field_count++];
        **open = (Span){span.end, span.end};
    } else if (role == NODE_ARGUMENTS) {
        line->body = span;
    } else if (role == LINE_TEXT && !line->field_count) {
        line->body.end = span.end;
    } else if (role == NODE_PART || role == LINE_TEXT) {
        **open = span;
    }
}

// A name runs to the end of its line and may hold a `#`, so only our own comments end it.
static void split_off_directive(const char *text, DeclLine *line) {
    static const char MARK[] = "ltlf-lint:";
    const char *end = text + line->span.end;
    for (const char *at = text + line->span.start; (at = memchr(at, '#', end - at)); at++) {
        uint32_t start = (uint32_t)(at - text), word = skip_blanks(text, start + 1, line->span.end);
        if (strncmp(text + word, MARK, sizeof MARK - 1) != 0)
            continue;
        line->comment = (Span){start, line->span.end};
        line->span.end = skip_blanks_back(text, line->span.start, start);
        Span *parts[] = {&line->head, &line->body};
        for (size_t i = 0; i < COUNT_OF(parts); i++) {
            parts[i]->start = parts[i]->start < start ? parts[i]->start : line->span.end;
            parts[i]->end = parts[i]->end < start ? parts[i]->end : line->span.end;
        }
        return;
    }
}

static DeclLine read_line(const Scanner *scanner, TSTreeCursor *cursor) {
    TSNode node = ts_tree_cursor_current_node(cursor);
    unsigned role = role_of(scanner, node);
    bool understood = role <= LINE_CONSTRAINT && !ts_node_has_error(node);
    DeclLine line = {.kind = understood ? role : LINE_TEXT, .span = span_of(scanner, node)};
    line.head = line.body = (Span){line.span.end, line.span.end};
    if (line.kind == LINE_COMMENT) {
        line.comment = line.span;
        line.span.end = line.span.start;
    } else if (line.kind != LINE_TEXT && ts_tree_cursor_goto_first_child(cursor)) {
        Span *open = &line.head;
        do {
            TSNode child = ts_tree_cursor_current_node(cursor);
            add_part(&line, role_of(scanner, child), span_of(scanner, child), &open);
        } while (ts_tree_cursor_goto_next_sibling(cursor));
        ts_tree_cursor_goto_parent(cursor);
        if (line.kind != LINE_CONSTRAINT)
            split_off_directive(scanner->text, &line);
    }
    return line;
}

static void visit_tree(const Scanner *scanner, const TSTree *tree, DeclLineVisitor *visit,
                       void *context) {
    TSTreeCursor cursor = ts_tree_cursor_new(ts_tree_root_node(tree));
    for (bool more = ts_tree_cursor_goto_first_child(&cursor); more;
         more = ts_tree_cursor_goto_next_sibling(&cursor)) {
        DeclLine line = read_line(scanner, &cursor);
        visit(context, &line);
    }
    ts_tree_cursor_delete(&cursor);
}

// Whether the line that reaches `offset` is by then in a list of values, which is one token to the
// line's end. Mined lists run to hundreds of kilobytes, and the parser need not see them all.
static bool is_in_values(const char *text, uint32_t batch_start, uint32_t offset) {
    uint32_t at = offset;
    while (at > batch_start && !is_line_end(text[at - 1]))
        at--;
    for (; at + 2 < offset && text[at] != '['; at++)
        if (text[at] == ':' && text[at + 1] == ' ')
            return true;
    return false;
}

static bool next_batch(Scanner *scanner, uint32_t length) {
    uint32_t start = scanner->batch.end;
    uint32_t end = length - start > BATCH_BYTES ? start + BATCH_BYTES : length;
    uint32_t cut = end; // After a plain character, so that the last token reaches it.
    while (end < length && !is_line_end(scanner->text[end]))
        end++;
    while (cut < end && (scanner->text[cut - 1] <= ' ' || scanner->text[cut - 1] > '~'))
        cut++;
    scanner->batch = (Span){start, end};
    make_plain(scanner,
               (Span){start, cut < end && is_in_values(scanner->text, start, cut) ? cut : end});
    return start < end;
}

bool decl_lines_visit(const Source *source, const Budget *budget, DeclLineVisitor *visit,
                      void *context) {
    Scanner scanner = {.budget = budget, .text = source_text(source)};
    TSParser *parser = ts_parser_new();
    ts_parser_set_language(parser, tree_sitter_decl());
    learn_roles(&scanner, tree_sitter_decl());
    bool in_time = true;
    while (in_time && next_batch(&scanner, source_length(source))) {
        TSInput input = {.payload = &scanner, .read = read_piece, .encoding = TSInputEncodingUTF8};
        TSTree *tree = ts_parser_parse(parser, NULL, input);
        in_time = tree && !budget_exhausted(budget);
        if (in_time)
            visit_tree(&scanner, tree, visit, context);
        ts_tree_delete(tree);
    }
    ts_parser_delete(parser);
    VEC_FREE(&scanner.plain);
    VEC_FREE(&scanner.roles);
    return in_time;
}
