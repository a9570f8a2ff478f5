// A page has no environment, no other processes and no shared libraries, and so no Z3.
#include <stddef.h>

#include "host/library.h"
#include "host/process.h"

const char LIBRARY_SUFFIX[] = "";

void *library_open(const char *path) {
    (void)path;
    return NULL;
}

void *library_open_installed(const char *name, unsigned version) {
    (void)name, (void)version;
    return NULL;
}

void *library_function(void *library, const char *name) {
    (void)library, (void)name;
    return NULL;
}

const char *process_variable(const char *name) {
    (void)name;
    return NULL;
}

char *process_program_file(void) {
    return NULL;
}

char *process_cache_folder(void) {
    return NULL;
}

bool process_exists(int32_t id) {
    (void)id;
    return false;
}
