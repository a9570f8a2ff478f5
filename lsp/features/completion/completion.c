// Chooses among the kinds of completion.
#include "lsp/features/completion/completion.h"

#include "core/model/text/characters.h"
#include "lsp/features/cursor.h"
#include "lsp/features/features.h"

enum { TRIGGERED_BY_CHARACTER = 2 };

Span typed_since(const Completion *completion, const char *delimiters) {
    Span typed = {completion->before.end, completion->before.end};
    while (typed.start > completion->before.start &&
           !strchr(delimiters, completion->text[typed.start - 1]))
        typed.start--;
    return (Span){skip_blanks(completion->text, typed.start, typed.end), typed.end};
}

static bool is_inside(const char *text, const Span *comment, uint32_t offset) {
    if (!comment)
        return false;
    bool is_closed = strncmp(text + comment->start, "/*", 2) == 0 && text[comment->end - 1] == '/';
    return offset < comment->end || !is_closed;
}

cJSON *answer_completion(Request *request) {
    const Spec *spec = request->spec;
    const char *text = source_text(spec->source);
    Span line = source_line_span(spec->source, source_line_of(spec->source, request->offset));
    Completion completion = {request, spec, text, .items = cJSON_CreateArray()};
    completion.before = (Span){skip_blanks(text, line.start, request->offset), request->offset};
    const Span *comment = comment_at(spec, request->offset);
    int32_t trigger = 0;
    json_get_integer(request->params, "context.triggerKind", &trigger);
    completion.unasked = trigger == TRIGGERED_BY_CHARACTER;
    if (is_inside(text, comment, request->offset))
        complete_comment(&completion, *comment);
    else if (spec->format == FORMAT_DECL)
        complete_decl(&completion);
    else if (spec->format == FORMAT_LTLF)
        complete_ltlf(&completion);
    return completion.items;
}
