#include "host/channel.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <math.h>
#include <poll.h>
#include <unistd.h>

#include "core/base/alloc.h"
#include "host/stream.h"

static int wake[2]; // A pipe. A byte in it ends the wait.

bool channel_open(void) {
    streams_prepare();
    if (pipe(wake) != 0)
        return false;
    fcntl(wake[1], F_SETFL, O_NONBLOCK);
    return true;
}

// What was accepted has been written.
void channel_close(double seconds) {
    (void)seconds;
    close(wake[0]);
    close(wake[1]);
}

static int milliseconds(double seconds) {
    return seconds > 0 ? (int)ceil(seconds * 1000) : 0;
}

static bool may_retry(void) {
    return errno == EINTR || errno == EAGAIN;
}

// Others may share the descriptor, so it stays blocking: a pipe that polls as writable takes
// PIPE_BUF bytes at once.
size_t channel_write(ChannelState *state, const char *bytes, size_t length, double seconds) {
    struct pollfd output = {.fd = STDOUT_FILENO, .events = POLLOUT};
    if (poll(&output, 1, milliseconds(seconds)) < 1)
        return 0;
    ssize_t count = write(STDOUT_FILENO, bytes, length < PIPE_BUF ? length : PIPE_BUF);
    if (count > 0)
        return (size_t)count;
    state->output_broken |= !may_retry();
    return 0;
}

static void read_some(ChannelState *state, Text *input) {
    char bytes[1 << 16];
    ssize_t count = read(STDIN_FILENO, bytes, sizeof bytes);
    if (count > 0)
        text_append_bytes(input, bytes, (size_t)count);
    else if (count == 0 || !may_retry())
        state->input_ended = true;
}

static bool take_wakes(void) {
    char bytes[256];
    return read(wake[0], bytes, sizeof bytes) > 0;
}

void channel_wait(ChannelState *state, Text *input, bool writing, double seconds) {
    struct pollfd watched[] = {
        {.fd = input ? STDIN_FILENO : -1, .events = POLLIN},
        {.fd = STDOUT_FILENO, .events = writing ? POLLOUT : 0},
        {.fd = wake[0], .events = POLLIN},
    };
    if (poll(watched, COUNT_OF(watched), milliseconds(seconds)) < 1)
        return;
    if (watched[0].revents)
        read_some(state, input);
    if (watched[1].revents & (POLLERR | POLLHUP | POLLNVAL))
        state->output_broken = true;
    if (watched[2].revents)
        take_wakes();
}

// A full pipe will wake it anyway.
void channel_wake(void) {
    while (write(wake[1], "", 1) < 0 && errno == EINTR)
        continue;
}
