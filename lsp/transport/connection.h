// Standard input and output. Output is queued, so a client that writes before it reads cannot
// block the server.
#pragma once

#include "lsp/transport/frame.h"

// Zero is a new connection.
typedef struct {
    FrameParser parser;
    Text output;
    size_t written; // Of the output.
    bool input_ended;
    bool output_broken;
} Connection;

// Queues the message and frees it.
void connection_send(Connection *connection, char *message);
// Writes what the client will take, then waits up to `seconds` for anything to happen: room to
// write, a byte on the descriptor `wake`, or, if `reading`, input, which goes to the parser.
void connection_exchange(Connection *connection, int wake, bool reading, double seconds);
// Writes the rest, unless the client stops taking it.
void connection_close(Connection *connection);
