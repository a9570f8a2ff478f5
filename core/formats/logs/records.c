#include "core/formats/logs/records.h"

#include "core/model/text/characters.h"

Records records_start(char *text, uint32_t length, char separator, uint64_t line) {
    return (Records){text, 0, length, separator, line, .line = line};
}

static bool ends_field(const Records *records, char byte) {
    return byte == records->separator || is_line_end(byte) || !byte;
}

static void skip_spaces(Records *records) {
    const char *text = records->text;
    while (text[records->at] != records->separator &&
           (text[records->at] == ' ' || text[records->at] == '\t'))
        records->at++;
}

static bool read_quoted(Records *records, Span *field, LogFault *fault) {
    char *text = records->text;
    uint64_t opened = records->next_line;
    uint32_t at = records->at + 1;
    for (*field = (Span){at, at}; text[at] != '"' || text[++at] == '"'; at++) {
        if (!text[at])
            return log_fail(fault, opened, "a quotation mark is never closed");
        records->next_line += text[at] == '\n' || (text[at] == '\r' && text[at + 1] != '\n');
        text[field->end++] = text[at];
    }
    records->at = at;
    skip_spaces(records);
    return ends_field(records, text[records->at]) ||
           log_fail(fault, opened,
                    "expected the field to end at its closing quotation mark; one inside a field "
                    "is written twice");
}

static bool read_field(Records *records, Span *field, LogFault *fault) {
    skip_spaces(records);
    if (records->text[records->at] == '"')
        return read_quoted(records, field, fault);
    uint32_t end = records->at;
    while (!ends_field(records, records->text[end]))
        end++;
    *field = (Span){records->at, end};
    records->at = end;
    return true;
}

static Span trimmed(const char *text, Span field) {
    bool is_plain = field.start == field.end || ((signed char)text[field.start] > ' ' &&
                                                 (signed char)text[field.end - 1] > ' ');
    return is_plain ? field : trim_blanks(text, field);
}

static bool read_record(Records *records, LogFault *fault) {
    char *text = records->text, after;
    records->line = records->next_line;
    records->fields.count = records->filled = 0;
    do {
        Span field;
        if (!read_field(records, &field, fault))
            return false;
        after = text[records->at];
        records->at += (after != '\0') + (after == '\r' && text[records->at + 1] == '\n');
        field = trimmed(text, field);
        text[field.end] = '\0';
        VEC_PUSH(&records->fields, field.start);
        records->filled += field.start < field.end;
    } while (after == records->separator);
    records->next_line++;
    return true;
}

bool records_next(Records *records, LogFault *fault) {
    while (records->at < records->length && read_record(records, fault))
        if (records->filled)
            return true;
    return false;
}
