// Shared libraries, which stay loaded.
#pragma once

// What ends a library's file name, such as ".so".
extern const char LIBRARY_SUFFIX[];

// NULL on failure.
void *library_open(const char *path);
// Where the system keeps libraries, which is never the current folder. `name` is as in "libz3",
// and `version` is the number of its interface. NULL on failure.
void *library_open_installed(const char *name, unsigned version);
// NULL if there is no such function.
void *library_function(void *library, const char *name);
