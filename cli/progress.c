#include "cli/progress.h"

#include "core/base/display.h"
#include "host/path.h"

#define ERASE_LINE "\r\x1b[K"

static const double QUIET_SECONDS = 0.5, REDRAW_SECONDS = 0.09;

ProgressLine progress_line_start(Style style) {
    return (ProgressLine){.style = style, .started = monotonic_seconds()};
}

static void describe(const Job *job, uint32_t index, uint32_t count, double seconds, Text *words) {
    const char *task = atomic_load(&job->progress.task);
    text_format(words, "%.0f s  ", seconds);
    if (count > 1)
        text_format(words, "[%u/%u] ", index + 1, count);
    text_format(words, "working on %s", path_name(job->input->path));
    uint32_t total = atomic_load(&job->progress.total);
    if (task)
        text_format(words, ": %s", task);
    const char *unit = atomic_load(&job->progress.unit);
    if (task && (total > 1 || unit))
        text_format(words, " %u", atomic_load(&job->progress.done));
    if (task && total > 1)
        text_format(words, "/%u", total);
    text_append(words, unit ? unit : "");
}

// Somebody else is writing there.
static bool is_terminal_busy(const Job *job) {
    return (job->input->is_stdin && stream_terminal(STANDARD_INPUT).is_present) ||
           (arguments_have(job->arguments, OPTION_ALL_CORES) && job->output_style.terminal);
}

void progress_line_show(ProgressLine *line, const Job *job, uint32_t index, uint32_t count) {
    double now = monotonic_seconds();
    if (!line->style.redraws || now < line->started + QUIET_SECONDS ||
        now < line->drawn + REDRAW_SECONDS || is_terminal_busy(job))
        return;
    Text words = {0}, text = {0};
    describe(job, index, count, now - line->started, &words);
    text_append(&text, ERASE_LINE);
    // A line that wraps cannot be erased. The margin leaves room for an escaped character.
    for (uint32_t at = 0, columns = 0; at < words.length && columns + 8 < line->style.width;) {
        Glyph glyph = display_glyph(words.bytes + at, words.length - at, &text);
        at += glyph.bytes;
        columns += glyph.columns;
    }
    console_flush(STREAM_ERROR, &text);
    text_free(&words);
    line->drawn = now;
    line->visible = true;
}

void progress_line_clear(ProgressLine *line) {
    Text text = {0};
    if (line->visible)
        text_append(&text, ERASE_LINE);
    console_flush(STREAM_ERROR, &text);
    line->visible = false;
}
