#include "host/stream.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <unistd.h>

void streams_prepare(void) {
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
}

int stream_open(const char *path) {
    return open(path, O_RDONLY | O_CLOEXEC);
}

void stream_close(int descriptor) {
    close(descriptor);
}

// Whether to try again. A parent process may have left a shared pipe non-blocking.
static bool wait_for(int descriptor, short event) {
    if (errno == EAGAIN)
        return poll(&(struct pollfd){.fd = descriptor, .events = event}, 1, -1) >= 0;
    return errno == EINTR;
}

ptrdiff_t stream_read(int descriptor, char *bytes, size_t room) {
    for (;;) {
        ssize_t length = read(descriptor, bytes, room);
        if (length >= 0 || !wait_for(descriptor, POLLIN))
            return length;
    }
}

bool file_write_all(int descriptor, const char *bytes, size_t length) {
    for (size_t done = 0; done < length;) {
        ssize_t written = write(descriptor, bytes + done, length - done);
        if (written >= 0)
            done += written;
        else if (!wait_for(descriptor, POLLOUT))
            return false;
    }
    return true;
}

Terminal stream_terminal(int descriptor) {
    struct winsize size;
    if (ioctl(descriptor, TIOCGWINSZ, &size) != 0)
        return (Terminal){0};
    return (Terminal){.is_present = true, .takes_escapes = true, .columns = size.ws_col};
}
