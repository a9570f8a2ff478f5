// Another Windows program, for the tests that need one beside ltlf-lint.
//
//   neighbour hold [FILE SHARING]  Says its process id, and has FILE open until its input ends.
//   neighbour pipe COMMAND...      Runs that on Windows's own pipes, as an editor does.
//   neighbour flood                Writes for as long as anyone reads.
//   neighbour -OPTION...           Plays Graphviz: saves its input as `given`, and prints `answer`.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

typedef struct {
    HANDLE from, to;
} Flow;

static DWORD WINAPI pour(void *argument) {
    Flow *flow = argument;
    char bytes[4096];
    DWORD count;
    while (ReadFile(flow->from, bytes, sizeof bytes, &count, NULL) && count &&
           WriteFile(flow->to, bytes, count, &count, NULL))
        continue;
    CloseHandle(flow->from);
    CloseHandle(flow->to);
    return 0;
}

static int hold(const char *file, DWORD sharing) {
    if (file && CreateFileA(file, GENERIC_READ, sharing, NULL, OPEN_EXISTING, 0, NULL) ==
                    INVALID_HANDLE_VALUE)
        return EXIT_FAILURE;
    printf("%lu\n", GetCurrentProcessId());
    fflush(stdout);
    while (getchar() != EOF)
        continue;
    return EXIT_SUCCESS;
}

static int run_on_pipes(char *command_line) {
    static Flow input, output;
    input.from = GetStdHandle(STD_INPUT_HANDLE);
    output.to = GetStdHandle(STD_OUTPUT_HANDLE);
    STARTUPINFOA start = {.cb = sizeof start,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
    PROCESS_INFORMATION child;
    if (!CreatePipe(&start.hStdInput, &input.to, NULL, 0) ||
        !CreatePipe(&output.from, &start.hStdOutput, NULL, 0) ||
        !SetHandleInformation(start.hStdInput, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT) ||
        !SetHandleInformation(start.hStdOutput, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT) ||
        !CreateProcessA(NULL, command_line, NULL, NULL, TRUE, 0, NULL, NULL, &start, &child))
        abort();
    CloseHandle(start.hStdInput);
    CloseHandle(start.hStdOutput);
    CreateThread(NULL, 0, pour, &input, 0, NULL);
    pour(&output);
    DWORD status;
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    return (int)status;
}

static int flood(void) {
    static char bytes[1 << 22];
    DWORD count;
    while (WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), bytes, sizeof bytes, &count, NULL))
        continue;
    return EXIT_SUCCESS;
}

static int play_graphviz(void) {
    pour(&(Flow){GetStdHandle(STD_INPUT_HANDLE),
                 CreateFileA("given", GENERIC_WRITE, 0, NULL, CREATE_ALWAYS, 0, NULL)});
    pour(&(Flow){CreateFileA("answer", GENERIC_READ, 0, NULL, OPEN_EXISTING, 0, NULL),
                 GetStdHandle(STD_OUTPUT_HANDLE)});
    return EXIT_SUCCESS;
}

int main(int count, char **words) {
    if (count > 1 && strcmp(words[1], "hold") == 0)
        return count == 4 ? hold(words[2], strtoul(words[3], NULL, 10)) : hold(NULL, 0);
    if (count > 2 && strcmp(words[1], "pipe") == 0)
        return run_on_pipes(strstr(GetCommandLineA(), " pipe ") + strlen(" pipe "));
    if (count == 2 && strcmp(words[1], "flood") == 0)
        return flood();
    return count > 1 && words[1][0] == '-' ? play_graphviz() : EXIT_FAILURE;
}
