#include "cli/output/snippet.h"

#include "cli/output/window.h"
#include "core/base/display.h"
#include "core/base/order.h"
#include "core/base/sort.h"

enum {
    MOST_LINES_OF_A_MARK = 4, // Of more, the middle is left out.
    SHORTEST_LONE_PIECE = 20,
    BAR_COLUMNS = 3, // " | "
    BLOCK_INDENT = 5,
};

// What the reader has in view.
typedef struct {
    uint32_t line; // 0 before the first.
    Window window;
} View;

void snippet_headline(Snippet *snippet, Severity severity, RuleId rule, const char *message) {
    Style style = snippet->style;
    Text tag = {0};
    text_format(&tag, "%s[%s]", severity_name(severity), rule_get(rule)->name);
    style_write(style, severity_ink(severity), text_string(&tag), snippet->text);
    style_write(style, INK_BOLD, ": ", snippet->text);
    // In a log it stays on one line, for grep.
    style.width = style.terminal ? style.width : UINT32_MAX;
    style_wrap(style, INK_BOLD, tag.length + strlen(": "), BLOCK_INDENT, message, snippet->text);
    text_free(&tag);
}

void snippet_mark(Snippet *snippet, Span span, const char *label, bool primary) {
    // An XML constraint holds pages of boilerplate, so its start tag stands for it.
    const char *text = source_text(snippet->spec->source);
    const char *tag_end = snippet->spec->format == FORMAT_DECLARE_XML
                              ? memchr(text + span.start, '>', span_length(span))
                              : NULL;
    if (tag_end)
        span.end = (uint32_t)(tag_end + 1 - text);
    VEC_PUSH(&snippet->marks, ((Mark){span, label, primary}));
}

static void write_bar(const Snippet *snippet) {
    text_repeat(snippet->text, " ", snippet->gutter + 1);
    style_write(snippet->style, INK_BLUE, "|", snippet->text);
}

static uint32_t excerpt_width(const Snippet *snippet) {
    return snippet->style.width - snippet->gutter - BAR_COLUMNS;
}

static void bring_into_view(const Snippet *snippet, View *view, uint32_t line, Span piece) {
    if (line == view->line && span_encloses(view->window.shown, piece))
        return;
    const Source *source = snippet->spec->source;
    view->line = line;
    // What surrounds a constraint in JSON or XML is the end of some other record. A syntax error
    // does need its surroundings.
    bool stands_alone =
        !spec_is_written_by_hand(snippet->spec) && span_length(piece) >= SHORTEST_LONE_PIECE;
    view->window = (stands_alone ? window_on : window_around)(
        source_text(source), source_line_span(source, line), piece, excerpt_width(snippet));
    style_format(snippet->style, INK_BLUE, snippet->text, "%*u |", (int)snippet->gutter, line);
    if (span_length(view->window.shown))
        text_append_char(snippet->text, ' ');
    window_write(&view->window, snippet->text);
    text_append_char(snippet->text, '\n');
}

static void write_label(const Snippet *snippet, Ink ink, const char *label, uint32_t start,
                        uint32_t end) {
    uint32_t columns = display_string(label, NULL), width = excerpt_width(snippet);
    if (end + 1 + columns > width && columns <= width) {
        text_append_char(snippet->text, '\n');
        write_bar(snippet);
        text_repeat(snippet->text, " ", start + columns <= width ? start : width - columns);
    }
    text_append_char(snippet->text, ' ');
    style_write(snippet->style, ink, label, snippet->text);
}

static void underline(const Snippet *snippet, const View *view, Span piece, bool primary,
                      const char *label) {
    uint32_t start = window_column(&view->window, piece.start);
    uint32_t end = window_column(&view->window, piece.end);
    end = end > start ? end : start + 1;
    Ink ink = primary ? snippet->ink : INK_BLUE;
    Text stroke = {0};
    text_repeat(&stroke, primary ? "^" : "-", end - start);
    write_bar(snippet);
    text_repeat(snippet->text, " ", start + 1);
    style_write(snippet->style, ink, text_string(&stroke), snippet->text);
    if (label)
        write_label(snippet, ink, label, start, end);
    text_append_char(snippet->text, '\n');
    text_free(&stroke);
}

// The part of the span that is on the line, without the line's indentation.
static Span piece_on(const Source *source, Span span, uint32_t line) {
    Span whole = source_line_span(source, line);
    Span piece = {span_clamp(whole, span.start), span_clamp(whole, span.end)};
    if (span.start < whole.start)
        piece.start =
            span_clamp(piece, piece.start + strspn(source_text(source) + piece.start, " \t"));
    return piece;
}

static uint32_t last_line_of(const Source *source, Span span) {
    return source_line_of(source, span.end > span.start ? span.end - 1 : span.end);
}

// A FRET requirement's name stands elsewhere than its sentence, so the label says it.
static const char *label_of(const Snippet *snippet, const Mark *mark, Text *label) {
    if (snippet->spec->format != FORMAT_FRET)
        return mark->label;
    VEC_FOR_EACH (statement, &snippet->spec->statements)
        if (statement->name && span_encloses(statement->span, mark->span)) {
            text_format(label, "%s%s%s", statement->name, mark->label ? ": " : "",
                        mark->label ? mark->label : "");
            return label->bytes;
        }
    return mark->label;
}

static void draw_mark(const Snippet *snippet, View *view, const Mark *mark) {
    const Source *source = snippet->spec->source;
    uint32_t first = source_line_of(source, mark->span.start);
    uint32_t last = last_line_of(source, mark->span);
    Text label = {0};
    for (uint32_t line = first; line <= last; line++) {
        if (line == first + MOST_LINES_OF_A_MARK - 2 && last - first >= MOST_LINES_OF_A_MARK) {
            style_write(snippet->style, INK_BLUE, "...", snippet->text);
            text_append_char(snippet->text, '\n');
            line = last;
        }
        Span piece = piece_on(source, mark->span, line);
        bring_into_view(snippet, view, line, piece);
        if (span_length(piece) || line == last)
            underline(snippet, view, piece, mark->primary,
                      line == last ? label_of(snippet, mark, &label) : NULL);
    }
    text_free(&label);
}

static int compare_marks(const void *left, const void *right) {
    const Mark *a = left, *b = right;
    return ORDER_OF(a->span.start, b->span.start);
}

static uint32_t gutter_for(const Snippet *snippet) {
    uint32_t digits = 2;
    VEC_FOR_EACH (mark, &snippet->marks) {
        uint32_t needed = 0;
        for (uint32_t line = last_line_of(snippet->spec->source, mark->span); line; line /= 10)
            needed++;
        digits = needed > digits ? needed : digits;
    }
    return digits;
}

void snippet_excerpt(Snippet *snippet) {
    Position place = source_position(snippet->spec->source, snippet->marks.items[0].span.start);
    snippet->gutter = gutter_for(snippet);
    text_repeat(snippet->text, " ", snippet->gutter);
    style_write(snippet->style, INK_BLUE, "-->", snippet->text);
    style_format(snippet->style, INK_PLAIN, snippet->text, " %s:%u:%u", snippet->path, place.line,
                 place.column);
    text_append_char(snippet->text, '\n');
    write_bar(snippet);
    text_append_char(snippet->text, '\n');

    VEC_SORT(&snippet->marks, compare_marks);
    View view = {0};
    VEC_FOR_EACH (mark, &snippet->marks)
        draw_mark(snippet, &view, mark);
    VEC_FREE(&snippet->marks);
}

static uint32_t footer_indent(const Snippet *snippet, const char *kind) {
    return snippet->gutter + BAR_COLUMNS + strlen(kind) + strlen(": ");
}

static void start_footer(Snippet *snippet, const char *kind) {
    text_repeat(snippet->text, " ", snippet->gutter + 1);
    style_write(snippet->style, INK_BLUE, "= ", snippet->text);
    style_write(snippet->style, INK_BOLD, kind, snippet->text);
    text_append(snippet->text, ": ");
}

void snippet_footer(Snippet *snippet, const char *kind, const char *words) {
    start_footer(snippet, kind);
    style_paragraph(snippet->style, footer_indent(snippet, kind), words, snippet->text);
}

void snippet_count_unmarked(Snippet *snippet, uint32_t count) {
    if (count == 0)
        return;
    Text words = {0};
    text_append_count(&words, count, "more clause");
    text_append(&words, " not shown; `--format json` lists them all");
    snippet_footer(snippet, "note", words.bytes);
    text_free(&words);
}

void snippet_item(Snippet *snippet, const char *kind, uint32_t index, const char *words) {
    uint32_t indent = footer_indent(snippet, kind);
    if (index == 0)
        start_footer(snippet, kind);
    else
        text_repeat(snippet->text, " ", indent);
    size_t start = snippet->text->length;
    text_format(snippet->text, "%u. ", index + 1);
    style_paragraph(snippet->style, indent + snippet->text->length - start, words, snippet->text);
}

void snippet_block(Snippet *snippet, const char *lines) {
    Text indent = {0};
    text_repeat(&indent, " ", snippet->gutter + BLOCK_INDENT);
    style_lines(text_string(&indent), lines, snippet->text);
    text_free(&indent);
}

uint32_t snippet_block_width(const Snippet *snippet) {
    return snippet->style.width - snippet->gutter - BLOCK_INDENT;
}
