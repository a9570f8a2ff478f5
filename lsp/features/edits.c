#include "lsp/features/edits.h"

#include "core/base/utf8.h"

cJSON *text_edits(const Request *request, const Edit *edits, uint32_t count) {
    cJSON *list = cJSON_CreateArray();
    for (uint32_t index = 0; index < count; index++) {
        cJSON *edit = json_object_of("range", snapshot_range(request->snapshot, edits[index].span));
        json_add_string(json_append(list, edit), "newText", edits[index].text);
    }
    return list;
}

// A position cannot point into a character or a CRLF.
static bool is_boundary(const char *text, size_t offset) {
    return !utf8_continues(text[offset]) &&
           !(offset > 0 && text[offset - 1] == '\r' && text[offset] == '\n');
}

// What is the same at both ends is left out, so that cursors and marks there stay put.
cJSON *text_edits_towards(const Request *request, const Text *text) {
    const char *old = source_text(request->spec->source), *new = text_string(text);
    uint32_t start = 0, old_end = source_length(request->spec->source);
    size_t new_end = text->length;
    while (start < old_end && start < new_end && old[start] == new[start])
        start++;
    if (start == old_end && start == new_end)
        return cJSON_CreateArray();
    while (start > 0 && !(is_boundary(old, start) && is_boundary(new, start)))
        start--;
    while (old_end > start && new_end > start && old[old_end - 1] == new[new_end - 1]) {
        old_end--;
        new_end--;
    }
    while (!is_boundary(old, old_end) || !is_boundary(new, new_end)) {
        old_end++;
        new_end++;
    }
    Text middle = {0};
    text_append_bytes(&middle, new + start, new_end - start);
    cJSON *edits = text_edits(request, &(Edit){{start, old_end}, text_string(&middle)}, 1);
    text_free(&middle);
    return edits;
}

cJSON *workspace_edit(const Request *request, cJSON *edits) {
    if (!request->client->versioned_edits) {
        cJSON *changes = cJSON_CreateObject();
        cJSON_AddItemToObject(changes, request->snapshot->uri, edits);
        return json_object_of("changes", changes);
    }
    cJSON *document = versioned_document(request);
    cJSON *changes = cJSON_CreateArray();
    json_add(json_append(changes, json_object_of("textDocument", document)), "edits", edits);
    return json_object_of("documentChanges", changes);
}
