#include "host/file_system.h"

#include <errno.h>

#include "host/file.h"
#include "host/path.h"
#include "host/windows/native.h"

static void describe_native_error(DWORD number, Text *error) {
    wchar_t words[512];
    DWORD count = FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS |
                                     FORMAT_MESSAGE_MAX_WIDTH_MASK,
                                 NULL, number, 0, words, COUNT_OF(words), NULL);
    while (count && wcschr(L" .\r\n", words[count - 1]))
        count--;
    if (count)
        text_append_native(error, words, count);
    else
        text_format(error, "System error %lu", number);
}

void file_describe_error(int number, Text *error) {
    if (number < 0)
        describe_native_error((DWORD)-number, error);
    else if (number == ELOOP)
        text_append(error, "Symbolic links form a loop");
    else if (number == EBUSY)
        text_append(error, "Another program has it open");
    else
        text_append(error, strerror(number)); // Each thread has its own copy.
}

static uint64_t from_halves(DWORD high, DWORD low) {
    return (uint64_t)high << 32 | low;
}

// Other reparse points, such as OneDrive's files and folders, are what they seem.
static bool is_link(HANDLE file) {
    FILE_ATTRIBUTE_TAG_INFO info;
    return GetFileInformationByHandleEx(file, FileAttributeTagInfo, &info, sizeof info) &&
           info.FileAttributes & FILE_ATTRIBUTE_REPARSE_POINT &&
           IsReparseTagNameSurrogate(info.ReparseTag);
}

static FileNode node_of(HANDLE file, bool may_be_link) {
    DWORD type = GetFileType(file);
    if (type != FILE_TYPE_DISK || (may_be_link && is_link(file)))
        return (FileNode){.kind = type == FILE_TYPE_PIPE ? NODE_PIPE : NODE_OTHER};
    BY_HANDLE_FILE_INFORMATION info;
    if (!GetFileInformationByHandle(file, &info)) {
        native_fail();
        return (FileNode){0};
    }
    return (FileNode){
        .kind = info.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? NODE_FOLDER : NODE_FILE,
        .is_read_only = info.dwFileAttributes & FILE_ATTRIBUTE_READONLY,
        .size = from_halves(info.nFileSizeHigh, info.nFileSizeLow),
        .identity = from_halves(info.nFileIndexHigh, info.nFileIndexLow),
        .changed =
            from_halves(info.ftLastWriteTime.dwHighDateTime, info.ftLastWriteTime.dwLowDateTime)};
}

// Opening a named pipe, even to look at it, would use up its one connection.
static FileNode look(const char *path, DWORD flags) {
    if (path_is_device(path))
        return (FileNode){.kind = NODE_OTHER};
    HANDLE file = native_open(path, FILE_READ_ATTRIBUTES, FILE_FLAG_BACKUP_SEMANTICS | flags);
    if (!file)
        return (FileNode){0};
    FileNode node = node_of(file, flags != 0);
    CloseHandle(file);
    return node;
}

FileNode file_system_look(const char *path) {
    return look(path, 0);
}

FileNode file_system_look_at_link(const char *path) {
    return look(path, FILE_FLAG_OPEN_REPARSE_POINT);
}

// Some drivers, as of RAM disks, cannot name a handle; they have no links either.
char *file_system_resolve(const char *path) {
    HANDLE file = native_open(path, FILE_READ_ATTRIBUTES, FILE_FLAG_BACKUP_SEMANTICS);
    if (!file)
        return NULL;
    DWORD room = GetFinalPathNameByHandleW(file, NULL, 0, 0) + 1;
    wchar_t *name = allocate_zeroed(room + 1, sizeof *name);
    DWORD count = GetFinalPathNameByHandleW(file, name, room, 0);
    char *resolved = count && count <= room ? path_from_native(name) : path_absolute(path);
    free(name);
    CloseHandle(file);
    return resolved;
}

static void add_name(const wchar_t *native, Arena *arena, PathList *names) {
    if (wcscmp(native, L".") == 0 || wcscmp(native, L"..") == 0)
        return;
    Text name = {0};
    text_append_native(&name, native, wcslen(native));
    VEC_PUSH(names, text_move_to(&name, arena));
}

bool file_system_list(const char *folder, Arena *arena, PathList *names) {
    char *everything = path_join(folder, "*");
    wchar_t *pattern = native_path(everything);
    WIN32_FIND_DATAW found;
    HANDLE search =
        FindFirstFileExW(pattern, FindExInfoBasic, &found, FindExSearchNameMatch, NULL, 0);
    bool is_open = search != INVALID_HANDLE_VALUE;
    for (bool more = is_open; more; more = FindNextFileW(search, &found))
        add_name(found.cFileName, arena, names);
    // An empty root has not even `.`.
    bool listed =
        GetLastError() == (is_open ? ERROR_NO_MORE_FILES : ERROR_FILE_NOT_FOUND) || native_fail();
    if (is_open)
        FindClose(search);
    free(pattern);
    free(everything);
    return listed;
}

bool file_system_make_folder(const char *path) {
    wchar_t *name = native_path(path);
    bool made = CreateDirectoryW(name, NULL) || native_fail();
    free(name);
    return made;
}
