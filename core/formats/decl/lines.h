// The lines of a .decl file, as grammar/decl divides them.
#pragma once

#include "core/base/budget.h"
#include "core/base/vec.h"
#include "core/model/template_call.h"
#include "core/model/text/source.h"

typedef enum {
    LINE_TEXT, // None of the others.
    LINE_COMMENT,
    LINE_DECLARATION,
    LINE_BINDING,
    LINE_TRACE_ATTRIBUTE,
    LINE_DOMAIN,
    LINE_CONSTRAINT,
} LineKind;

enum { FIELD_SURPLUS = FIELD_COUNT, MOST_FIELDS };

// No span has blanks at its ends, and a part that is missing is empty.
typedef struct {
    LineKind kind;
    Span span;    // Without the comment.
    Span comment; // With its marker.
    Span head;    // The template, the declared or bound names, or the attribute.
    Span body;    // From a constraint's `[` up to its first bar, or what follows a colon.
    uint32_t field_count;
    Span fields[MOST_FIELDS]; // What follows each bar.
} DeclLine;

typedef Vec(DeclLine) DeclLineVec;

typedef void DeclLineVisitor(void *context, const DeclLine *line);

// Visits each line that is not blank, in order. False if the budget ended first.
bool decl_lines_visit(const Source *source, const Budget *budget, DeclLineVisitor *visit,
                      void *context);
