// The traces in a hover.
#include "lsp/analysis/examples.h"
#include "core/base/display.h"
#include "core/lint/explain/timeline.h"
#include "lsp/analysis/finding_marks.h"
#include "lsp/features/hover/hover.h"
#include "lsp/features/shown.h"

enum {
    TIMELINE_WIDTH = 72,
    MOST_LINES = 120,
    MOST_STACKED_LINES = 8, // VS Code cuts a hover off at 250 pixels.
    GUTTER = 6,
};

// Examples are searches too. Where the check itself has not found its answer, they get only as
// long as a reply can wait unnoticed.
static const double EXAMPLE_SECONDS = 1, HURRIED_EXAMPLE_SECONDS = 0.01;

// A timeline that is cut inside a row would mislead.
static const char *whole_lines(Text *timeline) {
    const char *end = timeline->bytes;
    for (uint32_t lines = 0; lines < MOST_LINES && strchr(end, '\n'); lines++)
        end = strchr(end, '\n') + 1;
    if (*end) {
        text_truncate(timeline, (size_t)(end - timeline->bytes));
        text_append(timeline, "… (the simulator shows the rest)");
    }
    return timeline->bytes;
}

void hover_add_trace(Hover *hover, const char *caption, const Trace *trace, uint32_t loop_start) {
    markup_paragraph(&hover->markup, NULL, caption);
    timeline_render(hover->spec, trace, loop_start, TIMELINE_WIDTH, hover_scratch(hover));
    markup_block(&hover->markup, "text", whole_lines(&hover->scratch));
}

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

typedef struct {
    Text text;
    uint32_t lines, columns;
} Block;

static Block block_of(const Spec *spec, const Trace *trace) {
    Block block = {0};
    timeline_render(spec, trace, NO_INDEX, TIMELINE_WIDTH, &block.text);
    for (const char *line = text_string(&block.text); *line; block.lines++) {
        size_t length = strcspn(line, "\n");
        uint32_t columns = display_bytes(line, length, NULL);
        block.columns = columns > block.columns ? columns : block.columns;
        line += length + 1;
    }
    return block;
}

// Appends the line at `*rest`, if there is one, and moves past it. Returns its columns.
static uint32_t take_line(const char **rest, Text *text) {
    size_t length = strcspn(*rest, "\n");
    uint32_t columns = display_bytes(*rest, length, text);
    *rest += length + (**rest != '\0');
    return columns;
}

static void join_blocks(const Block *left, const Block *right, Text *text) {
    const char *lefts = left->text.bytes, *rights = right->text.bytes;
    while (*lefts || *rights) {
        uint32_t columns = take_line(&lefts, text);
        text_repeat(text, " ", *rights ? left->columns + GUTTER - columns : 0);
        take_line(&rights, text);
        text_append_char(text, '\n');
    }
}

// Only if both traces are too high for one above the other, and narrow enough.
static bool add_side_by_side(Hover *hover, const Clause *clause, const ClauseExamples *examples) {
    if (examples->triggering.answer != ANSWER_SAT || examples->violating.answer != ANSWER_SAT)
        return false;
    Block left = block_of(hover->spec, examples->triggering.trace);
    Block right = block_of(hover->spec, examples->violating.trace);
    bool suits = left.lines + right.lines > MOST_STACKED_LINES &&
                 left.columns + GUTTER + right.columns <= TIMELINE_WIDTH;
    if (suits) {
        text_format(
            hover_scratch(hover),
            "A trace of the specification that %s it, and beside it one that violates it%s:",
            clause->trigger != NO_FORMULA ? "triggers" : "satisfies",
            examples->violates_alone ? " and nothing else" : "");
        markup_paragraph(&hover->markup, NULL, hover->scratch.bytes);
        join_blocks(&left, &right, hover_scratch(hover));
        markup_block(&hover->markup, "text", whole_lines(&hover->scratch));
    }
    text_free(&left.text);
    text_free(&right.text);
    return suits;
}

static bool is_partly_checked(const Spec *spec) {
    VEC_FOR_EACH (clause, &spec->clauses)
        if (clause->weakened || clause->has_unknowns)
            return true;
    return false;
}

void hover_add_examples(Hover *hover, const Clause *clause) {
    const Findings *findings = hover->request->findings;
    bool decided = findings && findings->final && findings->report->verdict != VERDICT_UNKNOWN;
    Budget budget;
    request_start_budget(hover->request, &budget,
                         decided ? EXAMPLE_SECONDS : HURRIED_EXAMPLE_SECONDS);
    ClauseExamples examples = examples_of(hover->spec, clause, &budget);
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
    if (has_trace && is_partly_checked(hover->spec))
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
