#include "core/model/directives.h"

#include "core/base/suggest.h"
#include "core/model/text/characters.h"

bool directive_take(Directive *directive, const char *sign) {
    uint32_t start = skip_blanks(directive->text, directive->offset, directive->end);
    size_t length = strlen(sign);
    if (directive->end - start < length || memcmp(directive->text + start, sign, length) != 0)
        return false;
    directive->offset = start + (uint32_t)length;
    return true;
}

static bool is_in_word(char c) {
    return is_word_byte(c) || c == '-';
}

Span directive_take_word(Directive *directive) {
    uint32_t start = directive->offset =
        skip_blanks(directive->text, directive->offset, directive->end);
    while (directive->offset < directive->end && is_in_word(directive->text[directive->offset]))
        directive->offset++;
    return (Span){start, directive->offset};
}

bool directive_open(const Spec *spec, Span comment, Directive *directive) {
    const char *text = source_text(spec->source);
    *directive = (Directive){text, comment.start, comment.end};
    while (directive->offset < directive->end && text[directive->offset] &&
           strchr("#/*<!-", text[directive->offset]))
        directive->offset++;
    return directive_take(directive, "ltlf-lint") && directive_take(directive, ":");
}

typedef struct {
    Spec *spec;
    Directive directive;
    const char *chosen[READ_SETTING_COUNT]; // By an earlier comment.
} SettingReader;

// The word's index among the choices. Else NO_INDEX, and a slip that says what was expected.
static uint32_t choose(Spec *spec, Span word, const char *const *choices, Span before) {
    const char *written =
        arena_string(&spec->arena, source_text(spec->source) + word.start, span_length(word));
    uint32_t count = 0;
    for (; choices[count]; count++)
        if (strcmp(written, choices[count]) == 0)
            return count;
    Suggestion suggestion = {.word = written};
    Text message = {0};
    text_append(&message, "expected ");
    for (uint32_t i = 0; i < count; i++) {
        suggestion_consider(&suggestion, choices[i]);
        text_separate(&message, i, count, "or");
        text_format(&message, "`%s`", choices[i]);
    }
    text_append(&message, "; this comment sets nothing");
    SyntaxError slip = {.span = *written ? word : before,
                        .message = text_move_to(&message, &spec->arena)};
    if (*written && suggestion.best) {
        slip.replacement = suggestion.best;
        slip.help = arena_format(&spec->arena, "did you mean `%s`?", suggestion.best);
    }
    VEC_PUSH(&spec->slips, slip);
    return NO_INDEX;
}

// False if the comment goes on in some other way.
static bool read_setting(SettingReader *reader, Span comment) {
    Spec *spec = reader->spec;
    const char *names[READ_SETTING_COUNT + 3] = {[READ_SETTING_COUNT] = "ignore", "ignore-file"};
    for (ReadSetting setting = 0; setting < READ_SETTING_COUNT; setting++)
        names[setting] = read_setting_name(setting);
    Span name = directive_take_word(&reader->directive);
    uint32_t setting = choose(spec, name, names, comment);
    if (setting >= READ_SETTING_COUNT)
        return false;
    if (!directive_take(&reader->directive, "="))
        directive_take(&reader->directive, ":");
    Span word = directive_take_word(&reader->directive);
    const char *const *values = read_setting_values(setting), *earlier = reader->chosen[setting];
    uint32_t value = choose(spec, word, values, name);
    if (value == NO_INDEX)
        return false;
    if (earlier && earlier != values[value]) {
        const char *message = arena_format(
            &spec->arena, "an earlier comment sets `%s` to `%s`, so this one sets nothing",
            names[setting], earlier);
        VEC_PUSH(&spec->slips, (SyntaxError){.span = word, .message = message});
        return true;
    }
    reader->chosen[setting] = values[value];
    if (!spec->asked.by_flag[setting])
        read_options_set(&spec->options, setting, value);
    return true;
}

void directives_read_settings(Spec *spec) {
    SettingReader reader = {.spec = spec};
    VEC_FOR_EACH (comment, &spec->comments) {
        bool goes_on = directive_open(spec, *comment, &reader.directive);
        while (goes_on)
            goes_on = read_setting(&reader, *comment) && directive_take(&reader.directive, ",");
    }
}

Edit directive_insertion(const Spec *spec, const char *setting, Arena *arena) {
    // An editor's buffer may still start with a byte-order mark.
    uint32_t start = strncmp(source_text(spec->source), "\uFEFF", strlen("\uFEFF"))
                         ? 0
                         : (uint32_t)strlen("\uFEFF");
    return (Edit){
        {start, start},
        arena_format(arena, "# ltlf-lint: %s%s", setting, source_line_ending(spec->source))};
}
