#include "lsp/text/uri.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/base/text.h"

static const char *local_path(const char *uri) {
    static const char *const prefixes[] = {"file:///", "file://localhost/"};
    for (size_t index = 0; index < sizeof prefixes / sizeof *prefixes; index++)
        if (strncasecmp(uri, prefixes[index], strlen(prefixes[index])) == 0)
            return uri + strlen(prefixes[index]) - 1;
    return strncasecmp(uri, "file:/", 6) == 0 && uri[6] != '/' ? uri + 5 : NULL;
}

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
    const char *path = local_path(uri);
    return path ? uri_decode(path) : NULL;
}
