#include "cli/pages/pages.h"

enum { NAME_COLUMNS = 21, SEVERITY_COLUMNS = 9, DOCS_WIDTH = 100 };

static const char *extension_of(const Rule *rule) {
    return rule->extension ? rule->extension : "ltlf";
}

void rule_list_write(Style style, Text *text) {
    for (RuleId id = 0; id < RULE_COUNT; id++) {
        const Rule *rule = rule_get(id);
        style_format(style, INK_BOLD, text, "%-*s", NAME_COLUMNS, rule->name);
        style_format(style, severity_ink(rule->severity), text, "%-*s", SEVERITY_COLUMNS,
                     severity_name(rule->severity));
        style_paragraph(style, NAME_COLUMNS + SEVERITY_COLUMNS, rule->summary, text);
    }
    text_append(text,
                "\n`ltlf-lint explain RULE` says more about one.\n"
                "`ltlf-lint explain U` explains an operator, and `explain Response` a template.\n");
}

void section_write(Style style, const char *heading, const char *words, Text *text) {
    text_append_char(text, '\n');
    style_write(style, INK_BOLD, heading, text);
    text_append(text, "\n  ");
    style_paragraph(style, 2, words, text);
}

static void write_example(Style style, const Rule *rule, const char *heading, const char *example,
                          Text *text) {
    text_append_char(text, '\n');
    style_format(style, INK_BOLD, text, "%s (.%s)", heading, extension_of(rule));
    text_append_char(text, '\n');
    style_lines("    ", example, text);
}

void rule_page_write(const Rule *rule, Style style, Text *text) {
    style_format(style, severity_ink(rule->severity), text, "%s[%s]", severity_name(rule->severity),
                 rule->name);
    style_format(style, INK_BOLD, text, ": %s", rule->summary);
    text_append_char(text, '\n');
    section_write(style, "What it reports", rule->what, text);
    section_write(style, "Why it matters", rule->why, text);
    write_example(style, rule, "Example", rule->bad, text);
    write_example(style, rule, "Repaired", rule->repaired, text);
}

static void write_fenced(const Rule *rule, const char *lead, const char *example, Text *text) {
    text_format(text, "\n%s\n\n```%s\n", lead, extension_of(rule));
    style_lines("", example, text);
    text_append(text, "```\n");
}

static void write_reference_entry(const Rule *rule, Text *text) {
    Style style = {.width = DOCS_WIDTH};
    text_format(text, "\n## %s\n\n", rule->name);
    style_paragraph(style, 0, rule->what, text);
    text_append_char(text, '\n');
    style_paragraph(style, 0, rule->why, text);
    write_fenced(rule, "Reported:", rule->bad, text);
    write_fenced(rule, "Repaired:", rule->repaired, text);
}

void rule_reference_write(Text *text) {
    text_append(text,
                "<!-- `make docs` writes this page from core/lint/rules.c. -->\n\n"
                "# Rules\n\n"
                "`ltlf-lint explain RULE` shows the same text. Errors and warnings make `check` "
                "exit with status 1.\n"
                "[Settings](configuration.md) change a rule's severity or turn it off, and\n"
                "`# ltlf-lint: ignore RULE` on or just above a line silences it there.\n\n"
                "| Rule | Severity | Summary |\n|---|---|---|\n");
    for (RuleId id = 0; id < RULE_COUNT; id++) {
        const Rule *rule = rule_get(id);
        text_format(text, "| [`%s`](#%s) | %s | %s |\n", rule->name, rule->name,
                    severity_name(rule->severity), rule->summary);
    }
    for (RuleId id = 0; id < RULE_COUNT; id++)
        write_reference_entry(rule_get(id), text);
}
