// Hover text, in Markdown or plain. What users wrote never becomes markup.
#pragma once

#include "core/base/text.h"
#include "lsp/transport/json.h"

typedef struct {
    bool markdown; // Set this and leave the rest zero.
    Text text;
} Markup;

// The prose is one line of plain text, in which `backticks` mark code. The heading is plain text
// too, stands in bold before the prose, and may be NULL.
void markup_paragraph(Markup *markup, const char *heading, const char *prose);
// Lines in a fixed-width font.
void markup_block(Markup *markup, const char *language, const char *lines);
void markup_rule(Markup *markup);

// The protocol's MarkupContent. Leaves the markup empty.
cJSON *markup_take(Markup *markup);
