#include "lsp/features/feature.h"

cJSON *request_fail(Request *request, RpcError error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&request->error_message, format, arguments);
    va_end(arguments);
    request->error = error;
    return NULL;
}
