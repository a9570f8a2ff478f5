#include "lsp/transport/connection.h"

#include <string.h>

#include "core/base/alloc.h"
#include "core/base/limits.h"

enum { WRITE_BYTES_PER_TURN = 1 << 20 };

static const double CLOSING_SECONDS = 1;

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

// False if the client took nothing in time.
static bool write_some(Connection *connection, double seconds) {
    if (unwritten(connection) == 0 || connection->state.output_broken)
        return false;
    size_t count = channel_write(&connection->state, connection->output.bytes + connection->written,
                                 unwritten(connection), seconds);
    connection->written += count;
    return count > 0;
}

void connection_exchange(Connection *connection, bool reading, double seconds) {
    size_t turn_end = connection->written + WRITE_BYTES_PER_TURN;
    while (connection->written < turn_end && write_some(connection, 0))
        continue;
    forget_written(connection);

    // A client that never reads must not make the queue grow for ever.
    reading &= !connection->state.input_ended && unwritten(connection) < LIMIT_LSP_MESSAGE_BYTES;
    Text input = {0};
    channel_wait(&connection->state, reading ? &input : NULL, unwritten(connection) > 0, seconds);
    if (input.length)
        frame_parser_feed(&connection->parser, input.bytes, input.length);
    text_free(&input);
}

void connection_close(Connection *connection) {
    while (write_some(connection, CLOSING_SECONDS))
        continue;
    channel_close(CLOSING_SECONDS);
    text_free(&connection->output);
    frame_parser_free(&connection->parser);
}
