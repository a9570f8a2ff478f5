#include "core/formats/decl/decl.h"

#include "core/formats/declare/declare.h"
#include "core/formats/ltlf/edits/edits.h"
#include "core/model/text/characters.h"

static void read_model(SpecBuilder *builder, const Budget *budget) {
    declare_read(builder, budget, decl_read);
}

// The activities of a constraint are what stands between its bracket and its commas.
static void guess_names_in_line(const char *text, Span line, SpanVec *names) {
    uint32_t at = line.start + (uint32_t)strcspn(text + line.start, "[\r\n");
    while (text[at] == '[' || text[at] == ',') {
        uint32_t start = at + 1;
        at = start + (uint32_t)strcspn(text + start, ",]|\r\n");
        VEC_PUSH(names, trim_blanks(text, (Span){start, at}));
    }
}

static void guess_names(const Spec *spec, SpanVec *names) {
    uint32_t scanned = 0;
    VEC_FOR_EACH (error, &spec->errors) {
        uint32_t line = source_line_of(spec->source, error->span.start);
        if (line > scanned)
            guess_names_in_line(source_text(spec->source), source_line_span(spec->source, line),
                                names);
        scanned = line;
    }
}

const Format DECL_FORMAT = {
    .id = FORMAT_DECL,
    .read = read_model,
    .lay_out = decl_format_text,
    .guess_names = guess_names,
    .delete_clauses = decl_delete_clauses,
    .delete_statement = ltlf_delete_statement, // A declaration is a line in both.
};
