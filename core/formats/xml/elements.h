// What the elements of Declare Designer's XML add to a model.
#pragma once

#include <expat.h>

#include "core/formats/declare/model.h"

typedef enum {
    DOCUMENT,
    MODEL,
    ASSIGNMENT,
    ACTIVITIES,
    ACTIVITY,
    CONSTRAINTS,
    CONSTRAINT,
    CONDITION,
    CONSTRAINT_NAME,
    TEMPLATE,
    TEMPLATE_NAME,
    PARAMETERS,
    PARAMETER,
    BRANCHES,
    BRANCH,
    ELEMENT_COUNT,
} Element;

// The constraint whose element is open.
typedef struct {
    Constraint constraint;
    Name own_name, template_name;
    bool optional, broken;
    uint32_t first_name; // Its branches are the model's names from here on.
    uint32_t parameters; // How many have started.
    Argument argument;   // Of the open parameter,
    uint32_t position;   // and which one that is, from 0; NO_INDEX for none that exists.
} Draft;

typedef struct {
    Model *model;
    XML_Parser parser;
    const char *text; // With plain tags.
    uint32_t base;    // Where the parser started in it.
    Element open;     // The innermost element that matters,
    uint32_t ignored; // and how many others are open inside it.
    bool is_model;    // An `assignment` was seen in a `model`.
    bool stopped;
    uint32_t optional_count;
    Draft draft;
    Text characters;
    uint32_t characters_start;
    IndexVec offsets; // In the text, of each byte of a condition's characters.
} Reader;

// Of what expat is reporting.
Span xml_event_span(const Reader *reader);
// Making tags plain splits curly quotes, and expat may point into any character.
Span xml_whole_characters(const Reader *reader, Span span);

// Each is about the element that is `open`.
void xml_enter(Reader *reader, const char **attributes);
void xml_add_characters(Reader *reader, const char *bytes, uint32_t length);
void xml_leave(Reader *reader);
