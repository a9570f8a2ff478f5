#include "lsp/features/shown.h"

#include "core/model/english/describe.h"
#include "core/model/parts.h"
#include "core/model/scenario.h"
#include "core/model/text/ascii.h"
#include "core/oracle/examples.h"
#include "core/oracle/trial/showcase.h"
#include "lsp/analysis/finding_marks.h"
#include "lsp/features/cursor.h"

static const double EXAMPLE_SECONDS = 2;

static bool has_position(const cJSON *params) {
    return cJSON_IsObject(json_get(params, "position"));
}

Wait shown_wait(const cJSON *params) {
    return has_position(params) ? WAIT_TO_THE_END : WAIT_FOR_VERDICT;
}

static void describe_statement(const Spec *spec, const Statement *statement, Text *text) {
    if (statement->name)
        describe_name(statement->name, text);
    else
        describe_span(spec, statement->expr ? statement->expr->span : statement->span, text);
}

Shown shown_of_scenario(const Spec *spec, const Statement *statement) {
    const Scenario *scenario = spec_scenario(spec, statement);
    Shown shown = {scenario_trace(spec, scenario, scenario->length), NO_INDEX,
                   .scenario = statement};
    text_append(&shown.title, "The scenario ");
    describe_statement(spec, statement, &shown.title);
    text_format(&shown.title, ", which must be %s", scenario->accepts ? "accepted" : "rejected");
    return shown;
}

void finding_caption(const Finding *finding, Text *text) {
    size_t start = text->length;
    text_append(text, finding->trace_caption ? finding->trace_caption : "an example");
    if (is_small_letter(text->bytes[start]))
        text->bytes[start] += 'A' - 'a';
}

static void choose_of_finding(const Request *request, Span place, Shown *shown) {
    VEC_FOR_EACH (finding, &request->findings->report->findings)
        if (finding->trace && finding_mark_at(request->spec, finding, place) != NO_INDEX) {
            shown->trace = trace_copy(finding->trace);
            shown->loop_start = finding->loop_start;
            finding_caption(finding, &shown->title);
            text_format(&shown->title, " (%s)", finding->message);
            return;
        }
}

static void choose_of_clause(const Request *request, const Clause *clause, Shown *shown) {
    const Spec *spec = request->spec;
    Budget budget;
    request_start_budget(request, &budget, EXAMPLE_SECONDS);
    uint32_t index = (uint32_t)(clause - spec->clauses.items);
    ClauseExamples examples = clause_examples(spec, index, &budget);
    if (examples.triggering.answer == ANSWER_SAT) {
        shown->trace = trace_copy(examples.triggering.trace);
        text_format(&shown->title, "A trace that %s ",
                    clause->trigger != NO_FORMULA ? "triggers" : "satisfies");
        describe_clause(spec, index, &shown->title);
    }
    clause_examples_free(&examples);
}

static void choose_of_allow(const Request *request, const Statement *allow, Shown *shown) {
    Budget budget;
    request_start_budget(request, &budget, EXAMPLE_SECONDS);
    shown->trace = allowance_example(request->spec, allow, &budget).trace;
    if (shown->trace) {
        text_append(&shown->title, "A trace in which ");
        describe_statement(request->spec, allow, &shown->title);
        text_append(&shown->title, " happens");
    }
}

static void choose_of_place(const Request *request, Shown *shown) {
    const Spec *spec = request->spec;
    const Statement *statement = statement_at(spec, request->offset);
    const Clause *clause = clause_at(spec, request->offset);
    if (statement && statement->kind == STATEMENT_SCENARIO) {
        *shown = shown_of_scenario(spec, statement);
        return;
    }
    Span place = {request->offset, request->offset};
    choose_of_finding(request, clause ? clause->span : statement ? statement->span : place, shown);
    if (statement && label_at(spec, request->offset))
        clause = clause_at(spec, statement->expr->span.start);
    if (clause)
        shown->part = clause->part;
    if (shown->trace || request->findings->report->verdict != VERDICT_SAT)
        return;
    if (clause)
        choose_of_clause(request, clause, shown);
    else if (statement && statement->kind == STATEMENT_ALLOW)
        choose_of_allow(request, statement, shown);
}

static Answer choose_showcase(const Request *request, ShowcaseWishes wishes, Shown *shown) {
    Budget budget;
    request_start_budget(request, &budget, EXAMPLE_SECONDS);
    Part part = part_of(request->spec, shown->part);
    Example example = spec_showcase(&part.spec, wishes, &budget);
    part_free(&part);
    shown->trace = example.trace;
    return example.answer;
}

static void choose_of_whole(const Request *request, Shown *shown) {
    const Report *report = request->findings->report;
    bool may_have_one = report->witness || request->spec->parts.count > 1;
    if (may_have_one)
        choose_showcase(request, (ShowcaseWishes){0}, shown);
    if (!shown->trace && report->witness && shown->part == 0)
        shown->trace = trace_copy(report->witness);
    if (!shown->trace)
        return;
    text_append(&shown->title, "A trace that satisfies ");
    if (request->spec->parts.count > 1)
        describe_name(request->spec->parts.items[shown->part], &shown->title);
    else
        text_append(&shown->title, "the specification");
}

Shown shown_choose(const Request *request, uint32_t part) {
    const Report *report = request->findings->report;
    Shown shown = {.loop_start = NO_INDEX, .part = part == NO_INDEX ? 0 : part};
    if (has_position(request->params))
        choose_of_place(request, &shown);
    if (!shown.trace && (report->witness || part != NO_INDEX))
        choose_of_whole(request, &shown);
    if (shown.trace && report->partly_checked && !shown.trace->is_doomed && !shown.scenario)
        text_append(&shown.title, " (it may break what is only partly checked)");
    return shown;
}

Shown shown_another(const Request *request, uint32_t part, const Trace *unlike, uint32_t seed) {
    Shown shown = {.loop_start = NO_INDEX, .part = part};
    Answer answer = choose_showcase(request, (ShowcaseWishes){seed, unlike}, &shown);
    text_append(&shown.title, answer == ANSWER_SAT ? "Another example"
                              : answer == ANSWER_UNSAT
                                  ? "No other trace satisfies the specification."
                                  : "No other example was found in time.");
    return shown;
}

void shown_free(Shown *shown) {
    trace_delete(shown->trace);
    text_free(&shown->title);
}
