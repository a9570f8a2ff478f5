#include "core/model/log/moment.h"

#include <string.h>

#include "core/model/text/characters.h"

const char *const DATE_ORDER_NAMES[] = {"dmy", "mdy", "ymd", NULL};

enum { DAY_SECONDS = 86400, FIRST_SHORT_YEAR = 1969 };

// One of the three of a date.
typedef struct {
    int value;
    int digits; // 0 for a month's name.
} Figure;

static bool take_any(const char **at, const char *signs) {
    bool found = **at && strchr(signs, **at);
    *at += found;
    return found;
}

static void skip_any(const char **at, const char *signs) {
    while (take_any(at, signs)) {
    }
}

static bool take_word(const char **at, const char *word) {
    bool found = caseless_equal_n(*at, word, strlen(word));
    *at += found ? strlen(word) : 0;
    return found;
}

static Figure take_digits(const char **at, int most) {
    Figure figure = {0, 0};
    for (; figure.digits < most && is_digit(**at); figure.digits++)
        figure.value = figure.value * 10 + *(*at)++ - '0';
    return figure;
}

static bool take_figure(const char **at, Figure *figure) {
    static const char *const MONTHS[][2] = {{"jan", "uary"}, {"feb", "ruary"}, {"mar", "ch"},
                                            {"apr", "il"},   {"may", ""},      {"jun", "e"},
                                            {"jul", "y"},    {"aug", "ust"},   {"sep", "tember"},
                                            {"oct", "ober"}, {"nov", "ember"}, {"dec", "ember"}};
    *figure = take_digits(at, 4);
    for (int month = 0; month < 12 && !figure->digits && !figure->value; month++) {
        if (take_word(at, MONTHS[month][0])) {
            figure->value = month + 1;
            take_word(at, MONTHS[month][1]);
        }
    }
    return figure->digits || figure->value;
}

static bool take_date(const char **at, Figure figures[3]) {
    if (strspn(*at, "0123456789") == 8 && ((*at)[8] == 'T' || (*at)[8] == ' ')) {
        for (int i = 0; i < 3; i++)
            figures[i] = take_digits(at, i ? 2 : 4);
        return true;
    }
    for (int i = 0; i < 3; i++) {
        const char *before = *at;
        if (i > 0)
            skip_any(at, "-/., ");
        if ((i > 0 && *at == before) || !take_figure(at, &figures[i]))
            return false;
    }
    return !is_digit(**at);
}

static int days_in_month(int64_t year, int month) {
    static const int DAYS[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return DAYS[month - 1] + (month == 2 && year % 4 == 0 && (year % 100 != 0 || year % 400 == 0));
}

// Since 1970.
static int64_t days_before(int64_t year, int month) {
    enum { DAYS_BEFORE_1970 = 719162 };
    int64_t past = year - 1, days = past * 365 + past / 4 - past / 100 + past / 400;
    for (int earlier = 1; earlier < month; earlier++)
        days += days_in_month(year, earlier);
    return days - DAYS_BEFORE_1970;
}

static Moment midnight_of(Figure day, Figure month, Figure year) {
    if (year.digits == 2)
        year.value += 1900 + 100 * (1900 + year.value < FIRST_SHORT_YEAR);
    bool is_date = (year.digits == 2 || year.digits == 4) && year.value > 0 && month.digits <= 2 &&
                   month.value >= 1 && month.value <= 12 && day.digits >= 1 && day.digits <= 2 &&
                   day.value >= 1 && day.value <= days_in_month(year.value, month.value);
    if (!is_date)
        return NO_MOMENT;
    return (days_before(year.value, month.value) + day.value - 1) * DAY_SECONDS * MOMENT_SECOND;
}

static void set_all(Dating *dating, Moment moment) {
    for (DateOrder order = 0; order < ORDER_COUNT; order++)
        dating->readings[order] = moment;
}

// A long year in front, or a month's name, settles the order.
static void read_date(const Figure figures[3], Dating *dating) {
    if (figures[0].digits == 4) {
        set_all(dating, midnight_of(figures[2], figures[1], figures[0]));
    } else if (figures[0].digits == 0) {
        set_all(dating, midnight_of(figures[1], figures[0], figures[2]));
    } else if (figures[1].digits == 0) {
        set_all(dating, midnight_of(figures[0], figures[1], figures[2]));
    } else {
        dating->readings[ORDER_DMY] = midnight_of(figures[0], figures[1], figures[2]);
        dating->readings[ORDER_MDY] = midnight_of(figures[1], figures[0], figures[2]);
        dating->readings[ORDER_YMD] = midnight_of(figures[2], figures[1], figures[0]);
    }
}

static Moment take_fraction(const char **at) {
    Moment fraction = 0;
    for (Moment unit = MOMENT_SECOND / 10; is_digit(**at); unit /= 10)
        fraction += (*(*at)++ - '0') * unit;
    return fraction;
}

// Since midnight.
static bool take_clock(const char **at, Moment *clock) {
    Figure hour = take_digits(at, 2);
    take_any(at, ":.");
    Figure minute = take_digits(at, 2);
    bool has_seconds = take_any(at, ":.") || is_digit(**at);
    Figure second = has_seconds ? take_digits(at, 2) : (Figure){0, 2};
    *clock = has_seconds && take_any(at, ".,:") ? take_fraction(at) : 0;
    skip_any(at, " ");
    bool is_late = take_word(at, "pm");
    if (is_late || take_word(at, "am"))
        hour.value = hour.value > 12 ? 99 : hour.value % 12 + 12 * is_late;
    *clock += ((hour.value * 60 + minute.value) * 60 + second.value) * MOMENT_SECOND;
    return hour.digits && minute.digits == 2 && second.digits == 2 && minute.value < 60 &&
           second.value <= 60 && (hour.value < 24 || *clock == DAY_SECONDS * MOMENT_SECOND);
}

// Takes the offset from the clock.
static bool take_zone(const char **at, Moment *clock, bool *has_zone) {
    skip_any(at, " ");
    *has_zone = take_word(at, "z") || take_word(at, "utc") || take_word(at, "gmt");
    int sign = **at == '-' ? -1 : 1;
    if (!take_any(at, "+-"))
        return true;
    Figure hour = take_digits(at, 2);
    take_any(at, ":");
    Figure minute = take_digits(at, 2);
    *clock -= sign * MOMENT_SECOND * 60 * (hour.value * 60 + minute.value);
    *has_zone = true;
    return hour.digits && hour.value < 24 && minute.digits != 1 && minute.value < 60;
}

bool dating_parse(const char *text, Dating *dating) {
    const char *at = text;
    size_t digits = strspn(text, "0123456789");
    Figure figures[3];
    *dating = (Dating){0};
    if (digits == 0 || digits > 2 || text[digits] != ':') {
        if (!take_date(&at, figures))
            return false;
        read_date(figures, dating);
        skip_any(&at, "Tt ,:_");
    }
    Moment clock = 0;
    if ((is_digit(*at) && !take_clock(&at, &clock)) || !take_zone(&at, &clock, &dating->has_zone))
        return false;
    bool is_read = false;
    for (DateOrder order = 0; order < ORDER_COUNT; order++) {
        is_read |= dating->readings[order] != NO_MOMENT;
        dating->readings[order] += dating->readings[order] == NO_MOMENT ? 0 : clock;
    }
    return is_read && !*at;
}

Moment dating_sole_moment(const Dating *dating) {
    Moment sole = NO_MOMENT;
    for (DateOrder order = 0; order < ORDER_COUNT; order++) {
        Moment reading = dating->readings[order];
        if (reading != NO_MOMENT && sole != NO_MOMENT && reading != sole)
            return NO_MOMENT;
        sole = reading == NO_MOMENT ? sole : reading;
    }
    return sole;
}

static int64_t floor_divide(int64_t number, int64_t divisor) {
    return number / divisor - (number % divisor < 0);
}

void moment_write(Moment moment, Text *text) {
    int64_t seconds = floor_divide(moment, MOMENT_SECOND),
            days = floor_divide(seconds, DAY_SECONDS);
    int64_t year = 1971 + days / (days < 0 ? 366 : 365);
    while (days_before(year, 1) > days)
        year--;
    int month = 12, clock = (int)(seconds - days * DAY_SECONDS);
    while (days_before(year, month) > days)
        month--;
    text_format(text, "%04d-%02d-%02d %02d:%02d:%02d", (int)year, month,
                (int)(days - days_before(year, month)) + 1, clock / 3600, clock / 60 % 60,
                clock % 60);
}
