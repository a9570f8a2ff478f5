#include "core/formats/logs/log_reader.h"

static void note_count(Survey *survey, uint64_t count, const char *one, const char *many) {
    if (count == 0)
        return;
    Text note = {0};
    text_append_grouped(&note, count);
    survey_note(survey, "%s %s", note.bytes, count == 1 ? one : many);
    text_free(&note);
}

static void note_stages(Survey *survey, const LogOptions *options) {
    uint32_t count = survey->transitions.strings.count;
    if (count < 2 || options->values[LOG_LIFECYCLE] || options->values[LOG_CLASSIFIER])
        return;
    Text stages = {0};
    Arena arena = {0};
    for (uint32_t i = 0; i < count; i++) {
        text_separate(&stages, i, count, "and");
        text_append(&stages, log_quote(survey->transitions.strings.items[i], &arena));
    }
    survey_note(survey,
                "the lifecycle has the stages %s, and all count alike; keep one with %s, or tell "
                "them apart with %s",
                text_move_to(&stages, &arena), log_option_name(options, LOG_LIFECYCLE),
                log_option_name(options, LOG_CLASSIFIER));
    arena_free(&arena);
}

void log_survey_conclude(Survey *survey, const LogOptions *options) {
    note_stages(survey, options);
    note_count(survey, survey->empty_cases, "case has no events, and is skipped",
               "cases have no events, and are skipped");
    note_count(survey, survey->stray_events, "event is in no case, and is skipped",
               "events are in no case, and are skipped");
    note_count(survey, survey->nameless_events, "event has no name, and counts as another activity",
               "events have no name, and count as another activity");
}
