// Spreadsheets put titles above the header, R2U2 writes it as a comment, and some files have none.
#include "core/formats/logs/layout.h"
#include "core/formats/logs/records.h"
#include "core/model/log/amount.h"
#include "core/model/text/characters.h"

enum { MOST_TITLE_LINES = 50, LONGEST_HEADER = 1 << 20 };

// One line, as one separator splits it.
typedef struct {
    Span span; // Without a `#` before it, and without its end.
    uint64_t line;
    bool is_comment;
    char separator;
    uint32_t fields, filled, known, data; // The last counts numbers and dates.
} Candidate;

static bool is_data(const char *field) {
    Dating dating;
    return amount_exists(amount_parse(field)) || dating_parse(field, &dating);
}

// The caller frees its text and its fields.
static Records split(const char *text, const Candidate *candidate) {
    uint32_t length = span_length(candidate->span);
    char *copy = allocate_zeroed(length + 1, 1);
    memcpy(copy, text + candidate->span.start, length);
    Records records = records_start(copy, length, candidate->separator, candidate->line);
    LogFault ignored = {0};
    records_next(&records, &ignored);
    text_free(&ignored.cause);
    return records;
}

static Candidate examine(const Intake *intake, const char *text, Candidate candidate) {
    Records records = split(text, &candidate);
    candidate.fields = records.fields.count;
    candidate.filled = records.filled;
    for (uint32_t i = 0; i < records.fields.count; i++) {
        bool is_known = column_is_known(intake, records_field(&records, i));
        candidate.known += is_known;
        candidate.data += !is_known && is_data(records_field(&records, i));
    }
    free(records.text);
    VEC_FREE(&records.fields);
    return candidate;
}

// A comma comes last, as it may also be a decimal one.
static Candidate best_split(const Intake *intake, const char *text, Candidate line) {
    Candidate best = line;
    for (const char *separator = "\t;|,"; *separator; separator++) {
        line.separator = *separator;
        Candidate tried = examine(intake, text, line);
        bool splits_more = tried.fields > best.fields &&
                           (best.fields < 2 || tried.data >= best.data + 2 || !best.data);
        if (tried.known > best.known || (tried.known == best.known && splits_more))
            best = tried;
    }
    return best;
}

static uint32_t next_line_start(const char *text, uint32_t end) {
    return end + (text[end] != '\0') + (text[end] == '\r' && text[end + 1] == '\n');
}

// A line's end in quotes is part of a field.
static Candidate line_at(const char *text, uint32_t start, uint64_t *line) {
    Candidate candidate = {{start, start}, .line = (*line)++, .is_comment = text[start] == '#'};
    for (bool in_quotes = false;
         text[candidate.span.end] && span_length(candidate.span) < LONGEST_HEADER;
         candidate.span.end++) {
        const char *at = text + candidate.span.end;
        bool is_edge = at == text + start || strchr("\t;|,\"", at[-1]);
        in_quotes = *at == '"' ? !in_quotes && is_edge : in_quotes;
        if (is_line_end(*at) && !in_quotes)
            break;
        *line += *at == '\n' || (*at == '\r' && at[1] != '\n');
    }
    candidate.span.start += candidate.is_comment;
    return candidate;
}

static void take_header(Layout *layout, Intake *intake, const char *text, const Candidate *header) {
    Records records = split(text, header);
    for (uint32_t i = 0; i < records.fields.count; i++) {
        Text name = {0};
        name_normalise(records_field(&records, i), strlen(records_field(&records, i)), &name);
        VEC_PUSH(&layout->names, text_move_to(&name, &intake->arena));
    }
    layout->separator = header->separator;
    layout->header_line = header->line;
    free(records.text);
    VEC_FREE(&records.fields);
}

// Three columns that end in a time are the usual event log. R2U2 numbers its signals from a0.
static void name_by_position(Layout *layout, Intake *intake, const char *text,
                             const Candidate *row) {
    static const char *const USUAL[] = {CASE_PREFIX KEY_NAME, KEY_NAME, KEY_TIME};
    Records records = split(text, row);
    Dating dating;
    bool is_usual = records.fields.count >= COUNT_OF(USUAL) &&
                    dating_parse(records_field(&records, 2), &dating) &&
                    !dating_parse(records_field(&records, 0), &dating) &&
                    !dating_parse(records_field(&records, 1), &dating) &&
                    !intake_option(intake, LOG_CASE_COLUMN) &&
                    !intake_option(intake, LOG_ACTIVITY_COLUMN);
    for (uint32_t i = 0; i < records.fields.count; i++)
        VEC_PUSH(&layout->names, is_usual && i < COUNT_OF(USUAL)
                                     ? USUAL[i]
                                     : arena_format(&intake->arena, "a%u", i));
    if (is_usual)
        survey_note(intake->task.survey,
                    "with no header, the first columns are read as case, activity and time");
    layout->separator = row->separator;
    layout->start = row->span.start;
    layout->line = row->line;
    free(records.text);
    VEC_FREE(&records.fields);
}

// A title has fewer fields than the header, and a row has as many.
static bool is_better_header(const Candidate *line, const Candidate *best) {
    if (!best->filled)
        return !line->is_comment || line->known;
    if (best->known > 1 || (best->known && best->fields == line->fields && line->filled < 3))
        return false;
    bool is_wider = line->filled > best->filled && (best->filled < 3 || !best->data);
    return !line->data && line->known > best->known && (is_wider || best->is_comment);
}

bool layout_find_header(Layout *layout, Intake *intake, const char *text, uint32_t length) {
    Candidate best = {0};
    uint64_t line = 0;
    for (uint32_t at = 0, tried = 0; at < length && tried < MOST_TITLE_LINES;) {
        Candidate candidate = best_split(intake, text, line_at(text, at, &line));
        at = next_line_start(text, candidate.span.end);
        tried += candidate.filled > 0;
        if (candidate.filled && is_better_header(&candidate, &best)) {
            best = candidate;
            layout->start = at;
            layout->line = line;
        }
    }
    if (!best.filled)
        return log_fail(intake->task.fault, 0, "expected a log, but the file is empty");
    bool is_header = best.is_comment || !best.data || best.known > best.data;
    (is_header ? take_header : name_by_position)(layout, intake, text, &best);
    return true;
}
