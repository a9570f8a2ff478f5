// Draws traces so that they fit a hover.
#include "core/base/display.h"
#include "core/lint/explain/timeline.h"
#include "lsp/features/hover/hover.h"

enum {
    TIMELINE_WIDTH = 72,
    MOST_LINES = 120,
    MOST_STACKED_LINES = 8, // VS Code cuts a hover off at 250 pixels.
    GUTTER = 6,
};

// A timeline that is cut inside a row would mislead.
static const char *whole_lines(Text *timeline) {
    const char *end = timeline->bytes;
    for (uint32_t lines = 0; lines < MOST_LINES && strchr(end, '\n'); lines++)
        end = strchr(end, '\n') + 1;
    if (*end) {
        text_truncate(timeline, (size_t)(end - timeline->bytes));
        text_append(timeline, "… (the simulator shows the rest)");
    }
    return timeline->bytes;
}

void hover_add_trace(Hover *hover, const char *caption, const Trace *trace, uint32_t loop_start) {
    markup_paragraph(&hover->markup, NULL, caption);
    timeline_render(hover->spec, trace, loop_start, TIMELINE_WIDTH, hover_scratch(hover));
    markup_block(&hover->markup, "text", whole_lines(&hover->scratch));
}

typedef struct {
    Text text;
    uint32_t lines, columns;
} Block;

static Block block_of(const Spec *spec, const Trace *trace) {
    Block block = {0};
    timeline_render(spec, trace, NO_INDEX, TIMELINE_WIDTH, &block.text);
    for (const char *line = text_string(&block.text); *line; block.lines++) {
        size_t length = strcspn(line, "\n");
        uint32_t columns = display_bytes(line, length, NULL);
        block.columns = columns > block.columns ? columns : block.columns;
        line += length + 1;
    }
    return block;
}

// Appends the line at `*rest`, if there is one, and moves past it. Returns its columns.
static uint32_t take_line(const char **rest, Text *text) {
    size_t length = strcspn(*rest, "\n");
    uint32_t columns = display_bytes(*rest, length, text);
    *rest += length + (**rest != '\0');
    return columns;
}

static void join_blocks(const Block *left, const Block *right, Text *text) {
    const char *lefts = left->text.bytes, *rights = right->text.bytes;
    while (*lefts || *rights) {
        uint32_t columns = take_line(&lefts, text);
        text_repeat(text, " ", *rights ? left->columns + GUTTER - columns : 0);
        take_line(&rights, text);
        text_append_char(text, '\n');
    }
}

bool hover_add_trace_pair(Hover *hover, const char *caption, const Trace *first,
                          const Trace *second) {
    Block left = block_of(hover->spec, first), right = block_of(hover->spec, second);
    bool suits = left.lines + right.lines > MOST_STACKED_LINES &&
                 left.columns + GUTTER + right.columns <= TIMELINE_WIDTH;
    if (suits) {
        markup_paragraph(&hover->markup, NULL, caption);
        join_blocks(&left, &right, hover_scratch(hover));
        markup_block(&hover->markup, "text", whole_lines(&hover->scratch));
    }
    text_free(&left.text);
    text_free(&right.text);
    return suits;
}
