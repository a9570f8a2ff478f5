#include "host/process.h"

#include <corecrt_startup.h>

#include "core/base/vec.h"
#include "host/file_system.h"
#include "host/path.h"
#include "host/thread.h"
#include "host/windows/native.h"

// What `main` got is in the legacy code page, which cannot spell every name.
char **process_arguments(char **words) {
    static Vec(char *) arguments;
    if (_configure_wide_argv(_crt_argv_unexpanded_arguments) != 0)
        return words;
    for (wchar_t **word = *__p___wargv(); *word; word++)
        VEC_PUSH(&arguments, text_from_native(*word));
    VEC_PUSH(&arguments, NULL);
    return arguments.items;
}

const char *process_variable(const char *name) {
    static Lock lock = LOCK_INITIAL;
    static Vec(char *) assignments;
    lock_take(&lock);
    if (assignments.count == 0) {
        wchar_t *block = GetEnvironmentStringsW();
        for (const wchar_t *entry = block; entry && *entry; entry += wcslen(entry) + 1)
            VEC_PUSH(&assignments, text_from_native(entry));
        FreeEnvironmentStringsW(block);
    }
    const char *value = NULL;
    size_t length = strlen(name);
    VEC_FOR_EACH (assignment, &assignments)
        if (!value && _strnicmp(*assignment, name, length) == 0 && (*assignment)[length] == '=')
            value = *assignment + length + 1;
    lock_release(&lock);
    return value;
}

char *process_program_file(void) {
    enum { LONGEST_PATH = 32768 };
    wchar_t *name = allocate(LONGEST_PATH * sizeof *name);
    char *started = GetModuleFileNameW(NULL, name, LONGEST_PATH) ? path_from_native(name) : NULL;
    char *file = started ? file_system_resolve(started) : NULL;
    free(started);
    free(name);
    return file;
}

char *process_cache_folder(void) {
    const char *folder = process_variable("LOCALAPPDATA");
    return folder && *folder ? path_absolute(folder) : NULL;
}

// One that may not be opened exists too.
bool process_exists(int32_t id) {
    HANDLE process = OpenProcess(SYNCHRONIZE, FALSE, (DWORD)id);
    if (!process)
        return GetLastError() != ERROR_INVALID_PARAMETER;
    bool is_running = WaitForSingleObject(process, 0) == WAIT_TIMEOUT;
    CloseHandle(process);
    return is_running;
}
