#include "host/file.h"

#include <errno.h>
#include <inttypes.h>

#include "core/base/limits.h"
#include "host/draft.h"
#include "host/file_system.h"

static bool fail(Text *error) {
    file_describe_error(errno, error);
    return false;
}

static bool read_all(int descriptor, FileSink *take, void *context) {
    char chunk[1 << 16];
    for (;;) {
        ptrdiff_t length = stream_read(descriptor, chunk, sizeof chunk);
        if (length <= 0 || !take(context, chunk, length))
            return length >= 0;
    }
}

bool file_stream(const char *path, FileSink *take, void *context, Text *error) {
    int descriptor = path ? stream_open(path) : STANDARD_INPUT;
    if (descriptor < 0)
        return fail(error);
    bool done = read_all(descriptor, take, context) || fail(error);
    if (path)
        stream_close(descriptor);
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
    FileNode node = file_system_look(path);
    if (node.kind != NODE_UNKNOWN)
        text_format(text, "%" PRIu64 " %" PRIu64 " %" PRIu64 "\n", node.identity, node.size,
                    node.changed);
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

// With an `original`, only if the target still holds that.
static bool swap_in(const char *target, const Text *original, const Text *content, Text *error) {
    char *draft = draft_write(target, content);
    if (!draft)
        return fail(error);
    bool swapped = (!original || still_holds(target, original, content, error)) &&
                   (draft_commit(draft, target) || fail(error));
    if (!swapped)
        draft_discard(draft);
    free(draft);
    return swapped;
}

static bool is_replaceable(const char *target, Text *error) {
    FileNode node = file_system_look(target);
    if (node.kind == NODE_UNKNOWN)
        return fail(error);
    if (node.kind == NODE_FILE && !node.is_read_only)
        return true;
    text_append(error, node.kind == NODE_FILE ? "It is read-only" : "Not a regular file");
    return false;
}

bool file_replace(const char *path, const Text *original, const Text *content, Text *error) {
    char *target = file_system_resolve(path);
    if (!target)
        return fail(error);
    bool replaced = is_replaceable(target, error) && swap_in(target, original, content, error);
    free(target);
    return replaced;
}

bool file_holds(const char *path, const Text *content) {
    Text bytes = {0}, ignored = {0};
    bool holds = file_read(path, &bytes, &ignored) && same_bytes(&bytes, content);
    text_free(&bytes);
    text_free(&ignored);
    return holds;
}

bool file_put(const char *path, const Text *content, Text *error) {
    return swap_in(path, NULL, content, error);
}
