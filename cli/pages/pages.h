// Everything that is written from the tables of commands, options and rules. Each appends a page.
#pragma once

#include "cli/options.h"
#include "cli/output/style.h"

#define PROGRAM_SUMMARY "find LTLf requirements that contradict each other or say nothing"

void program_help_write(Style style, Text *text);
void command_help_write(CommandId id, Style style, Text *text);
// "-j, --jobs N", and what the option does, with its choices.
void option_write_usage(const Option *option, Text *text);
void option_write_help(const Option *option, Text *text);

void section_write(Style style, const char *heading, const char *words, Text *text);
void rule_list_write(Style style, Text *text);
void rule_page_write(const Rule *rule, Style style, Text *text);
void rule_reference_write(Text *text); // In Markdown.

// Of an operator or a template, in any of its spellings. False if the word is neither.
bool language_page_write(const char *word, Style style, Text *text);
// Whether the word is near a template's name. If so, says that in `error`.
bool template_suggest(const char *word, Text *error);

void manual_write(Text *text); // In roff.

void bash_completion_write(Text *text);
void zsh_completion_write(Text *text);
void fish_completion_write(Text *text);
