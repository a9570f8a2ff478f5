#include "lsp/features/features.h"

cJSON *answer_inlay_hints(Request *request) {
    (void)request;
    return NULL;
}
