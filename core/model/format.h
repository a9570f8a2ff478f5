// What a format can do with its own text. Whatever stands above the model reaches a format only
// through this table, and through the functions of edit.h.
#pragma once

#include "core/model/builder.h"
#include "core/model/edit.h"
#include "core/model/text/spans.h"

// All but `read` are NULL where the format cannot do it. Those that append edits are described in
// edit.h.
struct Format {
    SpecFormat id;
    void (*read)(SpecBuilder *builder, const Budget *budget);
    void (*lay_out)(const Spec *spec, Text *result);
    // Appends the same specification as a .ltlf file, and a line of `remarks` for each loss.
    void (*write_ltlf)(const Spec *spec, Text *result, Text *remarks);
    // By clause, how well a log bore it out: from 0 to 1, and 1 where the text does not say. The
    // caller frees them.
    double *(*confidences)(const Spec *spec);
    void (*spell_name)(const char *name, Text *text);
    // Appends, in order, whatever may be a name where the text could not be read.
    void (*guess_names)(const Spec *spec, SpanVec *names);
    bool (*delete_clauses)(const Spec *spec, const uint32_t *clauses, uint32_t count, Arena *arena,
                           EditVec *edits);
    void (*delete_statement)(const Spec *spec, uint32_t statement, Arena *arena, EditVec *edits);
    void (*delete_declared_name)(const Spec *spec, uint32_t occurrence, Arena *arena,
                                 EditVec *edits);
    void (*weaken_nexts)(const Spec *spec, const Span *tokens, uint32_t count, EditVec *edits);
    // Appends the steps of a trace from `from` on, as a scenario has them.
    void (*write_steps)(const Spec *spec, const Trace *trace, uint32_t from, Text *text);
    bool (*append_scenario)(const Spec *spec, NewScenario scenario, Arena *arena, Edit *edit);
};

// Takes the source over. Never fails: what is wrong is in `errors` or `refusal`.
Spec *format_read(const Format *format, Source *source, ReadOptions options, const Budget *budget);
// Replaces a specification by one of which nothing was read, for this reason.
Spec *spec_refuse(Spec *spec, const char *refusal);
// Reads an edited text as the specification was read.
Spec *spec_read_edited(const Spec *spec, const Edit *edits, uint32_t count, const Budget *budget);

// Appends the whole text, laid out anew with its comments, meaning and line ends. False, with
// nothing appended, for a file with syntax errors or a format that has no layout.
bool spec_format_text(const Spec *spec, Text *result);
// Appends the name as the file must spell it.
void spec_spell_name(const Spec *spec, const char *name, Text *text);
