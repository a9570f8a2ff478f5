// Definition, references and highlights.
#include "lsp/features/cursor.h"
#include "lsp/features/features.h"
#include "lsp/features/mentions.h"

// Every mention of the name under the cursor. Nothing refers to a constraint, so its name has one.
static Mentions mentions_of_name(const Request *request) {
    Mentions all = mentions_collect(request->spec), same = {0};
    const Occurrence *chosen = mention_at(&all, request->offset);
    const Statement *label = label_at(request->spec, request->offset);
    VEC_FOR_EACH (mention, &all)
        if (chosen && mention->symbol == chosen->symbol)
            VEC_PUSH(&same, *mention);
    if (!chosen && label)
        VEC_PUSH(&same, (Occurrence){label->name_span, NO_INDEX, true});
    VEC_FREE(&all);
    return same;
}

cJSON *answer_definition(Request *request) {
    Mentions mentions = mentions_of_name(request);
    cJSON *location = NULL;
    if (mentions.count) {
        Occurrence first = mentions.items[0];
        Span span =
            first.symbol == NO_INDEX ? first.span : request->spec->symbols.items[first.symbol].span;
        location = snapshot_location(request->snapshot, span);
    }
    VEC_FREE(&mentions);
    return location;
}

cJSON *answer_references(Request *request) {
    bool with_declarations = json_get_flag(request->params, "context.includeDeclaration");
    Mentions mentions = mentions_of_name(request);
    cJSON *locations = cJSON_CreateArray();
    VEC_FOR_EACH (mention, &mentions)
        if (with_declarations || !mention->declares)
            json_append(locations, snapshot_location(request->snapshot, mention->span));
    VEC_FREE(&mentions);
    return locations;
}

cJSON *answer_highlights(Request *request) {
    enum { HIGHLIGHT_READ = 2, HIGHLIGHT_WRITE = 3 };
    Mentions mentions = mentions_of_name(request);
    cJSON *highlights = cJSON_CreateArray();
    VEC_FOR_EACH (mention, &mentions) {
        cJSON *highlight =
            json_object_of("range", snapshot_range(request->snapshot, mention->span));
        json_add_integer(json_append(highlights, highlight), "kind",
                         mention->declares ? HIGHLIGHT_WRITE : HIGHLIGHT_READ);
    }
    VEC_FREE(&mentions);
    return highlights;
}
