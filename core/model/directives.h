// The comments that start with `ltlf-lint:`, and the settings among them.
#pragma once

#include "core/model/spec.h"

// The unread part of such a comment.
typedef struct {
    const char *text;
    uint32_t offset, end;
} Directive;

// False if the comment is an ordinary one.
bool directive_open(const Spec *spec, Span comment, Directive *directive);
// Steps over the sign, if it comes next.
bool directive_take(Directive *directive, const char *sign);
// Empty if no word comes next.
Span directive_take_word(Directive *directive);

// Changes `options` as comments such as `# ltlf-lint: read-at last` say, and records their slips.
void directives_read_settings(Spec *spec);
// The edit that puts `# ltlf-lint: ` and this setting on a new first line.
Edit directive_insertion(const Spec *spec, const char *setting, Arena *arena);
