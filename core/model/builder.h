// What every reader uses to fill a Spec. Statements and clauses are pushed onto `spec` directly,
// in the order of the text; the rest may arrive in any order.
#pragma once

#include "core/model/spec.h"

typedef struct {
    Spec *spec;
    const char *text;        // The source's.
    StringTable names;       // Of the symbols that can be looked up.
    IndexVec symbol_by_name; // By the number in `names`.
    bool settings_read;
} SpecBuilder;

SpecBuilder builder_start(Source *source, SpecFormat format, ReadOptions options);
// Sorts what was recorded, gives each atom and activity its Atom, settles the alphabet and reads
// the `ltlf-lint: ignore` comments.
Spec *builder_finish(SpecBuilder *builder);

// Names are unquoted, and are normalised here. NO_INDEX if there is no such symbol yet.
uint32_t builder_find_symbol(const SpecBuilder *builder, const char *name, size_t length);
// The symbol of that name. If it is new, it has this kind and was first seen at `span`.
uint32_t builder_symbol(SpecBuilder *builder, SymbolKind kind, const char *name, size_t length,
                        Span span);
// A new symbol that no look-up finds, such as a parameter.
uint32_t builder_local_symbol(SpecBuilder *builder, SymbolKind kind, const char *name,
                              size_t length, Span span);
// The name, normalised, as a string of the specification.
const char *builder_name(SpecBuilder *builder, const char *name, size_t length);

// Both record an occurrence. A symbol's first declaration is the one that it keeps.
void builder_declare(SpecBuilder *builder, uint32_t symbol, Span span, uint32_t statement);
void builder_use(SpecBuilder *builder, uint32_t symbol, Span span);

// Valid until the next error; set `help` and `replacement` on it.
__attribute__((format(printf, 3, 4))) SyntaxError *builder_error(SpecBuilder *builder, Span span,
                                                                 const char *format, ...);
// The span includes the comment's markers.
void builder_comment(SpecBuilder *builder, Span span);
// Applies the settings that the comments carry to `spec->options`. A reader that depends on one
// calls this once it has recorded every comment; else builder_finish does.
void builder_read_settings(SpecBuilder *builder);
// A string that lives as long as the specification, for helps, notes and a refusal.
__attribute__((format(printf, 2, 3))) const char *builder_format(SpecBuilder *builder,
                                                                 const char *format, ...);

// The formula of an atom or an activity.
Formula builder_atom_formula(SpecBuilder *builder, uint32_t symbol);
// With `span`, `outer` and `token` all at `span`, a copy of the operands, and no formula yet.
Expr *builder_expr(SpecBuilder *builder, ExprKind kind, Span span, const Expr *const *operands,
                   uint32_t count);
// Both come with their formulas. The first also records the use.
Expr *builder_atom_expr(SpecBuilder *builder, uint32_t symbol, Span span);
Expr *builder_operator_expr(SpecBuilder *builder, Op op, Span span, const Expr *const *operands,
                            uint32_t count);
