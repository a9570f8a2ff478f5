#include "core/formats/logs/csv.h"

#include "core/base/order.h"
#include "core/base/sort.h"
#include "core/formats/logs/layout.h"
#include "core/formats/logs/records.h"
#include "core/model/text/ascii.h"
#include "core/model/text/encoding.h"

enum { ROWS_BETWEEN_BUDGET_CHECKS = 1 << 12 };

typedef struct {
    Event event;
    uint32_t run;  // The number of its case.
    uint32_t time; // Where that is in the text.
} Row;

typedef struct {
    Intake *intake;
    Layout layout;
    Records records;
    StringTable ids;
    Vec(Row) rows;
    IndexVec cells;
    Vec(const char *) values;
    unsigned date_orders; // That fit all the dates so far.
} Csv;

static bool is_table(const Csv *csv) {
    return csv->layout.classifier.count == 0;
}

// The rows of a table are its steps as they stand, so only a time window looks at their times.
static bool reads_times(const Csv *csv) {
    return csv->layout.roles[COLUMN_TIME] != NO_INDEX &&
           (!is_table(csv) || csv->intake->task.wishes->times);
}

static char *field_at(const Csv *csv, uint32_t column) {
    return column == NO_INDEX ? NULL : records_field(&csv->records, column);
}

// Empty fields at the end of the header, or beyond it, are a spreadsheet's.
static bool check_width(Csv *csv) {
    const Layout *layout = &csv->layout;
    Records *records = &csv->records;
    uint32_t given = records->fields.count, wanted = layout->names.count, needed = wanted;
    while (given > wanted && !*records_field(records, given - 1))
        given--;
    while (needed > given && !*layout->names.items[needed - 1])
        needed--;
    if (given > wanted || given < needed)
        return log_fail(csv->intake->task.fault, records->line,
                        "expected %u field%s, as in %s, found %u", wanted, wanted == 1 ? "" : "s",
                        layout->header_line ? "the header" : "the first row", given);
    while (records->fields.count < wanted)
        VEC_PUSH(&records->fields, records->length);
    return true;
}

static char *with_decimal_point(const Csv *csv, char *field) {
    static const char DIGITS[] = "0123456789";
    if (csv->layout.separator == ',')
        return field;
    char *digits = field + strspn(field, "+-−"), *comma = digits + strspn(digits, DIGITS);
    size_t decimals = comma > digits && *comma == ',' ? strspn(comma + 1, DIGITS) : 0;
    if (decimals && (!comma[1 + decimals] || (comma[1 + decimals] | 0x20) == 'e'))
        *comma = '.';
    return field;
}

// R2U2 may write a row's number before it, as in `@7 0,1`.
static bool strip_step_number(Csv *csv) {
    char *field = field_at(csv, 0), *end;
    if (*field != '@' || !is_digit(field[1]))
        return true;
    uint64_t number = strtoull(field + 1, &end, 10);
    csv->records.fields.items[0] += (uint32_t)(end - field) + (uint32_t)strspn(end, " ");
    return number == csv->rows.count ||
           log_fail(csv->intake->task.fault, csv->records.line,
                    "expected the step `@%u`; a table has a row for every step", csv->rows.count);
}

// A spreadsheet's `#N/A`, or an id such as `#7`, starts a row like any other.
static bool is_comment(const Csv *csv) {
    const char *first = field_at(csv, 0);
    return *first == '#' &&
           (!first[1] || first[1] == ' ' || csv->records.fields.count != csv->layout.names.count);
}

// Else a row of units, or a remark, would be taken for a step.
static bool check_signals(Csv *csv) {
    VEC_FOR_EACH (column, &csv->layout.signals)
        if (*field_at(csv, *column) && strcmp(field_at(csv, *column), "-") != 0)
            return true;
    return csv->layout.signals.count == 0 ||
           log_fail(csv->intake->task.fault, csv->records.line,
                    "expected a step, but this row has no value for any signal");
}

static bool read_case(Csv *csv, Row *row) {
    const char *id = field_at(csv, csv->layout.roles[COLUMN_CASE]);
    if (id && !*id)
        return log_fail(csv->intake->task.fault, csv->records.line, "this row has no case");
    row->run = string_table_add(&csv->ids, id ? id : csv->intake->task.name);
    return true;
}

static bool read_time(Csv *csv, Row *row) {
    if (!reads_times(csv))
        return true;
    const char *time = with_decimal_point(csv, field_at(csv, csv->layout.roles[COLUMN_TIME]));
    Dating dating;
    if (!intake_date(csv->intake, time, csv->records.line, &csv->date_orders, &dating))
        return false;
    row->time = (uint32_t)(time - csv->records.text);
    row->event.time = dating_sole_moment(&dating);
    return true;
}

static bool read_cells(Csv *csv) {
    VEC_FOR_EACH (column, &csv->layout.kept) {
        char *field = records_field(&csv->records, *column);
        VEC_PUSH(&csv->cells,
                 *field ? (uint32_t)(with_decimal_point(csv, field) - csv->records.text) : 0);
    }
    return csv->cells.count < LIMIT_CSV_CELLS ||
           log_fail(csv->intake->task.fault, csv->records.line,
                    "the log is past the limit of %d values", LIMIT_CSV_CELLS);
}

static uint32_t read_activity(Csv *csv) {
    csv->values.count = 0;
    VEC_FOR_EACH (column, &csv->layout.classifier)
        VEC_PUSH(&csv->values, field_at(csv, *column));
    return is_table(csv) ? NO_INDEX
                         : intake_activity(csv->intake, csv->values.items, csv->values.count);
}

static bool read_row(Csv *csv) {
    Row row = {{NO_MOMENT, csv->records.line, .cells = csv->cells.count}, 0, 0};
    if (is_table(csv) && is_comment(csv))
        return true;
    if (!check_width(csv) || (is_table(csv) && !(strip_step_number(csv) && check_signals(csv))) ||
        !read_case(csv, &row))
        return false;
    if (!is_table(csv) &&
        !intake_keeps(csv->intake, field_at(csv, csv->layout.roles[COLUMN_LIFECYCLE])))
        return true;
    row.event.activity = read_activity(csv);
    if (!read_time(csv, &row) || !read_cells(csv))
        return false;
    VEC_PUSH(&csv->rows, row);
    return csv->rows.count % ROWS_BETWEEN_BUDGET_CHECKS != 0 || intake_proceed(csv->intake);
}

// A date that fits two orders by itself may be settled by another row's.
static bool settle_times(Csv *csv) {
    VEC_FOR_EACH (row, &csv->rows)
        if (reads_times(csv) && row->event.time == NO_MOMENT &&
            !intake_moment(csv->intake, csv->records.text + row->time, row->event.line,
                           csv->date_orders, &row->event.time))
            return false;
    return true;
}

static int compare_events(const void *left, const void *right) {
    const Event *a = left, *b = right;
    return ORDER_OF(a->time, b->time);
}

// The events of each case in turn, in the order of the file. `ends` gets where each case ends.
static Event *group_by_case(const Csv *csv, IndexVec *ends) {
    VEC_EXTEND_TO(ends, csv->ids.strings.count + 1);
    VEC_FOR_EACH (row, &csv->rows)
        ends->items[row->run + 1]++;
    for (uint32_t run = 1; run < ends->count; run++)
        ends->items[run] += ends->items[run - 1];
    Event *events = allocate_zeroed(csv->rows.count + 1, sizeof *events);
    VEC_FOR_EACH (row, &csv->rows)
        events[ends->items[row->run]++] = row->event;
    return events;
}

static bool deliver_cases(Csv *csv) {
    IndexVec ends = {0};
    Event *events = group_by_case(csv, &ends);
    VEC_FREE(&csv->rows);
    bool goes_on = true;
    for (uint32_t run = 0, start = 0; goes_on && run < csv->ids.strings.count;
         start = ends.items[run++]) {
        Case delivered = {.id = csv->ids.strings.items[run],
                          .events = events + start,
                          .count = ends.items[run] - start,
                          .is_table = is_table(csv),
                          .header_line = csv->layout.header_line,
                          .slots = csv->layout.slots.items,
                          .cells = csv->cells.items,
                          .texts = csv->records.text};
        if (!is_table(csv))
            sort_stably(events + start, delivered.count, sizeof *events, compare_events);
        goes_on = intake_proceed(csv->intake) && intake_deliver(csv->intake, &delivered);
    }
    free(events);
    VEC_FREE(&ends);
    return goes_on;
}

static bool read_rows(Csv *csv, Text *text) {
    LogFault *fault = csv->intake->task.fault;
    csv->records =
        records_start(text->bytes, (uint32_t)text->length, csv->layout.separator, csv->layout.line);
    csv->records.at = csv->layout.start;
    while (records_next(&csv->records, fault) && read_row(csv)) {
    }
    return fault->cause.length == 0;
}

// Also puts an empty line 0 before the text, as no value may be at offset 0.
static bool decode(Text *bytes, LogFault *fault) {
    Text text = {0};
    SavedAs saved_as;
    bool is_text = encoding_decode(bytes->bytes, bytes->length, &saved_as, &text, &fault->cause);
    text_truncate(bytes, 0);
    text_append_char(bytes, '\n');
    text_append_bytes(bytes, text.bytes, text.length);
    text_free(&text);
    return is_text;
}

bool csv_read(Intake *intake, Text *bytes) {
    Csv csv = {intake, .date_orders = intake_date_orders(intake)};
    bool is_read = decode(bytes, intake->task.fault) &&
                   layout_find_header(&csv.layout, intake, bytes->bytes, (uint32_t)bytes->length) &&
                   layout_assign_columns(&csv.layout, intake) && read_rows(&csv, bytes) &&
                   settle_times(&csv) && deliver_cases(&csv);
    layout_free(&csv.layout);
    VEC_FREE(&csv.records.fields);
    string_table_free(&csv.ids);
    VEC_FREE(&csv.rows);
    VEC_FREE(&csv.cells);
    VEC_FREE(&csv.values);
    return is_read;
}
