#include "core/formats/logs/intake.h"

#include <math.h>

#include "core/model/log/amount.h"
#include "core/model/text/ascii.h"

enum { MOST_OTHER_KEYS = 500, MOST_TRANSITIONS = 16 };

void intake_free(Intake *intake) {
    VEC_FREE(&intake->classifier);
    text_free(&intake->name);
    arena_free(&intake->arena);
}

bool intake_proceed(Intake *intake) {
    return !budget_exhausted(intake->task.budget) ||
           log_fail(intake->task.fault, 0, "reading was interrupted");
}

void intake_set_classifier(Intake *intake, const char *keys) {
    static const char GAPS[] = " ,+";
    intake->classifier.count = 0;
    for (const char *at = keys + strspn(keys, GAPS); *at; at += strspn(at, GAPS)) {
        bool is_quoted = *at == '\'';
        size_t length = strcspn(at += is_quoted, is_quoted ? "'" : GAPS);
        VEC_PUSH(&intake->classifier, arena_string(&intake->arena, at, length));
        at += length + (is_quoted && at[length]);
    }
}

void intake_see_key(Intake *intake, const char *key, bool is_wanted) {
    StringTable *keys = &intake->task.survey->keys;
    if (is_wanted || keys->strings.count < MOST_OTHER_KEYS)
        string_table_add(keys, key);
}

bool intake_keeps(Intake *intake, const char *transition) {
    StringTable *seen = &intake->task.survey->transitions;
    if (transition && *transition && seen->strings.count < MOST_TRANSITIONS)
        string_table_add(seen, transition);
    const char *wanted = intake_option(intake, LOG_LIFECYCLE);
    bool keeps =
        !wanted || caseless_equal(wanted, transition && *transition ? transition : "complete");
    intake->filtered_events += !keeps;
    return keeps;
}

uint32_t intake_activity(Intake *intake, const char *const *values, uint32_t count) {
    bool is_named = false;
    text_truncate(&intake->name, 0);
    for (uint32_t i = 0; i < count; i++) {
        if (i > 0)
            text_append_char(&intake->name, '+');
        text_append(&intake->name, values[i] ? values[i] : "");
        is_named |= values[i] && *values[i];
    }
    intake->named_events += is_named;
    intake->task.survey->nameless_events += !is_named;
    return string_table_add(&intake->task.survey->activities, is_named ? intake->name.bytes : "");
}

unsigned intake_date_orders(const Intake *intake) {
    const char *chosen = intake_option(intake, LOG_DATE_ORDER);
    for (DateOrder order = 0; chosen && order < ORDER_COUNT; order++)
        if (strcmp(chosen, DATE_ORDER_NAMES[order]) == 0)
            return 1u << order;
    return (1u << ORDER_COUNT) - 1;
}

// Seconds, unless the first number looks like a spreadsheet's day or like a finer count since 1970.
static bool settle_unit(Intake *intake, const char *text, double number, uint64_t line) {
    static const double MICROSECONDS[] = {1e-3, 1, 1e3, 1e6, 6e7, 36e8, 864e8};
    const char *chosen = intake_option(intake, LOG_TIME_UNIT);
    for (size_t unit = 0; chosen && TIME_UNIT_NAMES[unit]; unit++)
        if (strcmp(chosen, TIME_UNIT_NAMES[unit]) == 0)
            intake->time_unit = MICROSECONDS[unit];
    if (chosen)
        return true;
    bool is_fine = number >= 1e11, is_day = number >= 2e4 && number < 8e4;
    intake->time_unit = is_fine ? 1 : MOMENT_SECOND; // Any unit will do for putting them in order.
    if (!intake->task.wishes->times)
        return true;
    survey_note(intake->task.survey,
                "times that are plain numbers are read as seconds; %s changes that",
                intake_option_name(intake, LOG_TIME_UNIT));
    return !(is_fine || is_day) ||
           log_fail(intake->task.fault, line, "the unit of the time %s is ambiguous; give %s as %s",
                    log_quote(text, &intake->arena), intake_option_name(intake, LOG_TIME_UNIT),
                    is_day ? "`d` for a spreadsheet's days, or `s`" : "`ms`, `us` or `ns`");
}

static bool parse_number(Intake *intake, const char *text, uint64_t line, Dating *dating) {
    double number = amount_parse(text).near;
    if (isnan(number) || (intake->time_unit == 0 && !settle_unit(intake, text, number, line)))
        return false;
    double microseconds = number * intake->time_unit;
    if (fabs(microseconds) >= 0x1p62)
        return false;
    // Days with decimals only come near the second that they stand for.
    double grain = intake->time_unit > 1e10 ? MOMENT_SECOND : 1;
    for (DateOrder order = 0; order < ORDER_COUNT; order++)
        dating->readings[order] = (Moment)(round(microseconds / grain) * grain);
    return true;
}

bool intake_date(Intake *intake, const char *text, uint64_t line, unsigned *orders,
                 Dating *dating) {
    if (dating_parse(text, dating))
        *(dating->has_zone ? &intake->has_zoned : &intake->has_unzoned) = true;
    else if (!parse_number(intake, text, line, dating))
        return log_fail(intake->task.fault, line,
                        "expected a time such as `2024-03-09 08:05:00`, found %s",
                        *text ? log_quote(text, &intake->arena) : "nothing");
    if (intake->time_unit != 0 && (intake->has_zoned || intake->has_unzoned))
        return log_fail(intake->task.fault, line,
                        "expected all times to be dates, or all to be numbers, found %s",
                        log_quote(text, &intake->arena));
    for (DateOrder order = 0; order < ORDER_COUNT; order++)
        *orders &= ~((unsigned)(dating->readings[order] == NO_MOMENT) << order);
    const char *chosen = intake_option(intake, LOG_DATE_ORDER);
    return *orders || log_fail(intake->task.fault, line, "%s is no date in the order %s",
                               log_quote(text, &intake->arena),
                               chosen ? chosen : "that the earlier dates have");
}

static bool fail_ambiguous(Intake *intake, const char *text, uint64_t line, const Dating *dating) {
    uint32_t count = 0, written = 0;
    for (DateOrder order = 0; order < ORDER_COUNT; order++)
        count += dating->readings[order] != NO_MOMENT;
    Text choices = {0};
    for (DateOrder order = 0; order < ORDER_COUNT; order++) {
        if (dating->readings[order] == NO_MOMENT)
            continue;
        text_separate(&choices, written++, count, "or");
        text_format(&choices, "`%s` for ", DATE_ORDER_NAMES[order]);
        moment_write(dating->readings[order], &choices);
        text_truncate(&choices, choices.length - strlen(" 08:05:00"));
    }
    return log_fail(intake->task.fault, line, "the date %s is ambiguous; give %s as %s",
                    log_quote(text, &intake->arena), intake_option_name(intake, LOG_DATE_ORDER),
                    text_move_to(&choices, &intake->arena));
}

bool intake_moment(Intake *intake, const char *text, uint64_t line, unsigned orders,
                   Moment *moment) {
    Dating dating;
    if (!intake_date(intake, text, line, &orders, &dating))
        return false;
    for (DateOrder order = 0; order < ORDER_COUNT; order++)
        dating.readings[order] = orders >> order & 1 ? dating.readings[order] : NO_MOMENT;
    *moment = dating_sole_moment(&dating);
    return *moment != NO_MOMENT || fail_ambiguous(intake, text, line, &dating);
}

bool intake_deliver(Intake *intake, Case *run) {
    Survey *survey = intake->task.survey;
    if (run->count == 0) {
        survey->empty_cases++;
        return true;
    }
    intake->cases++;
    run->log = intake->task.name;
    *(run->is_table ? &survey->has_tables : &survey->has_events) = true;
    intake->named_events += run->is_table;
    return intake->task.deliver(intake->task.context, run, intake->task.fault);
}

bool intake_finish(Intake *intake) {
    LogFault *fault = intake->task.fault;
    if (intake->has_zoned && intake->has_unzoned)
        survey_note(intake->task.survey, "some times have a zone; the others are read as UTC");
    if (intake->cases == 0 && intake->filtered_events)
        return log_fail(fault, 0, "no event is in the stage %s, which %s asks for",
                        log_quote(intake_option(intake, LOG_LIFECYCLE), &intake->arena),
                        intake_option_name(intake, LOG_LIFECYCLE));
    if (intake->cases == 0)
        return log_fail(fault, 0, "this log has no case with an event");
    return intake->named_events ||
           log_fail(fault, 0, "no event has a name; give the attributes that make one with %s",
                    intake_option_name(intake, LOG_CLASSIFIER));
}
