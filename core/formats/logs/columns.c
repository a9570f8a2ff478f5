
#include "core/formats/logs/layout.h"
#include "core/model/text/ascii.h"

enum { MOST_NAMES_LISTED = 12 };

// In lower case and without signs. The earlier wins where a file has several.
static const struct {
    const char *what, *key;
    LogOption option; // LOG_OPTION_COUNT if there is none.
    const char *usual[16];
} ROLES[COLUMN_ROLES] = {
    [COLUMN_CASE] = {"cases",
                     CASE_PREFIX KEY_NAME,
                     LOG_CASE_COLUMN,
                     {"caseconceptname", "caseid", "case", "traceid", "trace", "casename",
                      "casenumber", "casekey", "processinstanceid", "runid", "run"}},
    [COLUMN_ACTIVITY] = {"activities",
                         KEY_NAME,
                         LOG_ACTIVITY_COLUMN,
                         {"conceptname", "eventconceptname", "activity", "activityname",
                          "eventname", "event", "activityid", "taskname", "task", "action"}},
    [COLUMN_TIME] = {"times",
                     KEY_TIME,
                     LOG_TIME_COLUMN,
                     {"timetimestamp", "eventtimetimestamp", "timestamp", "completetimestamp",
                      "completetime", "endtimestamp", "endtime", "datetime", "eventtime", "time",
                      "date", "enddate", "starttimestamp", "starttime", "startdate"}},
    [COLUMN_LIFECYCLE] = {"stages",
                          KEY_LIFECYCLE,
                          LOG_OPTION_COUNT,
                          {"lifecycletransition", "eventlifecycletransition", "lifecycle"}},
};

void layout_free(Layout *layout) {
    VEC_FREE(&layout->names);
    VEC_FREE(&layout->classifier);
    VEC_FREE(&layout->signals);
    VEC_FREE(&layout->kept);
    VEC_FREE(&layout->slots);
}

static bool is_spelt_like(const char *name, const char *usual) {
    for (; *name; name++)
        if (!strchr(" _-:.", *name) && (!*usual || (*name | 0x20) != *usual++))
            return false;
    return !*usual;
}

// NO_INDEX if it is none of them.
static uint32_t usual_rank(ColumnRole role, const char *name) {
    for (uint32_t rank = 0; ROLES[role].usual[rank]; rank++)
        if (is_spelt_like(name, ROLES[role].usual[rank]))
            return rank;
    return NO_INDEX;
}

static const char *chosen_name(const Intake *intake, ColumnRole role) {
    return ROLES[role].option == LOG_OPTION_COUNT ? NULL
                                                  : intake_option(intake, ROLES[role].option);
}

bool column_is_known(const Intake *intake, const char *name) {
    for (ColumnRole role = 0; role < COLUMN_ROLES; role++) {
        const char *chosen = chosen_name(intake, role);
        bool is_number = chosen && !chosen[strspn(chosen, "0123456789")];
        if (usual_rank(role, name) != NO_INDEX ||
            (chosen && !is_number && caseless_equal(name, chosen)))
            return true;
    }
    return string_table_has(&intake->task.wishes->signals, name);
}

typedef enum { AS_SPELT, IN_ANY_CASE } Matching;

static uint32_t find_column(const Layout *layout, const char *name, uint32_t from,
                            Matching matching) {
    for (uint32_t column = from; column < layout->names.count; column++)
        if (matching == IN_ANY_CASE ? caseless_equal(layout->names.items[column], name)
                                    : strcmp(layout->names.items[column], name) == 0)
            return column;
    return NO_INDEX;
}

// Says what there is instead.
static bool fail_for_columns(const Layout *layout, Intake *intake, const char *complaint) {
    Text names = {0};
    uint32_t count = layout->names.count;
    for (uint32_t i = 0; layout->header_line && i < count && i < MOST_NAMES_LISTED; i++)
        text_format(&names, "%s%s", i ? ", " : "the columns are ",
                    log_quote(layout->names.items[i], &intake->arena));
    if (!layout->header_line)
        text_format(&names, "there is no header, so columns go by their numbers, from 1 to %u",
                    count);
    else if (count > MOST_NAMES_LISTED)
        text_format(&names, " and %u more", count - MOST_NAMES_LISTED);
    return log_fail(intake->task.fault, layout->header_line ? layout->header_line : layout->line,
                    "%s; %s", complaint, text_move_to(&names, &intake->arena));
}

// By its name, or else by its number.
static bool find_chosen(const Layout *layout, Intake *intake, const char *chosen,
                        uint32_t *column) {
    *column = find_column(layout, chosen, 0, AS_SPELT);
    if (*column == NO_INDEX)
        *column = find_column(layout, chosen, 0, IN_ANY_CASE);
    char *end;
    uint64_t number = strtoull(chosen, &end, 10);
    if (*column == NO_INDEX && !*end && number >= 1 && number <= layout->names.count)
        *column = (uint32_t)number - 1;
    return *column != NO_INDEX ||
           fail_for_columns(layout, intake,
                            arena_format(&intake->arena, "there is no column %s",
                                         log_quote(chosen, &intake->arena)));
}

// With `spares_signals`, a column that the specification names is left to it.
static uint32_t find_usual(const Layout *layout, const Intake *intake, ColumnRole role,
                           bool spares_signals) {
    uint32_t found = NO_INDEX, best = NO_INDEX;
    for (uint32_t column = 0; column < layout->names.count; column++) {
        const char *name = layout->names.items[column];
        uint32_t rank = usual_rank(role, name);
        if (rank < best &&
            !(spares_signals && string_table_has(&intake->task.wishes->signals, name))) {
            found = column;
            best = rank;
        }
    }
    return found;
}

static bool assign_roles(Layout *layout, Intake *intake) {
    for (ColumnRole role = 0; role < COLUMN_ROLES; role++) {
        const char *chosen = chosen_name(intake, role);
        layout->roles[role] = find_usual(layout, intake, role, role <= COLUMN_ACTIVITY);
        if (chosen && !find_chosen(layout, intake, chosen, &layout->roles[role]))
            return false;
    }
    return true;
}

static uint32_t column_of_key(const Layout *layout, const char *key) {
    for (ColumnRole role = 0; role < COLUMN_ROLES; role++)
        if (strcmp(key, ROLES[role].key) == 0 && layout->roles[role] != NO_INDEX)
            return layout->roles[role];
    return find_column(layout, key, 0, AS_SPELT);
}

// A test rig's table may well have a column that is called `event`.
static bool is_whole_table(const Layout *layout, const Intake *intake) {
    uint32_t wanted = intake->task.wishes->signals.strings.count;
    return wanted && layout->signals.count >= wanted && layout->roles[COLUMN_CASE] == NO_INDEX &&
           !intake_option(intake, LOG_ACTIVITY_COLUMN);
}

static bool assign_classifier(Layout *layout, Intake *intake) {
    if (!intake_option(intake, LOG_CLASSIFIER)) {
        if (layout->roles[COLUMN_ACTIVITY] != NO_INDEX && !is_whole_table(layout, intake))
            VEC_PUSH(&layout->classifier, layout->roles[COLUMN_ACTIVITY]);
        return true;
    }
    intake_set_classifier(intake, intake_option(intake, LOG_CLASSIFIER));
    VEC_FOR_EACH (key, &intake->classifier) {
        VEC_PUSH(&layout->classifier, column_of_key(layout, *key));
        if (VEC_LAST(&layout->classifier) == NO_INDEX &&
            !find_chosen(layout, intake, *key, &VEC_LAST(&layout->classifier)))
            return false;
    }
    return true;
}

static bool assign_keys(Layout *layout, Intake *intake) {
    const Wishes *wishes = intake->task.wishes;
    VEC_FOR_EACH (key, &wishes->keys.strings) {
        bool matters = layout->classifier.count == 0 || layout->slots.count < wishes->event_keys;
        uint32_t column = matters ? column_of_key(layout, *key) : NO_INDEX;
        VEC_PUSH(&layout->slots, column == NO_INDEX ? NO_INDEX : layout->kept.count);
        if (column == NO_INDEX)
            continue;
        VEC_PUSH(&layout->kept, column);
        if (find_column(layout, layout->names.items[column], column + 1, AS_SPELT) != NO_INDEX)
            return log_fail(intake->task.fault, layout->header_line, "two columns are called %s",
                            log_quote(layout->names.items[column], &intake->arena));
        intake_see_key(intake, *key, true);
    }
    for (uint32_t column = 0; layout->header_line && column < layout->names.count; column++)
        intake_see_key(intake, layout->names.items[column], false);
    return true;
}

static bool fail_for_role(const Layout *layout, Intake *intake, ColumnRole role,
                          const char *besides) {
    return fail_for_columns(
        layout, intake,
        arena_format(&intake->arena, "found no column of %s%s; name one with %s", ROLES[role].what,
                     besides, intake_option_name(intake, ROLES[role].option)));
}

// Only where nothing else could tell the cases apart is the whole file taken for one.
static bool check_event_log(const Layout *layout, Intake *intake) {
    bool has_time = layout->roles[COLUMN_TIME] != NO_INDEX;
    if (layout->roles[COLUMN_CASE] == NO_INDEX &&
        layout->names.count > layout->classifier.count + has_time)
        return fail_for_role(layout, intake, COLUMN_CASE, "");
    if (!has_time)
        survey_note(
            intake->task.survey,
            "found no column of times, so events stay in the order of the file; name one with %s",
            intake_option_name(intake, LOG_TIME_COLUMN));
    return true;
}

static bool has_role(const char *name) {
    for (ColumnRole role = 0; role < COLUMN_ROLES; role++)
        if (usual_rank(role, name) != NO_INDEX)
            return true;
    return false;
}

// `SPEED` is the column of `speed`, unless both spellings are in use.
static void adopt_spellings(Layout *layout, Intake *intake) {
    enum { MOST_COMPARISONS = 1 << 24 };
    const StringTable *keys = &intake->task.wishes->keys;
    if ((uint64_t)keys->strings.count * layout->names.count > MOST_COMPARISONS)
        return;
    VEC_FOR_EACH (key, &keys->strings) {
        uint32_t column = find_column(layout, *key, 0, IN_ANY_CASE);
        if (column != NO_INDEX && find_column(layout, *key, column + 1, IN_ANY_CASE) == NO_INDEX &&
            !string_table_has(keys, layout->names.items[column]) && !has_role(*key))
            layout->names.items[column] = *key;
    }
}

bool layout_assign_columns(Layout *layout, Intake *intake) {
    adopt_spellings(layout, intake);
    for (uint32_t column = 0; column < layout->names.count; column++)
        if (string_table_has(&intake->task.wishes->signals, layout->names.items[column]))
            VEC_PUSH(&layout->signals, column);
    if (!assign_roles(layout, intake) || !assign_classifier(layout, intake) ||
        !assign_keys(layout, intake))
        return false;
    if (layout->classifier.count)
        return check_event_log(layout, intake);
    return layout->signals.count || intake->task.wishes->signals.strings.count == 0 ||
           fail_for_role(layout, intake, COLUMN_ACTIVITY,
                         ", and none that the specification names");
}
