#include "core/model/log/case.h"

#include "core/model/english/describe.h"

void survey_free(Survey *survey) {
    string_table_free(&survey->activities);
    string_table_free(&survey->keys);
    string_table_free(&survey->transitions);
    string_table_free(&survey->notes);
}

void survey_note(Survey *survey, const char *format, ...) {
    Text note = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&note, format, arguments);
    va_end(arguments);
    string_table_add(&survey->notes, text_string(&note));
    text_free(&note);
}

bool log_fail(LogFault *fault, uint64_t line, const char *format, ...) {
    if (fault->cause.length)
        return false;
    fault->line = line;
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&fault->cause, format, arguments);
    va_end(arguments);
    return false;
}

const char *log_quote(const char *text, Arena *arena) {
    Text quoted = {0};
    describe_name(text, &quoted);
    return text_move_to(&quoted, arena);
}
