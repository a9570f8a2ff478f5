#include "cli/console.h"

#include <errno.h>
#include <string.h>

#include "core/base/display.h"
#include "host/file.h"
#include "host/process.h"

enum { DEFAULT_WIDTH = 100, NARROWEST = 40 };

static int output_error; // Why standard output first failed; 0 while it has not.

void console_open(void) {
    streams_prepare();
}

int console_close(int status) {
    if (!output_error)
        return status;
    Text cause = {0};
    file_describe_error(output_error, &cause);
    console_complain("cannot write to standard output: %s", text_string(&cause));
    text_free(&cause);
    return STATUS_TROUBLE;
}

static bool environment_sets(const char *name) {
    const char *value = process_variable(name);
    return value && *value;
}

Style console_style(Stream stream, ColorChoice choice) {
    Style style = {.width = DEFAULT_WIDTH};
    Terminal terminal = stream_terminal(stream);
    if (terminal.is_present) {
        const char *kind = process_variable("TERM");
        style.terminal = terminal.takes_escapes && (!kind || strcmp(kind, "dumb") != 0);
        style.redraws = style.terminal && terminal.columns;
        if (terminal.columns)
            style.width = terminal.columns < NARROWEST ? NARROWEST : terminal.columns;
    }
    style.colour = choice == COLOR_ALWAYS ||
                   (choice == COLOR_AUTO && style.terminal && !environment_sets("NO_COLOR"));
    return style;
}

void console_flush(Stream stream, Text *text) {
    bool is_output = stream == STREAM_OUTPUT;
    if (!(is_output && output_error) && !file_write_all(stream, text->bytes, text->length) &&
        is_output)
        output_error = errno;
    text_free(text);
}

bool console_output_is_lost(void) {
    return output_error != 0;
}

void console_complain(const char *format, ...) {
    Text message = {0}, line = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&message, format, arguments);
    va_end(arguments);
    text_append(&line, "ltlf-lint: ");
    display_string(text_string(&message), &line);
    text_append_char(&line, '\n');
    console_flush(STREAM_ERROR, &line);
    text_free(&message);
}
