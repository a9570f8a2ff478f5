#include "core/formats/logs/options.h"

#include "core/model/log/moment.h"

const char *const TIME_UNIT_NAMES[] = {"ns", "us", "ms", "s", "m", "h", "d", NULL};

static const struct {
    const char *key, *in_settings, *flag;
} NAMES[LOG_OPTION_COUNT] = {
#define OPTION(key, flag)                                                                          \
    { key, "the setting `log." key "`", "`--" flag "`" }
    [LOG_LIFECYCLE] = OPTION("lifecycle", "lifecycle"),
    [LOG_CLASSIFIER] = OPTION("classifier", "classifier"),
    [LOG_DATE_ORDER] = OPTION("dateOrder", "date-order"),
    [LOG_TIME_UNIT] = OPTION("timeUnit", "time-unit"),
    [LOG_CASE_COLUMN] = OPTION("caseColumn", "case-column"),
    [LOG_ACTIVITY_COLUMN] = OPTION("activityColumn", "activity-column"),
    [LOG_TIME_COLUMN] = OPTION("timeColumn", "time-column"),
};

const char *const *log_option_choices(LogOption option) {
    return option == LOG_DATE_ORDER  ? DATE_ORDER_NAMES
           : option == LOG_TIME_UNIT ? TIME_UNIT_NAMES
                                     : NULL;
}

const char *log_option_key(LogOption option) {
    return NAMES[option].key;
}

const char *log_option_name(const LogOptions *options, LogOption option) {
    return options->are_settings ? NAMES[option].in_settings : NAMES[option].flag;
}
