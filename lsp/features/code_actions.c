// Every fix of the findings in a range, a comment that silences each, and "fix all".
#include "core/lint/fixes/fix_all.h"
#include "core/model/text/characters.h"
#include "lsp/analysis/finding_marks.h"
#include "lsp/features/cursor.h"
#include "lsp/features/deletions.h"
#include "lsp/features/diagnostics.h"
#include "lsp/features/edits.h"
#include "lsp/features/features.h"
#include "lsp/features/fixing.h"

// No menu is longer, and a selection may hold thousands.
enum { MOST_FINDINGS_OFFERED = 25 };

// For a client that can neither ask for "fix all" alone nor fetch its edit later.
static const double UNASKED_FIX_ALL_SECONDS = 0.25;

// Kinds nest at their dots: a client that asks for `source` wants `source.fixAll` too.
static bool asks_for(const cJSON *params, const char *kind) {
    const cJSON *only = json_get(params, "context.only"), *item;
    if (!cJSON_IsArray(only))
        return false;
    cJSON_ArrayForEach (item, only) {
        const char *wanted = cJSON_GetStringValue(item);
        if (wanted && strncmp(kind, wanted, strlen(wanted)) == 0 &&
            (kind[strlen(wanted)] == '.' || kind[strlen(wanted)] == '\0'))
            return true;
    }
    return false;
}

static bool wants(const cJSON *params, const char *kind) {
    const cJSON *only = json_get(params, "context.only");
    // The empty kind is above all others.
    return !only || !cJSON_IsArray(only) || !only->child || asks_for(params, kind) ||
           json_find_string(params, "context.only", "") >= 0;
}

Wait code_actions_wait(const cJSON *params) {
    return asks_for(params, ACTION_FIX_ALL) ? WAIT_TO_THE_END : WAIT_BRIEFLY;
}

static cJSON *new_action(const char *title, const char *kind) {
    cJSON *action = json_object_of("title", cJSON_CreateString(title));
    json_add_string(action, "kind", kind);
    return action;
}

static cJSON *quick_fix(const Request *request, const Finding *finding, uint32_t mark,
                        const Fix *fix) {
    cJSON *edits = text_edits(request, fix->edits.items, fix->edits.count);
    if (!request->client->action_literals) {
        cJSON *argument = versioned_document(request);
        json_add(argument, "edits", edits);
        return command_new(fix->title, COMMAND_APPLY_FIX, argument);
    }
    cJSON *action = new_action(fix->title, ACTION_QUICK_FIX);
    json_append(json_add(action, "diagnostics", cJSON_CreateArray()),
                diagnostic_new(request->client, request->findings, finding, mark));
    if (request->client->action_preferred && fix->keeps_meaning)
        json_add(action, "isPreferred", cJSON_CreateTrue());
    json_add(action, "edit", workspace_edit(request, edits));
    return action;
}

// Appends the comment, and returns where it goes: above the line, unless that is inside another.
static uint32_t write_ignore_comment(const Spec *spec, uint32_t offset, const char *rule,
                                     Text *comment) {
    const char *text = source_text(spec->source);
    Span line = source_line_span(spec->source, source_line_of(spec->source, offset));
    const Span *around = comment_at(spec, line.start);
    if (around) {
        text_format(comment, " /* ltlf-lint: ignore %s */", rule);
        return around->end;
    }
    uint32_t indented = skip_blanks(text, line.start, line.end);
    text_format(comment, "%s ltlf-lint: ignore %s%s", spec->dialect == DIALECT_ALLOY ? "/" : "#",
                rule, source_line_ending(spec->source));
    text_append_bytes(comment, text + line.start, indented - line.start);
    return indented;
}

static void add_ignore(const Request *request, cJSON *actions, const Finding *finding,
                       uint32_t mark) {
    const Spec *spec = request->spec;
    if (!spec_is_written_by_hand(spec) || finding->rule == RULE_SYNTAX ||
        finding->rule == RULE_UNDECIDED)
        return;
    const char *rule = rule_get(finding->rule)->name;
    Text title = {0}, comment = {0};
    text_format(&title, "Ignore `%s` here", rule);
    uint32_t at =
        write_ignore_comment(spec, finding_mark(spec, finding, mark).start, rule, &comment);
    Fix fix = {.title = title.bytes, .edits = {&(Edit){{at, at}, comment.bytes}, 1, 1}};
    json_append(actions, quick_fix(request, finding, mark, &fix));
    text_free(&title);
    text_free(&comment);
}

static void add_bulk_deletion(const Request *request, cJSON *actions, const Finding *finding,
                              uint32_t mark) {
    Arena arena = {0};
    Fix fix = bulk_deletion_at(request, finding, &arena);
    if (fix.edits.count)
        json_append(actions, quick_fix(request, finding, mark, &fix));
    VEC_FREE(&fix.edits);
    arena_free(&arena);
}

static void add_quick_fixes(const Request *request, cJSON *actions, Span range) {
    cJSON *ignores = cJSON_CreateArray();
    uint32_t offered = 0;
    bool is_met[RULE_COUNT] = {0};
    VEC_FOR_EACH (finding, &request->findings->report->findings) {
        uint32_t mark = finding_mark_at(request->spec, finding, range);
        if (mark == NO_INDEX || ++offered > MOST_FINDINGS_OFFERED)
            continue;
        VEC_FOR_EACH (fix, &finding->fixes)
            json_append(actions, quick_fix(request, finding, mark, fix));
        if (!is_met[finding->rule])
            add_bulk_deletion(request, actions, finding, mark);
        is_met[finding->rule] = true;
        add_ignore(request, ignores, finding, mark);
    }
    while (ignores->child)
        json_append(actions, cJSON_DetachItemViaPointer(ignores, ignores->child));
    cJSON_Delete(ignores);
}

static bool has_safe_fix(const Request *request) {
    VEC_FOR_EACH (finding, &request->findings->report->findings)
        if (finding_safe_fix(finding))
            return request->spec->errors.count == 0;
    return false;
}

static void add_fix_all(const Request *request, cJSON *actions) {
    const char *title = "Fix all that keeps the meaning";
    if (!request->client->action_literals) {
        json_append(actions, command_new(title, COMMAND_APPLY_FIX, versioned_document(request)));
        return;
    }
    cJSON *action = json_append(actions, new_action(title, ACTION_FIX_ALL));
    if (asks_for(request->params, ACTION_FIX_ALL))
        json_add(action, "edit", fix_all_edit(request, request->snapshot->settings.timeout));
    else if (request->client->action_resolve)
        json_add(action, "data", versioned_document(request));
    else
        json_add(action, "edit", fix_all_edit(request, UNASKED_FIX_ALL_SECONDS));
}

cJSON *answer_code_actions(Request *request) {
    Span range;
    if (!request_span(request, &range))
        return NULL;
    cJSON *actions = cJSON_CreateArray();
    if (!request->findings || !(request->client->action_literals || request->client->apply_edit))
        return actions;
    if (wants(request->params, ACTION_QUICK_FIX))
        add_quick_fixes(request, actions, range);
    if (wants(request->params, ACTION_FIX_ALL) && request->findings->final && has_safe_fix(request))
        add_fix_all(request, actions);
    return actions;
}
