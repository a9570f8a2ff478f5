#include "core/formats/fret/translation.h"

#include "core/formats/fret/respell.h"
#include "core/formats/ltlf/ltlf.h"
#include "core/formats/ltlf/syntax/words.h"

// Whenever a requirement applies, this holds of its mode m and its condition c.
static const struct {
    const char *scope, *pattern;
} TRIGGERS[] = {
    {"in", "F((m) & (c))"},
    {"notin", "F(!(m) & (c))"},
    {"onlyIn", "F(!(m) & (c))"},
    {"after", "F((m) & X(!(m) & F(c)))"},
    {"before", "!(m) U (!(m) & (c))"},
};

static const char *trigger_pattern(const Requirement *requirement) {
    for (size_t i = 0; i < COUNT_OF(TRIGGERS) && *requirement->mode; i++)
        if (strcmp(requirement->scope, TRIGGERS[i].scope) == 0)
            return TRIGGERS[i].pattern;
    return *requirement->condition ? "F(c)" : "";
}

static void write_trigger(Glossary *glossary, const Requirement *requirement, Text *text) {
    for (const char *at = trigger_pattern(requirement); *at; at++) {
        if (*at == 'm')
            respell_formula(glossary, requirement, requirement->mode, text);
        else if (*at == 'c')
            respell_formula(glossary, requirement,
                            *requirement->condition ? requirement->condition : "TRUE", text);
        else if (text)
            text_append_char(text, *at);
    }
}

static void write_comment(const char *comment, Text *text) {
    text_append(text, "\n# ");
    // It must not be taken for a directive.
    text_append(text, strstr(comment, "ltlf-lint") ? "FRET: " : "");
    for (; *comment; comment++)
        text_append_char(text, is_line_end(*comment) ? ' ' : *comment);
    while (text->bytes[text->length - 1] == ' ')
        text_truncate(text, text->length - 1);
    text_append_char(text, '\n');
}

static void write_label(const char *id, Text *text) {
    size_t start = text->length;
    text_format(text, "%s:", id);
    uint32_t end = (uint32_t)text->length - 1;
    if (!strchr(id, '-') || !is_word_byte(*id) ||
        dashed_label_end(text->bytes, (uint32_t)start, end + 1) != end) {
        text_truncate(text, start);
        ltlf_spell_name(*id ? id : "unnamed", text);
        text_append_char(text, ':');
    }
    text_append_char(text, ' ');
}

// Each statement is labelled and ends in `;`, so that a broken one takes no other with it.
static void write_requirement(Glossary *glossary, const Requirement *requirement, Text *text,
                              Placement *placement) {
    write_comment(requirement->sentence, text);
    uint32_t start = (uint32_t)text->length;
    text_append(text, requirement->is_assumption ? "assume " : "");
    write_label(placement ? "requirement" : requirement->id, text);
    respell_formula(glossary, requirement, requirement->formula, text);
    text_append(text, placement ? ";\n" : "\n");
    if (!placement)
        return;
    uint32_t middle = (uint32_t)text->length;
    if (*trigger_pattern(requirement)) {
        text_append(text, "allow trigger: ");
        write_trigger(glossary, requirement, text);
        text_append(text, ";\n");
    }
    *placement = (Placement){{start, middle}, {middle, (uint32_t)text->length}};
}

void project_translate(const Project *project, Text *text, Placement *placements) {
    Glossary glossary = {0};
    VEC_FOR_EACH (requirement, &project->requirements) {
        respell_formula(&glossary, requirement, requirement->formula, NULL);
        if (placements)
            write_trigger(&glossary, requirement, NULL);
    }
    glossary_settle(&glossary, project, !placements);
    glossary_declare(&glossary, text);
    for (uint32_t part = 0; !placements && part < project->parts.count; part++) {
        if (project->parts.count > 1)
            write_comment(arena_format(&glossary.arena, "Component %s", project->parts.items[part]),
                          text);
        VEC_FOR_EACH (requirement, &project->requirements)
            if (requirement->part == part)
                write_requirement(&glossary, requirement, text, NULL);
    }
    for (uint32_t i = 0; placements && i < project->requirements.count; i++)
        write_requirement(&glossary, &project->requirements.items[i], text, &placements[i]);
    glossary_free(&glossary);
}
