// The page takes all output at once, and input that has not come yet reads as empty. Nothing
// waits, as no more can come until the worker returns to the browser.
#include "host/channel.h"

#include <unistd.h>

bool channel_open(void) {
    return true;
}

void channel_close(double seconds) {
    (void)seconds;
}

size_t channel_write(ChannelState *state, const char *bytes, size_t length, double seconds) {
    (void)seconds;
    ssize_t count = write(STDOUT_FILENO, bytes, length);
    state->output_broken |= count < 0;
    return count < 0 ? 0 : (size_t)count;
}

void channel_wait(ChannelState *state, Text *input, bool writing, double seconds) {
    (void)state, (void)writing, (void)seconds;
    char bytes[1 << 16];
    for (ssize_t count; input && (count = read(STDIN_FILENO, bytes, sizeof bytes)) > 0;)
        text_append_bytes(input, bytes, (size_t)count);
}

void channel_wake(void) {}
