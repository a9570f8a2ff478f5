// The folders that the client has open.
#pragma once

#include "core/base/vec.h"
#include "lsp/transport/json.h"

// Absolute paths that end in a slash. Zero is empty.
typedef Vec(char *) Workspace;

// From the parameters of `initialize`, and of `workspace/didChangeWorkspaceFolders`.
void workspace_initialize(Workspace *workspace, const cJSON *params);
void workspace_change(Workspace *workspace, const cJSON *params);
void workspace_free(Workspace *workspace);

// The innermost folder that holds the file, else the first; NULL if there is none. `path` may be
// NULL.
const char *workspace_folder_of(const Workspace *workspace, const char *path);
