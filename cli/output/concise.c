// A line for each finding, as compilers write them.
#include "cli/output/output.h"

void concise_line_write(const char *path, Position place, const Finding *finding, Style style,
                        Text *text) {
    style_format(style, INK_BOLD, text, "%s:%u:%u:", path, place.line, place.column);
    text_append_char(text, ' ');
    style_format(style, severity_ink(finding->severity), text, "%s[%s]",
                 severity_name(finding->severity), rule_get(finding->rule)->name);
    style_format(style, INK_PLAIN, text, ": %s", finding->message);
    text_append_char(text, '\n');
}

static void write_file(const CheckedFile *file, Text *text) {
    deletions_write(file, UINT32_MAX, text);
    VEC_FOR_EACH (note, &file->spec->notes)
        note_write(file->path, *note, file->style, text);
    VEC_FOR_EACH (finding, &file->report->findings)
        concise_line_write(file->path, source_position(file->spec->source, finding->span.start),
                           finding, file->style, text);
}

const OutputFormat CONCISE_FORMAT = {.file = write_file, .separator = ""};
