// Every feature, and how it is announced.
#include "lsp/features/features.h"

static const Feature FEATURES[] = {
    {"textDocument/formatting", .answer = answer_formatting},
};

const Feature *feature_find(const char *method, const char *command) {
    for (const Feature *feature = FEATURES; feature < FEATURES + COUNT_OF(FEATURES); feature++)
        if (strcmp(feature->method, method) == 0 &&
            (!feature->command || (command && strcmp(feature->command, command) == 0)))
            return feature;
    return NULL;
}

void features_advertise(const Client *client, cJSON *capabilities) {
    (void)client;
    json_add(capabilities, "documentFormattingProvider", cJSON_CreateTrue());
}
