// The comments by which a file carries its settings, in an export of its own text.
#pragma once

#include "core/model/edit.h"

// By setting: the index of its value, or NO_INDEX for one that is of no concern.
typedef struct {
    uint32_t values[READ_SETTING_COUNT];
    bool stated[READ_SETTING_COUNT]; // Some comment names it.
} Settings;

Settings settings_of(ReadOptions options);
// Appends the edits that make the comments say these values, and notes which they name.
void settings_correct(const Spec *spec, Settings *settings, EditVec *edits);
// Appends the comment, unless the file has one.
void settings_state(const Spec *spec, const Settings *settings, ReadSetting setting, Text *text);

// Appends the edited text. The edits may be in any order.
void write_edited(const Spec *spec, EditVec *edits, Text *text);
