// A line for each finding, as compilers write them.
#include "cli/output/output.h"

static void write_finding(const CheckedFile *file, const Finding *finding, Text *text) {
    Position start = source_position(file->spec->source, finding->span.start);
    style_format(file->style, INK_BOLD, text, "%s:%u:%u:", file->path, start.line, start.column);
    text_append_char(text, ' ');
    style_format(file->style, severity_ink(finding->severity), text, "%s[%s]",
                 severity_name(finding->severity), rule_get(finding->rule)->name);
    style_format(file->style, INK_PLAIN, text, ": %s", finding->message);
    text_append_char(text, '\n');
}

static void write_file(const CheckedFile *file, Text *text) {
    VEC_FOR_EACH (note, &file->spec->notes)
        note_write(file->path, *note, file->style, text);
    VEC_FOR_EACH (finding, &file->report->findings)
        write_finding(file, finding, text);
}

const OutputFormat CONCISE_FORMAT = {NULL, write_file, "", NULL};
