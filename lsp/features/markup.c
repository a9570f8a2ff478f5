#include "lsp/features/markup.h"

#include <string.h>

#include "core/model/text/ascii.h"

static void start_block(Markup *markup) {
    if (markup->text.length)
        text_append(&markup->text, "\n\n");
}

static bool is_alphanumeric(char c) {
    return is_letter(c) || is_digit(c);
}

// Some clients show the backslashes, so only what could become markup or a link is escaped.
static bool needs_escape(const char *start, const char *at) {
    if (*at == '_')
        return at == start || !is_alphanumeric(at[-1]) || !is_alphanumeric(at[1]);
    if (*at == ':')
        return at[1] == '/';
    if (*at == '.' && at - start >= 3 && caseless_equal_n(at - 3, "www", 3))
        return true;
    return strchr("\\`*[]<>&~|#$@", *at) != NULL;
}

static void append_escaped(Text *text, const char *start, const char *end) {
    bool starts_line = text->length == 0 || text->bytes[text->length - 1] == '\n';
    const char *bullet = starts_line ? start + strspn(start, "0123456789 ") : NULL;
    for (const char *at = start; at < end; at++) {
        if (needs_escape(start, at) || (at == bullet && strchr("-+.)", *at)))
            text_append_char(text, '\\');
        text_append_char(text, (unsigned char)*at < ' ' ? ' ' : *at);
    }
}

// Users' own backticks may shift what counts as code, but every piece is inert either way.
static void append_prose(Text *text, const char *prose) {
    for (const char *open; (open = strchr(prose, '`'));) {
        const char *close = open + 1 + strcspn(open + 1, "`\r\n");
        bool is_code = *close == '`' && close > open + 1 && close[1] != '`' &&
                       (open == prose || open[-1] != '`');
        append_escaped(text, prose, is_code ? open : open + strspn(open, "`"));
        if (is_code)
            text_append_bytes(text, open, (size_t)(close + 1 - open));
        prose = is_code ? close + 1 : open + strspn(open, "`");
    }
    append_escaped(text, prose, prose + strlen(prose));
}

void markup_paragraph(Markup *markup, const char *heading, const char *prose) {
    Text *text = &markup->text;
    start_block(markup);
    if (!markup->markdown) {
        text_format(text, "%s%s%s", heading ? heading : "", heading ? ": " : "", prose);
        return;
    }
    if (heading) {
        text_append(text, "**");
        append_escaped(text, heading, heading + strlen(heading));
        text_append(text, "**: ");
    }
    append_prose(text, prose);
}

static size_t longest_run_of_backticks(const char *lines) {
    size_t longest = 0, run = 0;
    for (; *lines; lines++) {
        run = *lines == '`' ? run + 1 : 0;
        longest = run > longest ? run : longest;
    }
    return longest;
}

void markup_block(Markup *markup, const char *language, const char *lines) {
    size_t length = strlen(lines), longest = longest_run_of_backticks(lines);
    size_t fence = longest < 3 ? 3 : longest + 1;
    start_block(markup);
    if (markup->markdown) {
        text_repeat(&markup->text, "`", fence);
        text_format(&markup->text, "%s\n", language);
    }
    text_append_bytes(&markup->text, lines, length - (length > 0 && lines[length - 1] == '\n'));
    if (markup->markdown) {
        text_append_char(&markup->text, '\n');
        text_repeat(&markup->text, "`", fence);
    }
}

void markup_rule(Markup *markup) {
    if (markup->markdown && markup->text.length)
        text_append(&markup->text, "\n\n---");
}

cJSON *markup_take(Markup *markup) {
    cJSON *content =
        json_object_of("kind", cJSON_CreateString(markup->markdown ? "markdown" : "plaintext"));
    json_add_string(content, "value", text_string(&markup->text));
    text_free(&markup->text);
    return content;
}
