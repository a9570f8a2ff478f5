#include "lsp/documents.h"

#include "core/formats/formats.h"
#include "host/uri.h"
#include "lsp/checks.h"
#include "lsp/configuration.h"
#include "lsp/features/diagnostics.h"
#include "lsp/replays.h"

static void log_ignored(Session *session, const char *method, const char *cause) {
    Text message = {0};
    text_format(&message, "ignored textDocument/%s: %s", method, cause);
    session_send(session, rpc_log_message(MESSAGE_WARNING, message.bytes));
    text_free(&message);
}

static void close_document(Session *session, Document *document) {
    VEC_FOR_EACH (entry, &session->documents)
        if (*entry == document)
            *entry = VEC_LAST(&session->documents);
    session->documents.count--;
    checks_abandon(session, document);
    replays_abandon(document);
    buffer_free(&document->text);
    free(document->uri);
    free(document->path);
    free(document);
}

// The language that the user chose wins over the extension.
static SpecFormat format_of(const char *language, const char *uri) {
    static const struct {
        const char *id, *extension;
    } LANGUAGES[] = {{"ltlf", ".ltlf"},
                     {"decl", ".decl"},
                     {"json", ".json"},
                     {"jsonc", ".json"},
                     {"xml", ".xml"}};
    for (size_t index = 0; language && index < COUNT_OF(LANGUAGES); index++)
        if (strcmp(language, LANGUAGES[index].id) == 0)
            return spec_format_of(LANGUAGES[index].extension);
    char *name = uri_decode(uri);
    SpecFormat format = spec_format_of(name);
    free(name);
    return format;
}

void documents_on_open(Session *session, const cJSON *params) {
    const char *uri = json_get_string(params, "textDocument.uri");
    const char *text = json_get_string(params, "textDocument.text");
    if (!uri || !text) {
        log_ignored(session, "didOpen", "`uri` and `text` must be strings");
        return;
    }
    Document *document = session_document(session, uri);
    if (document)
        close_document(session, document);
    document = allocate_zeroed(1, sizeof *document);
    document->uri = duplicate_string(uri);
    document->path = uri_to_path(uri);
    document->format = format_of(json_get_string(params, "textDocument.languageId"), uri);
    document->text.unit = session->client.unit;
    json_get_integer(params, "textDocument.version", &document->version);
    buffer_assign(&document->text, text);
    VEC_PUSH(&session->documents, document);
    configuration_refresh_document(session, document);
    checks_invalidate(session, document);
}

typedef struct {
    const char *text;
    bool is_whole;
    Point start, end;
} Change;

static bool change_read(const cJSON *value, Change *change) {
    const cJSON *range = json_get(value, "range");
    change->text = json_get_string(value, "text");
    change->is_whole = !range || cJSON_IsNull(range);
    return change->text && (change->is_whole || range_read(range, &change->start, &change->end));
}

static void apply_change(Document *document, const Change *change) {
    if (change->is_whole) {
        buffer_assign(&document->text, change->text);
        document->out_of_step = false;
    } else if (!document->out_of_step) {
        buffer_replace(&document->text, change->start, change->end, change->text);
    }
}

// All of them or none.
static bool apply_changes(Document *document, const cJSON *list) {
    Vec(Change) changes = {0};
    bool valid = list && cJSON_IsArray(list);
    for (const cJSON *item = valid ? list->child : NULL; item && valid; item = item->next) {
        VEC_PUSH(&changes, (Change){0});
        valid = change_read(item, &VEC_LAST(&changes));
    }
    for (uint32_t index = 0; valid && index < changes.count; index++)
        apply_change(document, &changes.items[index]);
    VEC_FREE(&changes);
    return valid;
}

void documents_on_change(Session *session, const cJSON *params) {
    Document *document = session_document(session, json_get_string(params, "textDocument.uri"));
    if (!document) {
        log_ignored(session, "didChange", "the document is not open");
    } else if (!apply_changes(document, json_get(params, "contentChanges"))) {
        log_ignored(session, "didChange", "`contentChanges` is not a list of changes");
    } else {
        json_get_integer(params, "textDocument.version", &document->version);
        checks_invalidate(session, document);
    }
}

void documents_on_close(Session *session, const cJSON *params) {
    Document *document = session_document(session, json_get_string(params, "textDocument.uri"));
    if (!document) {
        log_ignored(session, "didClose", "the document is not open");
        return;
    }
    session_send(session, diagnostics_cleared(document->uri));
    close_document(session, document);
}

void documents_on_skipped(Session *session, const char *beginning) {
    // Members come in any order, so the method or the URI may have been in the part that is gone.
    bool names_method = strstr(beginning, "\"method\"") != NULL;
    bool names_uri = strstr(beginning, "\"uri\"") != NULL;
    if (!strstr(beginning, names_method ? "didChange\"" : "\"contentChanges\""))
        return;
    VEC_FOR_EACH (entry, &session->documents) {
        Document *document = *entry;
        if (names_uri && !strstr(beginning, document->uri))
            continue;
        buffer_free(&document->text);
        document->out_of_step = true;
        checks_invalidate(session, document);
    }
}

void documents_close_all(Session *session) {
    while (session->documents.count)
        close_document(session, VEC_LAST(&session->documents));
    VEC_FREE(&session->documents);
}
