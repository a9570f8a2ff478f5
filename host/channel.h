// The standard streams of a server, which must never block on its client. One thread uses them;
// others can only wake it.
#pragma once

#include <stdbool.h>

#include "core/base/text.h"

typedef struct {
    bool input_ended;
    bool output_broken;
} ChannelState;

// False, with errno set, if the system has no room for it.
bool channel_open(void);
// Gives the client up to `seconds` to take what channel_write has accepted.
void channel_close(double seconds);

// Waits up to `seconds` for room, and returns how many bytes it accepted.
size_t channel_write(ChannelState *state, const char *bytes, size_t length, double seconds);
// Waits up to `seconds` for a channel_wake, for input to append unless `input` is NULL, or, if
// `writing`, for room to write.
void channel_wait(ChannelState *state, Text *input, bool writing, double seconds);
// From any thread. Ends the present wait, or else the next.
void channel_wake(void);
