// A specification as every reader delivers it: clauses with their places in the text. It is never
// changed after reading, so threads may share it.
#pragma once

#include "core/base/budget.h"
#include "core/logic/alphabet.h"
#include "core/logic/values/values.h"
#include "core/model/read_options.h"
#include "core/model/text/source.h"
#include "core/model/vocabulary.h"

typedef enum {
    FORMAT_LTLF,
    FORMAT_DECL,
    FORMAT_MINERFUL_JSON,
    FORMAT_DECLARE_XML,
    FORMAT_FRET
} SpecFormat;
typedef struct Format Format;     // See format.h.
typedef struct Template Template; // See template.h.

typedef enum {
    EXPR_CONSTANT, // true, false, last
    EXPR_ATOM,
    EXPR_OPERATOR,     // A word such as `GF` is one node per letter.
    EXPR_TEMPLATE,     // The operands are the arguments.
    EXPR_ABBREVIATION, // A use of a `let`; the operands are the arguments.
    EXPR_PARAMETER,    // In the body of a `let`.
    EXPR_SENTENCE,     // A whole requirement, written in words.
    EXPR_COMPARISON,   // Of two terms.
    EXPR_MEMBERSHIP,   // `x in {a, b}`; the operands are x and the values.
    // The terms, which have no formula. A constant is an EXPR_ABBREVIATION.
    EXPR_NUMBER,
    EXPR_VALUE,      // A variable, or a value of an enumeration.
    EXPR_ARITHMETIC, // With one operand or two.
    EXPR_FUNCTION,   // `abs`, `min`, `max`, or one whose value is unknown.
} ExprKind;

// A formula as it stands in the text. Parentheses have no node. For an operator, `formula` is `op`
// and `bounds` applied to the operands' formulas; `a & b & c` is one node with three operands.
typedef struct Expr {
    ExprKind kind;
    Op op;                  // Of a constant or an operator, once it is known what a bare X means.
    TermSign sign;          // Of a comparison, or of arithmetic.
    Bounds bounds;          // Of a bounded operator.
    Formula formula;        // NO_FORMULA in the body of a `let`.
    Span span;              // Without the parentheses around it.
    Span outer;             // With them.
    Span token;             // Its name, or its (first) operator with any bounds.
    uint32_t symbol;        // Of an atom, an abbreviation or a parameter.
    const Template *called; // Of a template.
    uint32_t times;         // Of a template: the n of Existence n and its kin.
    uint32_t count;
    const struct Expr **operands;
} Expr;

static inline bool expr_is_operator(const Expr *expr, Op op) {
    return expr->kind == EXPR_OPERATOR && expr->op == op;
}

typedef enum {
    STATEMENT_CONSTRAINT, // Also an assumption.
    STATEMENT_ASSERT,
    STATEMENT_ALLOW,
    STATEMENT_LET,
    STATEMENT_DECLARATION,
    STATEMENT_SCENARIO,
} StatementKind;

// Only statements that were understood are listed.
typedef struct {
    StatementKind kind;
    const char *name; // NULL if it has none.
    Span name_span;
    Span span;         // From its first token to its last, `;` included.
    const Expr *expr;  // NULL for a declaration and for a scenario.
    Keyword keyword;   // In a .ltlf file. A `const` is a STATEMENT_LET.
    bool has_unknowns; // As in a clause.
    // Of a requirement written in words: those words, and its formula as .ltlf text. Else NULL.
    const char *sentence, *translation;
} Statement;

// An `assert` or an `allow`.
static inline bool statement_is_claim(const Statement *statement) {
    return statement->kind == STATEMENT_ASSERT || statement->kind == STATEMENT_ALLOW;
}

// A claim or a scenario: it tests the constraints, and adds nothing to them.
static inline bool statement_is_test(const Statement *statement) {
    return statement_is_claim(statement) || statement->kind == STATEMENT_SCENARIO;
}

// A top-level conjunct of a constraint; in a Declare model, a whole constraint.
typedef struct {
    Formula formula;
    Formula trigger;    // What sets it off, such as `F p` for `G(p -> q)`; NO_FORMULA if exempt.
    Span span;          // Its formula, without the constraint's name.
    Span trigger_span;  // The `p` above, or a template's activation; else the same as `span`.
    const Expr *expr;   // Never NULL. In a Declare model: a template, or `!` of one, over atoms
                        // or disjunctions of atoms, as written rather than as weakened.
    uint32_t statement; // Index into the statements.
    uint32_t part;      // See Spec.parts.
    bool weakened;      // Has data or time conditions: `formula` is only implied by it.
    bool has_unknowns;  // Has unknown values: what is impossible with it is certain, and no more.
    bool is_assumption; // The environment keeps to it.
    const char *trigger_words; // What sets it off, where its span would not say; may be NULL.
    const char *conditions; // A Declare constraint's in words, to follow its sentence; may be NULL.
    const char *caveat;     // A note for every finding that rests on it; may be NULL.
} Clause;

// Its formula allows more than it does, so a trace of that formula proves nothing.
static inline bool clause_is_partly_checked(const Clause *clause) {
    return clause->weakened || clause->has_unknowns;
}

// An atom that holds, or a variable and its value.
typedef struct {
    uint32_t symbol;
    Span span;
    Number value; // For an enumeration, the value's position.
} ScenarioEntry;

// A pair of braces. Atoms that it does not list are false, and such variables are open.
typedef struct {
    Span span;             // With any `*n`.
    uint32_t first, times; // The steps of the trace that it stands for, from 0.
    const ScenarioEntry *entries;
    uint32_t entry_count;
} ScenarioStep;

// An `accept` or a `reject`; see scenario.h.
typedef struct {
    Span span; // Its steps.
    uint32_t statement;
    bool accepts;
    const ScenarioStep *steps;
    uint32_t step_count; // At least 1.
    uint32_t length;     // Of its trace.
} Scenario;

typedef enum {
    SYMBOL_ATOM,
    SYMBOL_ACTIVITY,
    SYMBOL_LET,
    SYMBOL_PARAMETER,
    SYMBOL_VARIABLE,
    SYMBOL_CONSTANT,
    SYMBOL_VALUE, // Of one or more enumerations.
} SymbolKind;

typedef struct {
    SymbolKind kind;
    const char *name;   // Unquoted and normalised.
    Atom atom;          // Of an atom or an activity.
    uint32_t statement; // The one that declares it; NO_INDEX if undeclared.
    Span span;          // Its name in the declaration, else at its first use.
    uint32_t variable; // Of a variable, and the first whose enumeration has a value. Into `values`.
    Number number;     // Of a constant.
    bool is_guessed;   // A variable only because `=` joins it to other undeclared names.
    bool is_input;     // The environment sets this atom or variable.
    bool only_in_scenarios; // No declaration and no formula has it.
    uint32_t uses;          // Occurrences that are not declarations.
} Symbol;

// An atom, an activity or a variable that is used without a declaration.
static inline bool symbol_is_undeclared(const Symbol *symbol) {
    return symbol->statement == NO_INDEX &&
           (symbol->kind == SYMBOL_ATOM || symbol->kind == SYMBOL_ACTIVITY ||
            symbol->kind == SYMBOL_VARIABLE);
}

typedef struct {
    Span span; // With any quotes.
    uint32_t symbol;
    bool declares;
} Occurrence;

typedef struct {
    Span span;
    const char *text; // Replaces the span.
} Edit;

typedef struct {
    const char *title; // NULL if there is no such edit.
    Edit edit;
} Offer;

typedef struct {
    Span span;
    const char *message;     // Says what was expected.
    const char *help;        // May be NULL.
    const char *replacement; // Text for the span that is probably what was meant; may be NULL.
    Offer mending;           // A guess that changes other text.
} SyntaxError;

// A place at which the reader chose a dialect.
typedef struct {
    Span span;
    const char *message, *help;
    Offer settlements[2]; // One for each reading.
} Guess;

// One rule named in an `ltlf-lint: ignore` or `ignore-file` comment.
typedef struct {
    const char *rule; // As written; perhaps no rule's name.
    Span rule_span;
    Span scope; // Findings that start in here, or at its end, are silenced.
    bool whole_file;
} Ignore;

typedef struct {
    SpecFormat format;
    const Format *notation; // What that format can do.
    ReadOptions asked;      // As the reader was given them,
    ReadOptions options;    // and with the settings that the file carries.
    Source *source;
    FormulaStore *formulas;
    Values values;
    Alphabet alphabet; // Stays open while a syntax error may hide an activity.

    // All in the order of the text.
    Vec(Statement) statements;
    Vec(Clause) clauses;
    Vec(Scenario) scenarios;
    Vec(Symbol) symbols;
    Vec(Occurrence) occurrences;
    Vec(SyntaxError) errors;
    Vec(SyntaxError) slips; // In `ltlf-lint:` comments, which then do nothing.
    Vec(Edit) rewrite;      // May turn the statements that are in another notation into this one.
    Vec(Guess) guesses;
    Vec(Ignore) ignores;
    Vec(Span) comments;
    Vec(Span) weak_nexts;    // Each bare X that was read as weak.
    Vec(Span) strong_nexts;  // Each X[!].
    Vec(const char *) notes; // Guesses that the reader made and users should hear of.

    // The names of the specifications that the file holds, if it holds several. Each is checked by
    // itself; see parts.h.
    Vec(const char *) parts;

    Dialect dialect;              // The one that a .decl file was read in.
    Span dialect_sign;            // The line that a guess at it rests on, if the guess matters.
    bool bare_next_weak;          // A bare X means N here.
    bool declarations_incomplete; // A statement that was left out may have declared names.
    bool assumption_unread;       // Or it may have been an assumption.
    bool interrupted;             // The budget ended first, so the rest of the text was not read.
    const char *refusal; // Unless NULL, why this is no specification at all; nothing was read.
    Arena arena;         // Owns the expressions and strings.
} Spec;

void spec_delete(Spec *spec);

// The formulas of these clauses, in their order. The caller frees them.
FormulaVec spec_clause_formulas(const Spec *spec, const IndexVec *clauses);
uint32_t spec_partly_checked_count(const Spec *spec);
// The formula, as it must hold at the first step for the file's `read-at` setting to be met.
Formula spec_anchor(const Spec *spec, FormulaStore *store, Formula formula);
// Whether the clause only looks back, and nobody has said at which step it is meant.
bool spec_doubts_start(const Spec *spec, uint32_t clause);

static inline bool spec_is_declare(const Spec *spec) {
    return spec->format == FORMAT_DECL || spec->format == FORMAT_MINERFUL_JSON ||
           spec->format == FORMAT_DECLARE_XML;
}

// As opposed to JSON and XML, whose text and lines mean nothing to the reader.
static inline bool spec_is_written_by_hand(const Spec *spec) {
    return spec->format == FORMAT_LTLF || spec->format == FORMAT_DECL;
}
