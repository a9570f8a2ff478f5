// Windows cannot wait on a plain pipe, so a thread blocks on each stream. They end with the
// process.
#include "host/channel.h"

#include <errno.h>

#include "core/base/budget.h"
#include "host/stream.h"
#include "host/thread.h"

enum { CHUNK_BYTES = 1 << 16 };

static Lock lock = LOCK_INITIAL; // Guards all that follows.
static Condition changed = CONDITION_INITIAL;
static Text arrived; // The reader waits until it is taken.
static Text leaving; // The writer empties it once it is written; until then nobody changes it.
static ChannelState seen;
static bool is_woken;

static void *keep_reading(void *unused) {
    for (ptrdiff_t count = 1; count > 0;) {
        char bytes[CHUNK_BYTES];
        count = stream_read(STANDARD_INPUT, bytes, sizeof bytes);
        lock_take(&lock);
        while (arrived.length)
            condition_wait(&changed, &lock);
        if (count > 0)
            text_append_bytes(&arrived, bytes, count);
        seen.input_ended = count <= 0;
        condition_wake_all(&changed);
        lock_release(&lock);
    }
    return unused;
}

static void *keep_writing(void *unused) {
    lock_take(&lock);
    while (!seen.output_broken) {
        while (leaving.length == 0)
            condition_wait(&changed, &lock);
        lock_release(&lock);
        bool written = file_write_all(STANDARD_OUTPUT, leaving.bytes, leaving.length);
        lock_take(&lock);
        seen.output_broken = !written;
        text_truncate(&leaving, 0);
        condition_wake_all(&changed);
    }
    lock_release(&lock);
    return unused;
}

bool channel_open(void) {
    streams_prepare();
    Thread reader, writer;
    errno = ENOMEM;
    return thread_start(&reader, keep_reading, NULL) && thread_start(&writer, keep_writing, NULL);
}

// False once the time has come.
static bool wait_locked(double until) {
    double left = until - monotonic_seconds();
    if (left > 0)
        condition_wait_for(&changed, &lock, left);
    return left > 0;
}

size_t channel_write(ChannelState *state, const char *bytes, size_t length, double seconds) {
    double until = monotonic_seconds() + seconds;
    lock_take(&lock);
    while (leaving.length && wait_locked(until))
        continue;
    size_t count = leaving.length || seen.output_broken ? 0 : length;
    if (count > CHUNK_BYTES)
        count = CHUNK_BYTES;
    if (count) {
        text_append_bytes(&leaving, bytes, count);
        condition_wake_all(&changed);
    }
    state->output_broken = seen.output_broken;
    lock_release(&lock);
    return count;
}

void channel_close(double seconds) {
    channel_write(&(ChannelState){0}, "", 0, seconds);
}

static bool has_news_locked(bool reading, bool writing) {
    return is_woken || seen.output_broken || (writing && leaving.length == 0) ||
           (reading && (arrived.length || seen.input_ended));
}

void channel_wait(ChannelState *state, Text *input, bool writing, double seconds) {
    double until = monotonic_seconds() + seconds;
    lock_take(&lock);
    while (!has_news_locked(input != NULL, writing) && wait_locked(until))
        continue;
    is_woken = false;
    state->output_broken = seen.output_broken;
    if (input) {
        text_append_bytes(input, text_string(&arrived), arrived.length);
        text_truncate(&arrived, 0);
        state->input_ended = seen.input_ended;
        condition_wake_all(&changed);
    }
    lock_release(&lock);
}

void channel_wake(void) {
    lock_take(&lock);
    is_woken = true;
    condition_wake_all(&changed);
    lock_release(&lock);
}
