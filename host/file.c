#include "host/file.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/base/limits.h"
#include "host/path.h"

void file_describe_error(int number, Text *error) {
    char words[128];
    if (number == ELOOP)
        text_append(error, "Symbolic links form a loop");
    else if (strerror_r(number, words, sizeof words) == 0)
        text_append(error, words);
    else
        text_format(error, "System error %d", number);
}

static bool fail(Text *error) {
    file_describe_error(errno, error);
    return false;
}

// Whether to try again. A parent process may have left a shared pipe non-blocking.
static bool wait_for(int descriptor, short event) {
    if (errno == EAGAIN)
        return poll(&(struct pollfd){.fd = descriptor, .events = event}, 1, -1) >= 0;
    return errno == EINTR;
}

static bool read_all(int descriptor, FileSink *take, void *context) {
    char chunk[1 << 16];
    for (;;) {
        ssize_t length = read(descriptor, chunk, sizeof chunk);
        if (length == 0 || (length > 0 && !take(context, chunk, length)))
            return true;
        if (length < 0 && !wait_for(descriptor, POLLIN))
            return false;
    }
}

bool file_stream(const char *path, FileSink *take, void *context, Text *error) {
    int descriptor = path ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    if (descriptor < 0)
        return fail(error);
    bool done = read_all(descriptor, take, context) || fail(error);
    if (path)
        close(descriptor);
    return done;
}

static bool append_within_limit(void *context, const char *bytes, size_t length) {
    Text *text = context;
    text_append_bytes(text, bytes, length);
    return text->length <= LIMIT_FILE_BYTES;
}

bool file_read(const char *path, Text *bytes, Text *error) {
    return file_stream(path, append_within_limit, bytes, error);
}

Source *file_read_source(const char *path, Text *error) {
    Text bytes = {0};
    Source *source = file_read(path, &bytes, error)
                         ? source_decode(text_string(&bytes), bytes.length, error)
                         : NULL;
    text_free(&bytes);
    return source;
}

void file_append_stamp(const char *path, Text *text) {
    struct stat status;
    if (stat(path, &status) != 0)
        return;
#ifdef __APPLE__
    struct timespec changed = status.st_ctimespec;
#else
    struct timespec changed = status.st_ctim;
#endif
    text_format(text, "%llu %lld %lld.%ld\n", (unsigned long long)status.st_ino,
                (long long)status.st_size, (long long)changed.tv_sec, changed.tv_nsec);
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

static bool same_bytes(const Text *a, const Text *b) {
    return a->length == b->length && memcmp(text_string(a), text_string(b), a->length) == 0;
}

// The new content is fine too: the same file may have been reached through two links.
static bool still_holds(const char *path, const Text *original, const Text *content, Text *error) {
    Text bytes = {0};
    bool readable = file_read(path, &bytes, error);
    bool holds = readable && (same_bytes(&bytes, original) || same_bytes(&bytes, content));
    if (readable && !holds)
        text_append(error, "Something else changed it meanwhile");
    text_free(&bytes);
    return holds;
}

// Only root may give a file away; anyone else can still keep a group that they belong to.
static bool keep_owner(int descriptor, const struct stat *status) {
    return fchown(descriptor, status->st_uid, status->st_gid) == 0 ||
           fchown(descriptor, (uid_t)-1, status->st_gid) == 0;
}

static bool fill_and_close(int descriptor, const Text *content, const struct stat *status,
                           Text *error) {
    keep_owner(descriptor, status);
    bool filled = (file_write_all(descriptor, text_string(content), content->length) &&
                   fchmod(descriptor, status->st_mode & 07777) == 0 && fsync(descriptor) == 0) ||
                  fail(error);
    bool closed = close(descriptor) == 0;
    return filled && (closed || fail(error));
}

static bool replace_target(const char *target, const Text *original, const Text *content,
                           Text *error) {
    struct stat status;
    if (stat(target, &status) != 0 || access(target, W_OK) != 0)
        return fail(error);
    if (!S_ISREG(status.st_mode) || !(status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH))) {
        text_append(error, S_ISREG(status.st_mode) ? "It is read-only" : "Not a regular file");
        return false;
    }
    // In the target's folder, because a rename cannot cross file systems.
    Text temporary = {0};
    text_format(&temporary, "%s/../.ltlf-lint-XXXXXX", target);
    char *name = path_absolute(text_string(&temporary));
    int descriptor = mkstemp(name);
    bool replaced =
        (descriptor >= 0 || fail(error)) && fill_and_close(descriptor, content, &status, error) &&
        still_holds(target, original, content, error) && (rename(name, target) == 0 || fail(error));
    if (descriptor >= 0 && !replaced)
        unlink(name);
    free(name);
    text_free(&temporary);
    return replaced;
}

bool file_replace(const char *path, const Text *original, const Text *content, Text *error) {
    char *target = realpath(path, NULL);
    bool replaced = target ? replace_target(target, original, content, error) : fail(error);
    free(target);
    return replaced;
}
