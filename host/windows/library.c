#include "host/library.h"

#include "core/base/alloc.h"
#include "host/windows/native.h"

const char LIBRARY_SUFFIX[] = ".dll";

// Takes `name` over. The current folder may be a stranger's repository, so it is never searched.
static void *load(wchar_t *name, DWORD flags) {
    SetDllDirectoryW(L"");
    HMODULE library = LoadLibraryExW(name, NULL, flags);
    free(name);
    return library;
}

// The libraries that it needs may lie beside it.
void *library_open(const char *path) {
    return *path ? load(native_path(path), LOAD_WITH_ALTERED_SEARCH_PATH) : NULL;
}

void *library_open_installed(const char *name, unsigned version) {
    (void)version;
    return load(native_text(name), 0);
}

void *library_function(void *library, const char *name) {
    return (void *)GetProcAddress(library, name);
}
