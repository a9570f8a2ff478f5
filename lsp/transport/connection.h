// Standard input and output. Output is queued, so a client that writes before it reads cannot
// block the server.
#pragma once

#include "host/channel.h"
#include "lsp/transport/frame.h"

// Zero is a new connection, once the channel is open.
typedef struct {
    FrameParser parser;
    Text output;
    size_t written; // Of the output.
    ChannelState state;
} Connection;

// Queues the message and frees it.
void connection_send(Connection *connection, char *message);
// Writes what the client will take, then waits up to `seconds` for anything to happen: room to
// write, a channel_wake, or, if `reading`, input, which goes to the parser.
void connection_exchange(Connection *connection, bool reading, double seconds);
// Writes the rest, unless the client stops taking it.
void connection_close(Connection *connection);
