#include "lsp/transport/connection.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "core/base/alloc.h"
#include "core/base/limits.h"

enum { READ_BYTES = 1 << 16, WRITE_BYTES_PER_TURN = 1 << 20, CLOSING_MILLISECONDS = 1000 };

static size_t unwritten(const Connection *connection) {
    return connection->output.length - connection->written;
}

void connection_send(Connection *connection, char *message) {
    text_format(&connection->output, "Content-Length: %zu\r\n\r\n", strlen(message));
    text_append(&connection->output, message);
    free(message);
}

static void forget_written(Connection *connection) {
    size_t left = unwritten(connection);
    if (left > connection->written)
        return;
    if (left == 0) {
        text_free(&connection->output);
    } else {
        memmove(connection->output.bytes, connection->output.bytes + connection->written, left);
        text_truncate(&connection->output, left);
    }
    connection->written = 0;
}

static bool may_retry(void) {
    return errno == EINTR || errno == EAGAIN;
}

// Others may share the descriptor, so it stays blocking: a pipe that polls as writable takes
// PIPE_BUF bytes at once. False if the client took nothing in time.
static bool write_some(Connection *connection, int milliseconds) {
    struct pollfd output = {.fd = STDOUT_FILENO, .events = POLLOUT};
    size_t left = unwritten(connection);
    if (left == 0 || connection->output_broken || poll(&output, 1, milliseconds) < 1)
        return false;
    ssize_t count = write(STDOUT_FILENO, connection->output.bytes + connection->written,
                          left < PIPE_BUF ? left : PIPE_BUF);
    if (count > 0)
        connection->written += (size_t)count;
    else if (!may_retry())
        connection->output_broken = true;
    return count > 0;
}

static void read_some(Connection *connection) {
    char bytes[READ_BYTES];
    ssize_t count = read(STDIN_FILENO, bytes, sizeof bytes);
    if (count > 0)
        frame_parser_feed(&connection->parser, bytes, (size_t)count);
    else if (count == 0 || !may_retry())
        connection->input_ended = true;
}

void connection_exchange(Connection *connection, int wake, bool reading, double seconds) {
    size_t turn_end = connection->written + WRITE_BYTES_PER_TURN;
    while (connection->written < turn_end && write_some(connection, 0))
        continue;
    forget_written(connection);

    // A client that never reads must not make the queue grow for ever.
    reading &= !connection->input_ended && unwritten(connection) < LIMIT_LSP_MESSAGE_BYTES;
    struct pollfd watched[] = {
        {.fd = reading ? STDIN_FILENO : -1, .events = POLLIN},
        {.fd = STDOUT_FILENO, .events = unwritten(connection) ? POLLOUT : 0},
        {.fd = wake, .events = POLLIN},
    };
    if (poll(watched, COUNT_OF(watched), seconds > 0 ? (int)ceil(seconds * 1000) : 0) < 1)
        return;
    if (watched[0].revents)
        read_some(connection);
    if (watched[1].revents & (POLLERR | POLLHUP | POLLNVAL))
        connection->output_broken = true;
}

void connection_close(Connection *connection) {
    while (write_some(connection, CLOSING_MILLISECONDS))
        continue;
    text_free(&connection->output);
    frame_parser_free(&connection->parser);
}
