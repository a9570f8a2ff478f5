// Finds Z3's library, and its functions.
#include "host/z3_api.h"

#include "host/library.h"
#include "host/path.h"
#include "host/process.h"
#include "host/search.h"

// From the program's own folder: where an archive has it, and where pip puts the z3-solver package.
static const char *const NEAR_PLACES[] = {
    "",
    "../lib*/python*/*-packages/z3/lib/",
    "../Lib/site-packages/z3/lib/",
    "../site-packages/z3/lib/",
    "../z3/lib/",
    // On Windows, pipx and uv copy the program to ~/.local/bin rather than link to it.
    "../../pipx/venvs/ltlf-lint/Lib/site-packages/z3/lib/",
    "../../AppData/Local/pipx/pipx/venvs/ltlf-lint/Lib/site-packages/z3/lib/",
    "../../AppData/Roaming/uv/tools/ltlf-lint/Lib/site-packages/z3/lib/",
};

static void *open_near_program(void) {
    char *folder = process_program_file();
    if (!folder)
        return NULL;
    path_cut_name(folder);
    Arena arena = {0};
    PathList files = {0};
    for (size_t i = 0; i < COUNT_OF(NEAR_PLACES); i++)
        search_wildcards(folder, arena_format(&arena, "%slibz3%s", NEAR_PLACES[i], LIBRARY_SUFFIX),
                         &arena, &files);
    void *library = NULL;
    for (uint32_t i = 0; !library && i < files.count; i++)
        library = library_open(files.items[i]);
    VEC_FREE(&files);
    arena_free(&arena);
    free(folder);
    return library;
}

static void *open_library(void) {
    const char *chosen = process_variable("LTLF_LINT_Z3");
    if (chosen)
        return library_open(chosen);
    void *library = open_near_program();
    return library ? library : library_open_installed("libz3", 4);
}

bool z3_api_load(Z3Api *api) {
    void *library = open_library();
    bool loaded = library;
#define LOAD(result, name, ...)                                                                    \
    loaded = loaded && (*(void **)&api->name = library_function(library, "Z3_" #name));
    Z3_FUNCTIONS(LOAD)
    return loaded;
}
