#include "host/program.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/limits.h"
#include "host/thread.h"

extern char **environ;

enum { TICK_MILLISECONDS = 20, CHUNK_BYTES = 16384 };
// posix_spawn may report a missing program only as this exit status.
enum { STATUS_NOT_STARTED = 127 };

// One socket is both its input and its output.
typedef struct {
    pid_t id;
    int socket;
} Child;

static int spawn(const char *const *words, int socket, pid_t *id) {
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (error)
        return error;
    posix_spawn_file_actions_adddup2(&actions, socket, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, socket, STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    error = posix_spawnp(id, words[0], &actions, NULL, (char *const *)words, environ);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

// Returns an errno value, or 0. The lock keeps another thread's child from inheriting the sockets
// before they are marked, which not every system can do as it makes them.
static int start(const char *const *words, Child *child) {
    static Lock lock = LOCK_INITIAL;
    int ends[2];
    lock_take(&lock);
    int error = EMFILE;
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0) {
        fcntl(ends[0], F_SETFD, FD_CLOEXEC);
        fcntl(ends[1], F_SETFD, FD_CLOEXEC);
        fcntl(ends[0], F_SETFL, O_NONBLOCK);
        error = spawn(words, ends[1], &child->id);
        child->socket = ends[0];
        close(ends[1]);
        if (error)
            close(ends[0]);
    }
    lock_release(&lock);
    return error;
}

static bool is_passing(int error) {
    return error == EAGAIN || error == EINTR;
}

// Writes and reads by turns, since the child may answer before it has read everything.
static bool converse(int socket, const Text *input, const Budget *budget, Text *output) {
    size_t sent = 0;
    while (!budget_exhausted(budget) && output->length <= LIMIT_FILE_BYTES) {
        if (sent < input->length) {
            ssize_t count = write(socket, input->bytes + sent, input->length - sent);
            if (count < 0 && !is_passing(errno))
                return false;
            sent += count > 0 ? count : 0;
        }
        if (sent == input->length)
            shutdown(socket, SHUT_WR);
        struct pollfd wanted = {socket, POLLIN | (sent < input->length ? POLLOUT : 0), 0};
        poll(&wanted, 1, TICK_MILLISECONDS);
        char chunk[CHUNK_BYTES];
        ssize_t count = read(socket, chunk, sizeof chunk);
        if (count > 0)
            text_append_bytes(output, chunk, count);
        else if (count == 0 || !is_passing(errno))
            return count == 0;
    }
    return false;
}

ProgramResult program_filter(const char *const *words, const Text *input, const Budget *budget,
                             Text *output) {
    Child child = {0};
    int error = start(words, &child);
    if (error)
        return error == ENOENT ? PROGRAM_MISSING : PROGRAM_FAILED;
    bool answered = converse(child.socket, input, budget, output);
    close(child.socket);
    int status = 0;
    while (waitpid(child.id, &status, WNOHANG) == 0) {
        if (!answered || budget_exhausted(budget))
            kill(child.id, SIGKILL);
        poll(NULL, 0, 1);
    }
    if (answered && WIFEXITED(status) && WEXITSTATUS(status) == 0)
        return PROGRAM_SUCCEEDED;
    if (WIFEXITED(status) && WEXITSTATUS(status) == STATUS_NOT_STARTED)
        return PROGRAM_MISSING;
    return budget_exhausted(budget) ? PROGRAM_TOO_SLOW : PROGRAM_FAILED;
}
