// The formats in which `check` writes its reports.
#pragma once

#include "cli/output/entries.h"
#include "cli/output/tally.h"
#include "core/lint/fixes/fix_all.h"

typedef struct {
    const char *path;
    uint32_t number; // Among the inputs, from 1.
    const Spec *spec;
    const Report *report;
    Style style;
    bool grouped;    // Like findings may be folded.
    bool with_stats; // For a format that has a place for them.
    double seconds;
    uint32_t fixed;
    const Deletions *deletions; // By --fix.
} CheckedFile;

// Something to say about a file that is no finding.
typedef struct {
    const char *path;
    const char *message;
    bool is_failure; // The message then starts with the place.
} Notice;

// What `file` wrote, for a format that places it itself.
typedef struct {
    const char *path, *text;
    uint32_t number;
    Tally tally;
} HeldFile;

typedef struct {
    Tally tally;
    Vec(HeldFile) files;
    Vec(Notice) notices;
    Entries entries;
    Style style;
    Arena arena;
} RunSummary;

// A format has either `file`, which is written at once, or `entry`, which waits for `end`.
typedef struct {
    void (*begin)(Text *text); // May be NULL.
    void (*file)(const CheckedFile *file, Text *text);
    void (*entry)(const CheckedFile *file, const Finding *finding, Text *text);
    bool holds_files;                                   // What `file` writes waits for `end` too.
    const char *separator;                              // Between the texts of two files.
    void (*end)(const RunSummary *summary, Text *text); // May be NULL.
    // A line for standard error about what `end` had no room for; may be NULL.
    void (*overflow)(const RunSummary *summary, Text *text);
} OutputFormat;

extern const OutputFormat TEXT_FORMAT, JSON_FORMAT, CONCISE_FORMAT, SARIF_FORMAT, GITHUB_FORMAT,
    HTML_FORMAT;

// Whether the report has a repair, and this is the one finding to show it with: its last conflict.
bool carries_repair(const Report *report, const Finding *finding);
// Appends the message, the reasoning, the notes and the help, with newlines between.
void explanation_write(const Finding *finding, Text *text);
const char *trace_caption(const Finding *finding);
// What to say at a member of the finding's core; `position` counts those that have been labelled.
const char *core_label(const Finding *finding, uint32_t position);
// The text format's findings and the concise format's line, for commands that have no report.
void text_finding_write(const CheckedFile *file, const Finding *finding, Text *text);
void concise_line_write(const char *path, Position place, const Finding *finding, Style style,
                        Text *text);
// Appends the words for one requirement that --fix deleted.
void deletion_describe(const Deletion *deletion, Text *text);
// Appends a line for each of the first `most`, and one that counts the rest.
void deletions_write(const CheckedFile *file, uint32_t most, Text *text);
// Appends a line about the file as a whole.
void note_write(const char *path, const char *note, Style style, Text *text);
// Appends a line on the solver's work.
void stats_write(const char *path, const SolverStats *stats, double seconds, Text *text);
