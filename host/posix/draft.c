#include "host/draft.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/path.h"
#include "host/stream.h"

// Only root may give a file away; anyone else can still keep a group that they belong to.
static bool keep_owner(int descriptor, const struct stat *status) {
    return fchown(descriptor, status->st_uid, status->st_gid) == 0 ||
           fchown(descriptor, (uid_t)-1, status->st_gid) == 0;
}

// Returns an errno value, or 0. `like` may be NULL.
static int fill_and_close(int descriptor, const Text *content, const struct stat *like) {
    if (like)
        keep_owner(descriptor, like);
    bool filled =
        file_write_all(descriptor, text_string(content), content->length) &&
        (!like || (fchmod(descriptor, like->st_mode & 07777) == 0 && fsync(descriptor) == 0));
    int failure = filled ? 0 : errno;
    return close(descriptor) == 0 || failure ? failure : errno;
}

char *draft_write(const char *target, const Text *content) {
    struct stat status;
    bool exists = stat(target, &status) == 0;
    // A rename would get round the file's own permissions.
    if (exists && access(target, W_OK) != 0)
        return NULL;
    char *draft = path_beside(target, ".ltlf-lint-XXXXXX");
    int descriptor = mkstemp(draft);
    int failure =
        descriptor < 0 ? errno : fill_and_close(descriptor, content, exists ? &status : NULL);
    if (!failure)
        return draft;
    if (descriptor >= 0)
        draft_discard(draft);
    free(draft);
    errno = failure;
    return NULL;
}

bool draft_commit(const char *draft, const char *target) {
    return rename(draft, target) == 0;
}

void draft_discard(const char *draft) {
    unlink(draft);
}
