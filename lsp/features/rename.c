// Renames a symbol or a constraint. The edited text is read again before it is offered, so a name
// that would change the meaning is refused whatever the reason.
#include "core/formats/ltlf/syntax/token.h"
#include "core/model/format.h"
#include "core/model/text/characters.h"
#include "lsp/features/cursor.h"
#include "lsp/features/edits.h"
#include "lsp/features/features.h"
#include "lsp/features/mentions.h"
#include "lsp/features/names.h"

typedef struct {
    const char *name;           // NULL if there is nothing to rename.
    Span span;                  // Under the cursor.
    uint32_t symbol, statement; // One of them is NO_INDEX.
    EditVec edits;              // Without their text.
} Target;

static Target find_target(const Request *request) {
    const Spec *spec = request->spec;
    Target target = {.symbol = NO_INDEX, .statement = NO_INDEX};
    if (spec->format == FORMAT_FRET) // Other requirements refer to one by its name.
        return target;
    Mentions mentions = mentions_collect(spec);
    const Occurrence *chosen = mention_at(&mentions, request->offset);
    const Statement *label = label_at(spec, request->offset);
    if (chosen && spec->symbols.items[chosen->symbol].kind == SYMBOL_VALUE &&
        is_numeral(spec->symbols.items[chosen->symbol].name))
        chosen = NULL;
    if (chosen) {
        target.name = spec->symbols.items[chosen->symbol].name;
        target.span = chosen->span;
        target.symbol = chosen->symbol;
        VEC_FOR_EACH (mention, &mentions)
            if (mention->symbol == chosen->symbol)
                VEC_PUSH(&target.edits, (Edit){.span = mention->span});
    } else if (label) {
        target.name = label->name;
        target.span = label->name_span;
        target.statement = (uint32_t)(label - spec->statements.items);
        VEC_PUSH(&target.edits, (Edit){.span = label->name_span});
    }
    VEC_FREE(&mentions);
    return target;
}

cJSON *answer_prepare_rename(Request *request) {
    Target target = find_target(request);
    VEC_FREE(&target.edits);
    if (!target.name)
        return NULL;
    cJSON *result = json_object_of("range", snapshot_range(request->snapshot, target.span));
    json_add_string(result, "placeholder", target.name);
    return result;
}

// Users may type the quotes themselves.
static void read_new_name(const Spec *spec, const char *typed, Text *name) {
    Span span = trim_blanks(typed, (Span){0, (uint32_t)strlen(typed)});
    Token first = token_peek(lexer_of(typed, span.start, span.end));
    bool is_name = first.kind == TOKEN_NAME && span_encloses(first.span, span);
    if (spec->format == FORMAT_LTLF && (is_name || span_spells(typed, span, "\"\"")))
        span = name_unquoted(typed, span);
    name_normalise(typed + span.start, span_length(span), name);
}

static bool is_taken(const Spec *spec, const Target *target, const char *name) {
    if (strcmp(name, target->name) == 0)
        return false;
    if (target->symbol == NO_INDEX) {
        VEC_FOR_EACH (statement, &spec->statements)
            if (statement->kind != STATEMENT_LET && statement->name &&
                strcmp(statement->name, name) == 0)
                return true;
        return false;
    }
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol->kind != SYMBOL_PARAMETER && strcmp(symbol->name, name) == 0)
            return spec->symbols.items[target->symbol].kind != SYMBOL_PARAMETER;
    return false;
}

static bool same_structure(const Spec *before, const Spec *after) {
    if (before->errors.count != after->errors.count || before->dialect != after->dialect ||
        before->statements.count != after->statements.count ||
        before->clauses.count != after->clauses.count ||
        before->symbols.count != after->symbols.count ||
        before->occurrences.count != after->occurrences.count)
        return false;
    for (uint32_t index = 0; index < before->occurrences.count; index++)
        if (before->occurrences.items[index].symbol != after->occurrences.items[index].symbol)
            return false;
    return true;
}

// Gives the edits that spelling, and says whether they then do nothing but rename.
static bool renames_as(const Request *request, Target *target, const char *name,
                       const char *spelling) {
    const Spec *spec = request->spec;
    VEC_FOR_EACH (edit, &target->edits)
        edit->text = spelling;
    Spec *edited =
        spec_read_edited(spec, target->edits.items, target->edits.count, request->budget);
    const char *read_as = NULL;
    if (same_structure(spec, edited))
        read_as = target->symbol != NO_INDEX ? edited->symbols.items[target->symbol].name
                                             : edited->statements.items[target->statement].name;
    bool renames = read_as && strcmp(read_as, name) == 0;
    spec_delete(edited);
    return renames;
}

static cJSON *rename_to(Request *request, Target *target, const char *name) {
    if (is_taken(request->spec, target, name))
        return request_fail(request, RPC_REQUEST_FAILED, "the name `%s` is already in use", name);
    Text spelling = {0};
    spec_spell_name(request->spec, name, &spelling);
    // A constraint's name needs no quotes around a dash, as in `SYS-014`.
    bool renames = (target->symbol == NO_INDEX && strchr(name, '-') &&
                    renames_as(request, target, name, name)) ||
                   renames_as(request, target, name, text_string(&spelling));
    cJSON *result =
        renames
            ? workspace_edit(request, text_edits(request, target->edits.items, target->edits.count))
            : request_fail(request, RPC_REQUEST_FAILED,
                           "the name `%s` would change how the file is read", name);
    text_free(&spelling);
    return result;
}

cJSON *answer_rename(Request *request) {
    const char *typed = json_get_string(request->params, "newName");
    if (!typed)
        return request_fail(request, RPC_INVALID_PARAMS, "`newName` must be a string");
    Target target = find_target(request);
    if (!target.name)
        return request_fail(request, RPC_REQUEST_FAILED, "there is no name here");
    Text name = {0};
    read_new_name(request->spec, typed, &name);
    cJSON *result =
        name.length && !strpbrk(typed, "\r\n")
            ? rename_to(request, &target, name.bytes)
            : request_fail(request, RPC_REQUEST_FAILED, "a name is one line, and not empty");
    text_free(&name);
    VEC_FREE(&target.edits);
    return result;
}
