// The state that the passes of the .ltlf reader share:
//
//     outline -> parse (syntax, then assemble) -> resolve -> types -> cycles -> constants -> unfold
//
// Names are resolved after everything is parsed, because a `let` may follow its uses.
#pragma once

#include "core/base/marks.h"
#include "core/formats/ltlf/syntax/outline.h"
#include "core/formats/ltlf/syntax/token.h"
#include "core/model/vocabulary.h"

// Consecutive items of one of the reader's vectors.
typedef struct {
    uint32_t first, end;
} Slice;

// A statement on its way into the specification.
typedef struct {
    Keyword keyword;
    Span span;
    Span name;        // Of a label or a `let`; empty if none.
    Expr *expr;       // NULL for a declaration or a scenario, and if it did not parse.
    Slice names;      // What it declares, or its parameters.
    Slice members;    // The values of its enumeration, among the reader's `names`.
    Span domain;      // Of a `var` that has no enumeration.
    Slice references; // The names and calls in its formula.
    Slice steps;      // Of a scenario.
    uint32_t symbol;  // Of a `let`.
    bool broken;      // It has an error, or uses a `let` that has one.
} Draft;

typedef struct {
    Span span;
    uint32_t symbol;
} DeclaredName;

// A pair of braces in a scenario. Its names are not among the references.
typedef struct {
    Span span;
    Expr **entries;
    uint32_t entry_count;
    Expr *times; // NULL without a `*`.
} WrittenStep;

// One end of a range or of an operator's bounds: a number, or the use of a constant.
typedef struct {
    Span span;
    Expr *constant; // NULL for a number.
} WrittenEnd;

// Ends that wait for the constants to be known.
typedef struct {
    uint32_t draft;
    Expr *bounded; // NULL for a domain.
    Span span, sign;
    WrittenEnd ends[2];
} Stretch;

typedef struct {
    SpecBuilder *builder;
    Spec *spec;
    const Budget *budget;
    Vec(Draft) drafts;
    Vec(DeclaredName) names;
    Vec(Expr *) references;
    Vec(WrittenStep) steps;
    Marks listed; // The symbols in the step at hand.

    bool has_values; // A variable, a constant, a comparison or arithmetic occurs.
    Vec(Stretch) stretches;
    StringTable value_names;   // Of the enumerations,
    IndexVec value_symbols;    // and their symbols.
    struct Resolver *resolver; // Until the types are settled.
    IndexVec definitions;      // By symbol: the draft of a `let` plus one, else 0.
} Reader;

// Checks the budget, and remembers its end.
static inline bool reader_interrupted(Reader *reader) {
    reader->spec->interrupted |= budget_exhausted(reader->budget);
    return reader->spec->interrupted;
}

// The first `let` of that symbol's name.
static inline Draft *reader_definition(const Reader *reader, uint32_t symbol) {
    return &reader->drafts.items[reader->definitions.items[symbol] - 1];
}

// The name that is written there, unquoted and normalised.
const char *reader_name_at(const Reader *reader, Span span);
// The symbol of the enumerations' value of that name, or NO_INDEX.
uint32_t reader_value_named(const Reader *reader, const char *name);

// Adds a draft for each statement, with expressions that have neither symbols nor formulas.
void reader_parse(Reader *reader, const Outline *outline);
// Finds what each name and call refers to.
void reader_resolve(Reader *reader);
// In a file with values, some of that waits until it is known what is a formula and what a term.
// For these, an expression's symbol is still NO_INDEX.
void reader_resolve_atom(Reader *reader, Expr *name);
void reader_report_unknown_call(Reader *reader, const Expr *expr);
// The symbol of the enumeration's value that is written there, or NO_INDEX.
uint32_t reader_find_value(const Reader *reader, Span name);
// Finds which names are terms, gives the expressions their kinds, and reports those that do not
// fit.
void reader_settle_types(Reader *reader);
// Breaks the `let`s that use themselves, and whatever uses a broken one.
void reader_check_cycles(Reader *reader);

// Runs all the passes.
void ltlf_read(SpecBuilder *builder, const Budget *budget);
