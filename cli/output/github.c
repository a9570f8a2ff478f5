// Workflow commands, which GitHub Actions shows as annotations.
#include "cli/output/output.h"
#include "core/base/display.h"
#include "core/lint/explain/timeline.h"
#include "host/path.h"

// GitHub shows the first so many annotations of each level in a step, and only logs the rest.
enum { MOST_SHOWN = 10, TIMELINE_WIDTH = 80 };

typedef struct {
    const char *name;
    Severity highest, lowest;
} Level;

static const Level LEVELS[] = {
    {"error", SEVERITY_ERROR, SEVERITY_ERROR},
    {"warning", SEVERITY_WARNING, SEVERITY_WARNING},
    {"notice", SEVERITY_INFO, SEVERITY_HINT},
};

// `reserved` are the characters that would end this part of the command.
static void write_escaped(const char *string, const char *reserved, Text *text) {
    for (const char *end = string + strlen(string); string < end;) {
        if (strchr(reserved, *string))
            text_format(text, "%%%02X", (unsigned)*string++);
        else
            string += display_glyph(string, end - string, text).bytes;
    }
}

static void write_file_property(const char *path, Text *text) {
    char *plain = path_plain(path);
    text_append(text, "file=");
    write_escaped(plain, "%\r\n:,", text);
    free(plain);
}

static void end_command(const char *message, Text *text) {
    text_append(text, "::");
    write_escaped(message, "%\r\n", text);
    text_append_char(text, '\n');
}

// All of the command that follows its level. The title is its last property.
static void write_finding(const CheckedFile *file, const Finding *finding, Text *text) {
    Position start = source_position(file->spec->source, finding->span.start);
    Position end = source_position(file->spec->source, finding->span.end);
    write_file_property(file->path, text);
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

static Severity severity_of(const Notice *notice) {
    return notice->is_failure ? SEVERITY_ERROR : SEVERITY_HINT;
}

static uint32_t count_at(const RunSummary *summary, const Level *level) {
    uint32_t count = 0;
    for (Severity severity = level->lowest; severity <= level->highest; severity++)
        count += summary->tally.findings[severity];
    VEC_FOR_EACH (notice, &summary->notices)
        count += severity_of(notice) == level->lowest;
    return count;
}

typedef struct {
    const Level *level;
    uint32_t written, count;
    Text *text;
} Commands;

// The title of the last one that is shown says how many are not.
static void write_command(Commands *commands, const char *rest) {
    const char *message = strstr(rest, "::");
    text_format(commands->text, "::%s %.*s", commands->level->name, (int)(message - rest), rest);
    if (++commands->written == MOST_SHOWN && commands->count > MOST_SHOWN)
        text_format(commands->text, "; %u more at this level only in the log",
                    commands->count - MOST_SHOWN);
    text_append(commands->text, message);
}

static void write_notices(const RunSummary *summary, Commands *commands) {
    VEC_FOR_EACH (notice, &summary->notices) {
        if (severity_of(notice) != commands->level->lowest)
            continue;
        Text rest = {0};
        write_file_property(notice->path, &rest);
        text_append(&rest, ",title=ltlf-lint");
        end_command(notice->message, &rest);
        write_command(commands, rest.bytes);
        text_free(&rest);
    }
}

static void end(const RunSummary *summary, Text *text) {
    for (const Level *level = LEVELS; level < LEVELS + COUNT_OF(LEVELS); level++) {
        Commands commands = {level, 0, count_at(summary, level), text};
        // A file that was not checked outranks any finding, and a note on a file none.
        if (level->lowest == SEVERITY_ERROR)
            write_notices(summary, &commands);
        for (Severity severity = level->highest; severity >= level->lowest; severity--)
            VEC_FOR_EACH (entry, &summary->entries)
                if (entry->severity == severity)
                    write_command(&commands, entry->text);
        if (level->lowest != SEVERITY_ERROR)
            write_notices(summary, &commands);
    }
}

static void overflow(const RunSummary *summary, Text *text) {
    uint32_t unshown = 0;
    for (const Level *level = LEVELS; level < LEVELS + COUNT_OF(LEVELS); level++) {
        uint32_t count = count_at(summary, level);
        unshown += count > MOST_SHOWN ? count - MOST_SHOWN : 0;
    }
    if (unshown)
        text_format(text,
                    "GitHub shows %d annotations of each level, which leaves out %u more; "
                    "`--format concise` lists all with their places.",
                    MOST_SHOWN, unshown);
}

const OutputFormat GITHUB_FORMAT = {.entry = write_finding, .end = end, .overflow = overflow};
