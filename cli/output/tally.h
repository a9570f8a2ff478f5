// Counts over the files of a run, for the closing summary.
#pragma once

#include "cli/output/style.h"
#include "core/lint/conclusion.h"

typedef struct {
    uint32_t files[CONCLUSION_COUNT];
    uint32_t findings[SEVERITY_ERROR + 1];
    uint32_t fixable, fixed;
    uint32_t failed; // Files that could not be read or written.
} Tally;

void tally_report(Tally *tally, const Spec *spec, const Report *report);
void tally_add(Tally *tally, const Tally *other);
bool tally_fails(const Tally *tally); // There is an error or a warning.
// "2 errors"
void tally_count_findings(const Tally *tally, Severity severity, Text *text);
// Appends the closing summary.
void tally_write(const Tally *tally, Style style, Text *text);
