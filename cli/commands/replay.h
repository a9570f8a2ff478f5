// The views of a finished replay.
#pragma once

#include "cli/output/style.h"
#include "core/audit/portrait.h"
#include "core/audit/strangers.h"

typedef struct {
    const char *path; // Of the specification.
    const Audit *audit;
    Strangers strangers;
} Outcome;

void replay_write_json(const Outcome *outcome, Text *text);
void replay_write_text(const Outcome *outcome, Style style, Text *text);

// The text starts with one of these. The second is for an audit with a portrait.
void replay_write_table(const Audit *audit, Style style, Text *text);
void replay_draw_case(const Outcome *outcome, Style style, Text *text);

static inline bool has_violations(const Audit *audit) {
    return audit->conforming + audit->undecided < audit->cases;
}

static inline uint32_t score_line(const Spec *spec, const Score *score) {
    return source_line_of(spec->source, score->statement->expr->span.start);
}
