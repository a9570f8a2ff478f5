#include "host/program.h"

#include "core/base/alloc.h"
#include "core/base/limits.h"
#include "host/process.h"
#include "host/thread.h"
#include "host/windows/native.h"

enum { TICK_MILLISECONDS = 5, CHUNK_BYTES = 1 << 16, LONGEST_PATH = 32768 };

typedef struct {
    HANDLE process, job;  // Closing the job ends the process, and any that it started.
    HANDLE input, output; // Our ends of its streams.
    const Text *text;     // For its input.
} Child;

// On the PATH alone: left to itself, Windows would look in the current folder first. NULL if it is
// missing. The caller frees it.
static wchar_t *find_program(const char *word) {
    const char *path = process_variable("PATH");
    wchar_t *name = strpbrk(word, "/\\") ? native_path(word) : native_text(word);
    wchar_t *folders = native_text(path && *path ? path : "NUL");
    wchar_t *file = allocate(LONGEST_PATH * sizeof *file);
    bool found = SearchPathW(folders, name, L".exe", LONGEST_PATH, file, NULL) ||
                 SearchPathW(folders, name, L".bat", LONGEST_PATH, file, NULL);
    free(folders);
    free(name);
    if (found)
        return file;
    free(file);
    return NULL;
}

// Backslashes are doubled only before a quote.
static void append_quoted(Text *line, const char *word) {
    text_append(line, " \"");
    for (;; word++) {
        size_t backslashes = strspn(word, "\\");
        word += backslashes;
        text_repeat(line, "\\", *word == '"' ? 2 * backslashes + 1 : backslashes << !*word);
        if (!*word)
            break;
        text_append_char(line, *word);
    }
    text_append_char(line, '"');
}

static wchar_t *command_line(const wchar_t *file, const char *const *words) {
    Text line = {0};
    text_append_char(&line, '"');
    text_append_native(&line, file, wcslen(file));
    text_append_char(&line, '"');
    while (*++words)
        if (**words && !strpbrk(*words, " \t\""))
            text_format(&line, " %s", *words);
        else
            append_quoted(&line, *words);
    wchar_t *native = native_text(line.bytes);
    text_free(&line);
    return native;
}

static HANDLE job_for(HANDLE process) {
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags =
                                                       JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE};
    HANDLE job = CreateJobObjectW(NULL, NULL);
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    AssignProcessToJobObject(job, process);
    return job;
}

// Closes the child's ends. The lock keeps another thread's child from inheriting them.
static bool spawn(wchar_t *line, STARTUPINFOW *start, Child *child) {
    static Lock lock = LOCK_INITIAL;
    HANDLE theirs[] = {start->hStdInput, start->hStdOutput, start->hStdError};
    PROCESS_INFORMATION started;
    lock_take(&lock);
    for (size_t i = 0; i < COUNT_OF(theirs); i++)
        SetHandleInformation(theirs[i], HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    bool runs = CreateProcessW(NULL, line, NULL, NULL, TRUE, CREATE_NO_WINDOW | CREATE_SUSPENDED,
                               NULL, NULL, start, &started);
    for (size_t i = 0; i < COUNT_OF(theirs); i++)
        CloseHandle(theirs[i]);
    lock_release(&lock);
    if (!runs)
        return false;
    child->process = started.hProcess;
    child->job = job_for(child->process);
    ResumeThread(started.hThread);
    CloseHandle(started.hThread);
    return true;
}

static bool start(const wchar_t *file, const char *const *words, Child *child) {
    STARTUPINFOW start = {.cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES};
    if (!CreatePipe(&start.hStdInput, &child->input, NULL, CHUNK_BYTES))
        return false;
    if (!CreatePipe(&child->output, &start.hStdOutput, NULL, CHUNK_BYTES)) {
        CloseHandle(start.hStdInput);
        return false;
    }
    start.hStdError = native_open("nul", GENERIC_WRITE, 0);
    wchar_t *line = command_line(file, words);
    bool runs = spawn(line, &start, child);
    free(line);
    return runs;
}

// On a thread of its own, since the child may answer before it has read everything.
static void *feed(void *argument) {
    Child *child = argument;
    native_write(child->input, text_string(child->text), child->text->length);
    CloseHandle(child->input);
    child->input = NULL;
    return NULL;
}

// Whether the child ended well, and in time.
static bool listen_to(const Child *child, const Budget *budget, Text *output) {
    bool has_ended = false;
    while (!budget_exhausted(budget) && output->length <= LIMIT_FILE_BYTES) {
        char chunk[CHUNK_BYTES];
        DWORD count = 0, status;
        if (PeekNamedPipe(child->output, NULL, 0, NULL, &count, NULL) && count &&
            ReadFile(child->output, chunk, min(count, sizeof chunk), &count, NULL))
            text_append_bytes(output, chunk, count);
        else if (has_ended)
            return GetExitCodeProcess(child->process, &status) && status == 0;
        else
            has_ended = WaitForSingleObject(child->process, TICK_MILLISECONDS) != WAIT_TIMEOUT;
    }
    return false;
}

static bool converse(Child *child, const Budget *budget, Text *output) {
    Thread feeder;
    bool is_fed = thread_start(&feeder, feed, child);
    bool succeeded = is_fed && listen_to(child, budget, output);
    TerminateProcess(child->process, 1);
    CloseHandle(child->job);
    CloseHandle(child->process);
    if (is_fed)
        thread_join(feeder);
    return succeeded;
}

ProgramResult program_filter(const char *const *words, const Text *input, const Budget *budget,
                             Text *output) {
    wchar_t *file = find_program(words[0]);
    if (!file)
        return PROGRAM_MISSING;
    Child child = {.text = input};
    bool succeeded = start(file, words, &child) && converse(&child, budget, output);
    if (child.input)
        CloseHandle(child.input);
    if (child.output)
        CloseHandle(child.output);
    free(file);
    if (succeeded)
        return PROGRAM_SUCCEEDED;
    return budget_exhausted(budget) ? PROGRAM_TOO_SLOW : PROGRAM_FAILED;
}
