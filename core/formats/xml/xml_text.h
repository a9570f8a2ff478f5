// What the XML reader needs from the raw text, beyond what expat tells it.
#pragma once

#include "core/formats/declare/model.h"

// A copy, as long as the text, whose tags have plain spaces and quotes, and which names no
// external DTD. The caller frees it.
char *xml_with_plain_tags(const char *text, uint32_t length);
// The value, with its quotes, of an attribute in a well-formed start tag; else the whole tag.
Span xml_attribute_span(const char *text, Span tag, const char *name);
// The N of the template name `choice 1 of N`; 0 for any other name.
uint32_t xml_choice_size(const char *name);
// From `[activation][correlation][time]`, which has its offsets. NULL if all are empty.
const Fields *xml_fields(const Field *whole, Arena *arena);
