#include "host/uri.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/text.h"
#include "core/model/text/ascii.h"
#include "host/path.h"

// 0 if no byte is escaped here.
static char escaped_byte(const char *at) {
    if (at[0] != '%' || !isxdigit((unsigned char)at[1]) || !isxdigit((unsigned char)at[2]))
        return 0;
    return (char)strtol((char[]){at[1], at[2], '\0'}, NULL, 16);
}

char *uri_decode(const char *uri) {
    Text decoded = {0};
    for (const char *end = uri + strcspn(uri, "?#"); uri < end;) {
        char escaped = escaped_byte(uri);
        text_append_char(&decoded, escaped ? escaped : *uri);
        uri += escaped ? 3 : 1;
    }
    return text_take(&decoded);
}

char *uri_to_path(const char *uri) {
    if (!caseless_equal_n(uri, "file:/", strlen("file:/")))
        return NULL;
    const char *host = uri + strlen("file:"), *path = host;
    if (host[1] == '/') {
        host += strlen("//");
        path = host + strcspn(host, "/?#");
    }
    if (*path != '/')
        return NULL;
    Text spelled = {0};
    text_append_bytes(&spelled, host, path - host);
    char *machine = uri_decode(text_string(&spelled)), *decoded = uri_decode(path);
    char *file = path_at_host(caseless_equal(machine, "localhost") ? "" : machine, decoded);
    text_free(&spelled);
    free(machine);
    free(decoded);
    return file;
}

// The first name of `//server/share` is the URI's host. The others have an empty one.
static const char *scheme_before(const char *path) {
    if (path_root_length(path) == 0)
        return "";
    return path[0] != '/' ? "file:///" : path[1] != '/' ? "file://" : "file:";
}

char *path_to_uri(const char *path) {
    static const char UNESCAPED[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~/";
    char *plain = path_plain(path);
    const char *below_root = plain + path_root_length(plain);
    Text uri = {0};
    text_append(&uri, scheme_before(plain));
    for (const char *c = plain; *c; c++) {
        if (strchr(UNESCAPED, *c) || (*c == ':' && c < below_root))
            text_append_char(&uri, *c);
        else
            text_format(&uri, "%%%02X", (unsigned char)*c);
    }
    free(plain);
    return text_take(&uri);
}
