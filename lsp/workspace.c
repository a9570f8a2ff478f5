#include "lsp/workspace.h"

#include "host/path.h"
#include "host/uri.h"

// NULL unless the URI is local. The caller frees it.
static char *folder_at(const char *uri) {
    char *path = uri ? uri_to_path(uri) : NULL;
    if (!path)
        return NULL;
    char *folder = path_join(path, "");
    free(path);
    return folder;
}

static void add_folder(Workspace *workspace, const char *uri) {
    char *folder = folder_at(uri);
    if (folder)
        VEC_PUSH(workspace, folder);
}

static void remove_folder(Workspace *workspace, const char *uri) {
    char *removed = folder_at(uri);
    uint32_t kept = 0;
    VEC_FOR_EACH (folder, workspace) {
        if (removed && strcmp(*folder, removed) == 0)
            free(*folder);
        else
            workspace->items[kept++] = *folder;
    }
    workspace->count = kept;
    free(removed);
}

static void for_each_listed(Workspace *workspace, const cJSON *folders,
                            void (*apply)(Workspace *workspace, const char *uri)) {
    if (!cJSON_IsArray(folders))
        return;
    const cJSON *folder;
    cJSON_ArrayForEach (folder, folders)
        apply(workspace, json_get_string(folder, "uri"));
}

void workspace_initialize(Workspace *workspace, const cJSON *params) {
    add_folder(workspace, json_get_string(params, "rootUri"));
    for_each_listed(workspace, json_get(params, "workspaceFolders"), add_folder);
}

void workspace_change(Workspace *workspace, const cJSON *params) {
    for_each_listed(workspace, json_get(params, "event.removed"), remove_folder);
    for_each_listed(workspace, json_get(params, "event.added"), add_folder);
}

void workspace_free(Workspace *workspace) {
    VEC_FOR_EACH (folder, workspace)
        free(*folder);
    VEC_FREE(workspace);
}

const char *workspace_folder_of(const Workspace *workspace, const char *path) {
    const char *innermost = NULL;
    VEC_FOR_EACH (folder, workspace)
        if (path && path_below(*folder, path) &&
            (!innermost || strlen(*folder) > strlen(innermost)))
            innermost = *folder;
    return innermost || !workspace->count ? innermost : workspace->items[0];
}
