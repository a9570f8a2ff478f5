// The only ways in which users' text gets onto the page. What they append is text to HTML and to
// SVG, also between the double quotes of an attribute.
#pragma once

#include "core/base/text.h"

// Line ends stay. Other control characters are shown as display.h says.
void html_bytes(const char *bytes, size_t length, Text *text);
void html_text(const char *string, Text *text);

// These append elements as well, so they are not for attributes. What stands in backticks
// becomes code.
void html_prose(const char *words, Text *text);
// Also gives it a capital and a full stop.
void html_sentence(const char *words, Text *text);
// And makes a paragraph of that.
void html_note(const char *words, Text *text);
