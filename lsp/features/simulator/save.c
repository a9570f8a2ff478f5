// `ltlf-lint.saveScenario`: writes the client's trace into the document.
#include "core/model/format.h"
#include "core/model/scenario.h"
#include "lsp/features/edits.h"
#include "lsp/features/features.h"
#include "lsp/features/simulator/steps.h"

static const Statement *statement_named(const Spec *spec, const char *name) {
    VEC_FOR_EACH (statement, &spec->statements)
        if (statement->name && strcmp(statement->name, name) == 0)
            return statement;
    return NULL;
}

static const char *fresh_name(const Spec *spec, bool accepts, Arena *arena) {
    for (uint32_t number = 1;; number++) {
        const char *name = arena_format(arena, "%s_%u", accepts ? "good" : "bad", number);
        if (!statement_named(spec, name))
            return name;
    }
}

// From an edit that appends a scenario, one that puts it in the place of another.
static Edit instead_of(const Statement *old, Edit appended, Arena *arena) {
    const char *text = appended.text + strspn(appended.text, "\r\n");
    size_t length = strlen(text);
    while (length && strchr("\r\n", text[length - 1]))
        length--;
    return (Edit){old->span, arena_string(arena, text, length)};
}

// The same edit, made before the file's last line break: after it, Neovim leaves an empty line.
static Edit before_last_break(const Spec *spec, Edit appended, Arena *arena) {
    size_t length = strlen(appended.text);
    uint32_t width = strstr(appended.text, "\r\n") ? 2 : 1, end = appended.span.start;
    const char *line_break = appended.text + length - width;
    if (end < width || strcmp(source_text(spec->source) + end - width, line_break) != 0)
        return appended;
    return (Edit){{end - width, end - width},
                  arena_format(arena, "%s%.*s", line_break, (int)(length - width), appended.text)};
}

// An unfinished statement at the end may swallow the scenario.
static bool reads_back(const Request *request, Edit edit, bool replaces) {
    const Spec *spec = request->spec;
    Spec *edited = spec_read_edited(spec, &edit, 1, request->budget);
    bool is_whole = edited->errors.count <= spec->errors.count &&
                    edited->scenarios.count == spec->scenarios.count + !replaces;
    spec_delete(edited);
    return is_whole;
}

static cJSON *save(Request *request, NewScenario scenario, Arena *arena) {
    const Statement *old = statement_named(request->spec, scenario.name);
    Edit edit;
    if (scenario.trace->length == 0)
        return request_fail(request, RPC_REQUEST_FAILED, "A scenario needs a step.");
    const Scenario *replaced = old ? spec_scenario(request->spec, old) : NULL;
    if (old && (!replaced || replaced->accepts != scenario.accepts))
        return request_fail(request, RPC_REQUEST_FAILED, "The name `%s` is taken.", scenario.name);
    if (!spec_append_scenario(request->spec, scenario, arena, &edit))
        return request_fail(request, RPC_REQUEST_FAILED, "Only a .ltlf file can hold scenarios.");
    edit = old ? instead_of(old, edit, arena) : before_last_break(request->spec, edit, arena);
    if (!reads_back(request, edit, old))
        return request_fail(request, RPC_REQUEST_FAILED,
                            "The scenario would not be read as written. Check its name and values, "
                            "and the end of the file.");
    request->edit = workspace_edit(request, text_edits(request, &edit, 1));
    cJSON *result = json_object_of("name", cJSON_CreateString(scenario.name));
    json_add(result, "replaced", cJSON_CreateBool(old != NULL));
    return result;
}

static const char *find_fault(const Request *request) {
    const cJSON *name = json_get(request->params, "name");
    if (!cJSON_IsBool(json_get(request->params, "accepts")))
        return "`accepts` must be true or false";
    return name && !cJSON_IsString(name) ? "`name` must be a string" : NULL;
}

cJSON *answer_save_scenario(Request *request) {
    const char *fault = find_fault(request);
    if (fault)
        return request_fail(request, RPC_INVALID_PARAMS, "%s", fault);
    if (!request->client->apply_edit)
        return request_fail(request, RPC_REQUEST_FAILED, "the client cannot apply edits");
    cJSON *steps = steps_read(request);
    if (!steps)
        return NULL;
    Arena arena = {0};
    Trace *trace = steps_to_trace(request->spec, steps);
    NewScenario scenario = {trace, json_get_flag(request->params, "accepts"),
                            json_get_string(request->params, "name")};
    if (!scenario.name || !*scenario.name)
        scenario.name = fresh_name(request->spec, scenario.accepts, &arena);
    cJSON *result = save(request, scenario, &arena);
    trace_delete(trace);
    cJSON_Delete(steps);
    arena_free(&arena);
    return result;
}
