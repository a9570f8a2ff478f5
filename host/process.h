// This process and its surroundings. All strings are UTF-8, if the system knows their encoding.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// The words of the command line, given those that `main` got. They last as long as the process.
char **process_arguments(char **words);
// NULL if it is not set. The value lasts as long as the process.
const char *process_variable(const char *name);
// The program's own file, past any link to it; NULL if that cannot be told. The caller frees it.
char *process_program_file(void);
// The folder for the user's files that can be made again; NULL if there is none. The caller frees
// it.
char *process_cache_folder(void);

bool process_exists(int32_t id);
