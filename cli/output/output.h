// The formats in which `check` writes its reports.
#pragma once

#include "cli/output/tally.h"

typedef struct {
    const char *path;
    const Spec *spec;
    const Report *report;
    Style style;
    bool grouped;    // Like findings may be folded.
    bool with_stats; // For a format that has a place for them.
    double seconds;
    uint32_t fixed;
} CheckedFile;

// Something to say about a file that is no finding.
typedef struct {
    const char *path;
    const char *message;
    bool is_failure; // The message then starts with the place.
} Notice;

typedef struct {
    Tally tally;
    Vec(Notice) notices;
    Style style;
    Arena arena;
} RunSummary;

typedef struct {
    void (*begin)(Text *text); // May be NULL.
    void (*file)(const CheckedFile *file, Text *text);
    const char *separator;                              // Between the texts of two files.
    void (*end)(const RunSummary *summary, Text *text); // May be NULL.
} OutputFormat;

extern const OutputFormat TEXT_FORMAT, JSON_FORMAT, CONCISE_FORMAT, SARIF_FORMAT, GITHUB_FORMAT;

// Clauses whose data or time conditions the solver does not see.
uint32_t partly_checked_count(const Spec *spec);
// Appends the message, the notes and the help, with newlines between.
void explanation_write(const Finding *finding, Text *text);
const char *trace_caption(const Finding *finding);
// What to say at a member of the finding's core; `position` counts those that have been labelled.
const char *core_label(const Finding *finding, uint32_t position);
// Appends a line about the file as a whole.
void note_write(const char *path, const char *note, Style style, Text *text);
// Appends a line on the solver's work.
void stats_write(const char *path, const SolverStats *stats, double seconds, Text *text);
