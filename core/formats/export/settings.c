#include "core/formats/export/settings.h"

#include "core/model/directives.h"
#include "core/model/text/characters.h"
#include "core/model/text/spans.h"

Settings settings_of(ReadOptions options) {
    return (Settings){
        .values = {
            [READ_SETTING_NEXT] = options.next,
            [READ_SETTING_DIALECT] = options.dialect,
            [READ_SETTING_ALPHABET] = options.closed_alphabet,
            [READ_SETTING_READ_AT] = options.read_at ? options.read_at - READ_AT_FIRST : NO_INDEX,
        }};
}

// False if the comment goes on in some other way.
static bool correct_one(Directive *directive, Settings *settings, EditVec *edits) {
    Span name = directive_take_word(directive);
    ReadSetting setting = 0;
    while (setting < READ_SETTING_COUNT &&
           !span_spells(directive->text, name, read_setting_name(setting)))
        setting++;
    if (!directive_take(directive, "="))
        directive_take(directive, ":");
    Span value = directive_take_word(directive);
    if (setting == READ_SETTING_COUNT || !span_length(value) ||
        settings->values[setting] == NO_INDEX)
        return false;
    VEC_PUSH(edits, (Edit){value, read_setting_values(setting)[settings->values[setting]]});
    settings->stated[setting] = true;
    return true;
}

void settings_correct(const Spec *spec, Settings *settings, EditVec *edits) {
    VEC_FOR_EACH (comment, &spec->comments) {
        Directive directive;
        bool goes_on = directive_open(spec, *comment, &directive);
        while (goes_on)
            goes_on = correct_one(&directive, settings, edits) && directive_take(&directive, ",");
    }
}

void settings_state(const Spec *spec, const Settings *settings, ReadSetting setting, Text *text) {
    if (!settings->stated[setting] && settings->values[setting] != NO_INDEX)
        text_format(text, "# ltlf-lint: %s %s%s", read_setting_name(setting),
                    read_setting_values(setting)[settings->values[setting]],
                    source_line_ending(spec->source));
}

void write_edited(const Spec *spec, EditVec *edits, Text *text) {
    VEC_SORT(edits, spans_compare);
    edits_apply(spec->source, edits->items, edits->count, text);
}
