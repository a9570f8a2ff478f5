// What can be folded: a statement of several lines, and comments on lines of their own.
#include "core/model/text/characters.h"
#include "lsp/features/features.h"

typedef struct {
    uint32_t first, last; // Lines, from 0.
} Lines;

static Lines lines_of(const Spec *spec, Span span) {
    return (Lines){source_line_of(spec->source, span.start) - 1,
                   source_line_of(spec->source, span.end) - 1};
}

static void add_fold(cJSON *folds, Lines lines, const char *kind) {
    if (lines.first == lines.last)
        return;
    cJSON *fold = json_append(folds, cJSON_CreateObject());
    json_add_integer(fold, "startLine", lines.first);
    json_add_integer(fold, "endLine", lines.last);
    if (kind)
        json_add_string(fold, "kind", kind);
}

static bool starts_line(const Spec *spec, Span span) {
    const char *text = source_text(spec->source);
    uint32_t start = skip_blanks_back(text, 0, span.start);
    return start == 0 || is_line_end(text[start - 1]);
}

static bool ends_line(const Spec *spec, Span span) {
    const char *text = source_text(spec->source);
    uint32_t length = source_length(spec->source), end = skip_blanks(text, span.end, length);
    return end == length || is_line_end(text[end]);
}

static void add_comments(const Spec *spec, cJSON *folds) {
    Lines run = {0, 0};
    bool has_run = false;
    VEC_FOR_EACH (comment, &spec->comments) {
        if (!starts_line(spec, *comment) || !ends_line(spec, *comment))
            continue;
        Lines lines = lines_of(spec, *comment);
        if (!has_run || lines.first != run.last + 1) {
            add_fold(folds, run, "comment");
            run.first = lines.first;
        }
        run.last = lines.last;
        has_run = true;
    }
    add_fold(folds, run, "comment");
}

cJSON *answer_folding(Request *request) {
    const Spec *spec = request->spec;
    if (!spec_is_written_by_hand(spec))
        return NULL; // Editors fold JSON and XML themselves.
    cJSON *folds = cJSON_CreateArray();
    VEC_FOR_EACH (statement, &spec->statements)
        add_fold(folds, lines_of(spec, statement->span), NULL);
    add_comments(spec, folds);
    return folds;
}
