// A message over an excerpt of the text with places marked, in the manner of rustc:
//
//     warning[rule]: the headline
//      --> path:1:3
//       |
//     1 | the excerpt
//       |     ^^^^^^^ a mark's label
//       = help: a footer
#pragma once

#include "cli/output/style.h"
#include "core/model/spec.h"

typedef struct {
    Span span;
    const char *label; // May be NULL.
    bool primary;      // Drawn with ^ in the snippet's ink, rather than with -.
} Mark;

// Set the first five, and call the functions in the order below.
typedef struct {
    const char *path;
    const Spec *spec;
    Style style;
    Ink ink;
    Text *text;

    Vec(Mark) marks;
    uint32_t gutter; // Columns for the line numbers.
} Snippet;

void snippet_headline(Snippet *snippet, Severity severity, RuleId rule, const char *message);
// The first mark is the place that the snippet names.
void snippet_mark(Snippet *snippet, Span span, const char *label, bool primary);
// Draws the marks, of which there is at least one, and frees them.
void snippet_excerpt(Snippet *snippet);
void snippet_footer(Snippet *snippet, const char *kind, const char *words);
// A footer that says how many more clauses could have been marked, if any.
void snippet_count_unmarked(Snippet *snippet, uint32_t count);
// A footer that is a numbered list; `index` counts from 0.
void snippet_item(Snippet *snippet, const char *kind, uint32_t index, const char *words);
// Indents the lines under the footer before them.
void snippet_block(Snippet *snippet, const char *lines);
// The columns that snippet_block leaves for the lines.
uint32_t snippet_block_width(const Snippet *snippet);
