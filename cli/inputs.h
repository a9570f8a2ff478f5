// The files that the arguments stand for, each with its settings, in a fixed order.
#pragma once

#include "cli/arguments.h"

typedef struct Input {
    const char *path;   // As it is shown.
    const char *stored; // Unless NULL, where its bytes are,
    const char *like;   // and the path whose format it has.
    bool is_stdin;
    const char *formula;         // The text itself, if it came as an argument.
    const Settings *settings;    // With the flags applied.
    const char *problem;         // Unless NULL, why it cannot be read, with the place.
    const struct Input *earlier; // The version that `diff` compares it with.
} Input;

typedef struct {
    Settings settings;
    const char *problem; // NULL if the settings file was sound.
} FolderSettings;

typedef struct {
    const Arguments *arguments;
    Vec(Input) list;
    StringTable seen; // Absolute paths, and problems with settings: neither is listed twice.
    StringTable folders;
    Vec(FolderSettings *) settings; // By folder.
    Arena arena;
} Inputs;

// Searches folders if the command takes many paths.
Inputs inputs_gather(const Arguments *arguments);
// The second of two operands, with the first as its earlier version.
Inputs inputs_pair(const Arguments *arguments);
// The first operand alone, which is no folder.
Inputs inputs_first(const Arguments *arguments);
void inputs_free(Inputs *inputs);

// Of the folder that `path` is in, or that it is if it ends in a slash.
const FolderSettings *inputs_settings_for(Inputs *inputs, const char *path);
