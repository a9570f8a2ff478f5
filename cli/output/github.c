// Workflow commands, which GitHub Actions shows as annotations.
#include "cli/output/output.h"
#include "core/base/display.h"
#include "core/lint/explain/timeline.h"

enum { TIMELINE_WIDTH = 80 };

// `reserved` are the characters that would end this part of the command.
static void write_escaped(const char *string, const char *reserved, Text *text) {
    for (const char *end = string + strlen(string); string < end;) {
        if (strchr(reserved, *string))
            text_format(text, "%%%02X", (unsigned)*string++);
        else
            string += display_glyph(string, end - string, text).bytes;
    }
}

static void begin_command(const char *level, const char *path, Text *text) {
    text_format(text, "::%s file=", level);
    write_escaped(strncmp(path, "./", 2) == 0 ? path + 2 : path, "%\r\n:,", text);
}

static void end_command(const char *message, Text *text) {
    text_append(text, "::");
    write_escaped(message, "%\r\n", text);
    text_append_char(text, '\n');
}

static void write_finding(const CheckedFile *file, const Finding *finding, Text *text) {
    Position start = source_position(file->spec->source, finding->span.start);
    Position end = source_position(file->spec->source, finding->span.end);
    Severity severity = finding->severity;
    begin_command(severity >= SEVERITY_WARNING ? severity_name(severity) : "notice", file->path,
                  text);
    text_format(text, ",line=%u,endLine=%u", start.line, end.line);
    // GitHub takes columns only within one line.
    if (start.line == end.line)
        text_format(text, ",col=%u,endColumn=%u", start.column, end.column);
    text_format(text, ",title=ltlf-lint (%s)", rule_get(finding->rule)->name);

    Text message = {0};
    explanation_write(finding, &message);
    if (finding->trace) {
        text_format(&message, "\n%s:\n", trace_caption(finding));
        timeline_render(file->spec, finding->trace, finding->loop_start, TIMELINE_WIDTH, &message);
        text_truncate(&message, message.length - 1);
    }
    end_command(text_string(&message), text);
    text_free(&message);
}

static void write_file(const CheckedFile *file, Text *text) {
    VEC_FOR_EACH (finding, &file->report->findings)
        write_finding(file, finding, text);
}

static void end(const RunSummary *summary, Text *text) {
    VEC_FOR_EACH (notice, &summary->notices) {
        begin_command(notice->is_failure ? "error" : "notice", notice->path, text);
        text_append(text, ",title=ltlf-lint");
        end_command(notice->message, text);
    }
}

const OutputFormat GITHUB_FORMAT = {NULL, write_file, "", end};
