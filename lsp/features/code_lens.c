// The verdict at the top of the document, which opens an example trace or the inputs that force a
// conflict; and a sign on each `assert`, `allow` and scenario.
#include "core/model/scenario.h"
#include "lsp/features/cursor.h"
#include "lsp/features/deletions.h"
#include "lsp/features/features.h"
#include "lsp/features/status.h"

enum { MOST_SIGNS = 500 };

static bool has_tests(const Spec *spec) {
    VEC_FOR_EACH (statement, &spec->statements)
        if (statement_is_test(statement))
            return true;
    return false;
}

static cJSON *query_at(const Request *request, const Span *place) {
    cJSON *query = json_object_of("uri", cJSON_CreateString(request->snapshot->uri));
    if (place)
        json_add(query, "position",
                 positions_position(&request->snapshot->positions, place->start));
    return query;
}

static cJSON *new_lens(const Request *request, uint32_t offset, const char *key, cJSON *value) {
    cJSON *lens =
        json_object_of("range", snapshot_range(request->snapshot, (Span){offset, offset}));
    json_add(lens, key, value);
    return lens;
}

static cJSON *show_command(const Request *request, const char *title, const Span *place) {
    const char *command = request->client->show_trace ? COMMAND_SHOW_TRACE : COMMAND_ANNOUNCE_TRACE;
    return command_new(title, command, query_at(request, place));
}

// Without a command, the client asks again to resolve it.
static cJSON *unresolved(const Request *request, const Span *place) {
    cJSON *data = query_at(request, place);
    if (has_tests(request->spec))
        json_add(data, "tests", cJSON_CreateTrue());
    return new_lens(request, place ? place->start : 0, "data", data);
}

Wait code_lens_wait(const cJSON *params) {
    return json_get_flag(params, "data.tests") ? WAIT_TO_THE_END : WAIT_FOR_VERDICT;
}

// "Satisfiable" alone would mislead while a test may yet fail.
static bool has_verdict(const Request *request) {
    const Findings *findings = request->findings;
    Verdict verdict = findings ? findings->report->verdict : VERDICT_UNKNOWN;
    return (findings && findings->final) ||
           (verdict != VERDICT_UNKNOWN && (verdict != VERDICT_SAT || !has_tests(request->spec)));
}

static const Finding *first_forced(const Report *report) {
    VEC_FOR_EACH (finding, &report->findings)
        if (finding->rule == RULE_UNREALIZABLE && finding->trace)
            return finding;
    return NULL;
}

static cJSON *verdict_lens(const Request *request) {
    Text title = {0};
    status_describe_verdict(request->findings->report, &title);
    const Finding *forced = first_forced(request->findings->report);
    if (forced)
        text_append(&title, " · show how");
    else if (request->findings->report->witness)
        text_append(&title, " · show an example trace");
    cJSON *command = show_command(request, title.bytes, forced ? &forced->span : NULL);
    text_free(&title);
    return new_lens(request, 0, "command", command);
}

typedef enum { TEST_UNCHECKED, TEST_PASSES, TEST_FAILS, TEST_OUTCOMES } TestOutcome;

// No finding is good news only if there would have been one.
static TestOutcome outcome_of(const Request *request, const Statement *test) {
    const Report *report = request->findings->report;
    const Silence *silence = request->snapshot->silence;
    const Scenario *scenario = spec_scenario(request->spec, test);
    RuleId rule = scenario ? RULE_SCENARIO : RULE_ASSERTION;
    bool is_checked =
        request->findings->final && report->complete && report->verdict == VERDICT_SAT &&
        !test->has_unknowns && request->snapshot->settings.lint.severities[rule] != SEVERITY_OFF &&
        !silence_covers(silence, rule, test->span.start) &&
        !silence_covers(silence, rule, (scenario ? scenario->span : test->expr->span).start) &&
        !silence_covers(silence, rule, test->span.end);
    VEC_FOR_EACH (finding, &report->findings)
        if (finding->rule == rule && span_encloses(test->span, finding->span))
            return TEST_FAILS;
    return is_checked && !report->partly_checked ? TEST_PASSES : TEST_UNCHECKED;
}

static cJSON *sign_lens(const Request *request, const Statement *test) {
    static const char *const TITLES[][TEST_OUTCOMES] = {
        {"not decided", "✓ holds in every trace", "✗ does not follow · show a counterexample"},
        {"not decided", "✓ possible · show how", "✗ impossible"},
        {"not decided · simulate", "✓ accepted · simulate", "✗ not accepted · show why"},
        {"not decided · simulate", "✓ rejected · show why", "✗ not rejected · simulate"},
    };
    const Scenario *scenario = spec_scenario(request->spec, test);
    uint32_t kind = scenario ? 2 + !scenario->accepts : test->kind == STATEMENT_ALLOW;
    const char *title = TITLES[kind][outcome_of(request, test)];
    return new_lens(request, test->span.start, "command",
                    show_command(request, title, &test->span));
}

// The text may have changed since the lens was made.
static cJSON *resolve_sign(const Request *request, Point point) {
    uint32_t offset = positions_offset(&request->snapshot->positions, point);
    const Statement *test = statement_at(request->spec, offset);
    if (!test || !statement_is_test(test))
        return new_lens(request, offset, "command", show_command(request, "…", NULL));
    return sign_lens(request, test);
}

cJSON *answer_resolve_code_lens(Request *request) {
    Point point;
    return point_read(json_get(request->params, "data.position"), &point)
               ? resolve_sign(request, point)
               : verdict_lens(request);
}

// Every test has one, whatever it says, so that the lines keep still while one types.
static void add_signs(const Request *request, cJSON *lenses) {
    bool is_final = request->findings && request->findings->final;
    uint32_t count = 0;
    VEC_FOR_EACH (statement, &request->spec->statements)
        if (statement_is_test(statement) && count++ < MOST_SIGNS)
            json_append(lenses, is_final ? sign_lens(request, statement)
                                         : unresolved(request, &statement->span));
}

cJSON *answer_code_lenses(Request *request) {
    cJSON *lenses = cJSON_CreateArray();
    if (request->snapshot->settings.excluded || snapshot_is_foreign(request->snapshot))
        return lenses;
    json_append(lenses, has_verdict(request) ? verdict_lens(request) : unresolved(request, NULL));
    cJSON *deletion = redundancy_command(request);
    if (deletion)
        json_append(lenses, new_lens(request, 0, "command", deletion));
    add_signs(request, lenses);
    return lenses;
}
