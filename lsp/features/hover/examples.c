// Chooses the traces for a hover.
#include "core/oracle/examples.h"
#include "lsp/analysis/finding_marks.h"
#include "lsp/features/hover/hover.h"
#include "lsp/features/shown.h"

// Examples are searches too. Where the check itself has not found its answer, they get only as
// long as a reply can wait unnoticed.
static const double EXAMPLE_SECONDS = 1, HURRIED_EXAMPLE_SECONDS = 0.01;

static void add_triggering(Hover *hover, const Clause *clause, Example example) {
    bool has_trigger = clause->trigger != NO_FORMULA;
    if (example.answer == ANSWER_SAT)
        hover_add_trace(hover,
                        has_trigger ? "A trace of the specification that triggers it:"
                                    : "A trace of the specification that satisfies it:",
                        example.trace, NO_INDEX);
    else if (example.answer == ANSWER_UNSAT)
        markup_paragraph(&hover->markup, NULL,
                         has_trigger ? "No trace of the specification triggers it."
                                     : "The specification has no trace.");
}

static void add_violating(Hover *hover, const Clause *clause, const ClauseExamples *examples) {
    if (examples->violating.answer == ANSWER_SAT)
        hover_add_trace(hover,
                        examples->violates_alone ? "A trace that violates it, and nothing else:"
                                                 : "A trace that violates it:",
                        examples->violating.trace, NO_INDEX);
    else if (examples->violating.answer == ANSWER_UNSAT && !clause->weakened)
        markup_paragraph(&hover->markup, NULL, "No trace violates it.");
}

static bool add_side_by_side(Hover *hover, const Clause *clause, const ClauseExamples *examples) {
    if (examples->triggering.answer != ANSWER_SAT || examples->violating.answer != ANSWER_SAT)
        return false;
    text_format(hover_scratch(hover),
                "A trace of the specification that %s it, and beside it one that violates it%s:",
                clause->trigger != NO_FORMULA ? "triggers" : "satisfies",
                examples->violates_alone ? " and nothing else" : "");
    return hover_add_trace_pair(hover, hover->scratch.bytes, examples->triggering.trace,
                                examples->violating.trace);
}

void hover_add_examples(Hover *hover, const Clause *clause) {
    const Findings *findings = hover->request->findings;
    bool decided = findings && findings->final && findings->report->verdict != VERDICT_UNKNOWN;
    Budget budget;
    request_start_budget(hover->request, &budget,
                         decided ? EXAMPLE_SECONDS : HURRIED_EXAMPLE_SECONDS);
    uint32_t index = (uint32_t)(clause - hover->spec->clauses.items);
    ClauseExamples examples = clause_examples(hover->spec, index, &budget);
    if (!add_side_by_side(hover, clause, &examples)) {
        add_triggering(hover, clause, examples.triggering);
        add_violating(hover, clause, &examples);
    }
    if (examples.triggering.answer == ANSWER_UNKNOWN || examples.violating.answer == ANSWER_UNKNOWN)
        markup_paragraph(&hover->markup, NULL, "The search for examples ran out of time.");
    if (examples.triggering.answer == ANSWER_SAT && hover->spec->errors.count)
        markup_paragraph(&hover->markup, NULL, "Statements with syntax errors are left out.");
    bool has_trace =
        examples.triggering.answer == ANSWER_SAT || examples.violating.answer == ANSWER_SAT;
    if (has_trace && spec_partly_checked_count(hover->spec))
        markup_paragraph(
            &hover->markup, NULL,
            "Some requirements are only partly checked, so a trace here may not be possible.");
    clause_examples_free(&examples);
}

static void add_evidence(Hover *hover, const Finding *finding) {
    markup_paragraph(&hover->markup, NULL, finding->message);
    finding_caption(finding, hover_scratch(hover));
    text_append_char(&hover->scratch, ':');
    hover_add_trace(hover, hover->scratch.bytes, finding->trace, finding->loop_start);
}

void hover_add_counterexample(Hover *hover, const Statement *statement) {
    if (!hover->request->findings)
        return;
    VEC_FOR_EACH (finding, &hover->request->findings->report->findings)
        if (finding->trace && span_encloses(statement->span, finding->span))
            add_evidence(hover, finding);
}

bool hover_add_forcing_inputs(Hover *hover, const Clause *clause) {
    if (!hover->request->findings)
        return false;
    VEC_FOR_EACH (finding, &hover->request->findings->report->findings)
        if (finding->trace && finding->trace->is_doomed &&
            finding_mark_at(hover->spec, finding, clause->span) != NO_INDEX) {
            add_evidence(hover, finding);
            return true;
        }
    return false;
}
