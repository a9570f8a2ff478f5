#include "core/model/builder.h"

#include "core/model/directives.h"
#include "core/model/ignores.h"
#include "core/model/text/characters.h"
#include "core/model/text/spans.h"

SpecBuilder builder_start(Source *source, SpecFormat format, ReadOptions options) {
    Spec *spec = allocate_zeroed(1, sizeof *spec);
    spec->format = format;
    spec->asked = spec->options = options;
    spec->source = source;
    spec->values.load_arithmetic = options.load_arithmetic;
    spec->formulas = formula_store_new();
    return (SpecBuilder){.spec = spec, .text = source_text(source)};
}

// A name in its normal form. Most are plain ASCII, and need no copy.
typedef struct {
    const char *bytes;
    size_t length;
    Text storage;
} NormalName;

static NormalName normal_name(const char *name, size_t length) {
    NormalName normal = {.bytes = length ? name : "", .length = length};
    size_t plain = 0;
    while (plain < length && name[plain] >= ' ' && name[plain] <= '~')
        plain++;
    if (plain < length) {
        name_normalise(name, length, &normal.storage);
        normal.bytes = text_string(&normal.storage);
        normal.length = normal.storage.length;
    }
    return normal;
}

const char *builder_name(SpecBuilder *builder, const char *name, size_t length) {
    NormalName normal = normal_name(name, length);
    const char *kept = arena_string(&builder->spec->arena, normal.bytes, normal.length);
    text_free(&normal.storage);
    return kept;
}

uint32_t builder_find_symbol(const SpecBuilder *builder, const char *name, size_t length) {
    NormalName normal = normal_name(name, length);
    uint32_t number = string_table_find(&builder->names, normal.bytes, normal.length);
    text_free(&normal.storage);
    return number == NO_INDEX ? NO_INDEX : builder->symbol_by_name.items[number];
}

uint32_t builder_local_symbol(SpecBuilder *builder, SymbolKind kind, const char *name,
                              size_t length, Span span) {
    Symbol symbol = {
        .kind = kind, .atom = NO_INDEX, .variable = NO_INDEX, .statement = NO_INDEX, .span = span};
    symbol.name = builder_name(builder, name, length);
    VEC_PUSH(&builder->spec->symbols, symbol);
    return builder->spec->symbols.count - 1;
}

uint32_t builder_symbol(SpecBuilder *builder, SymbolKind kind, const char *name, size_t length,
                        Span span) {
    NormalName normal = normal_name(name, length);
    uint32_t number = string_table_intern(&builder->names, normal.bytes, normal.length);
    text_free(&normal.storage);
    if (number == builder->symbol_by_name.count)
        VEC_PUSH(&builder->symbol_by_name, builder_local_symbol(builder, kind, name, length, span));
    return builder->symbol_by_name.items[number];
}

void builder_declare(SpecBuilder *builder, uint32_t symbol, Span span, uint32_t statement) {
    Symbol *declared = &builder->spec->symbols.items[symbol];
    if (declared->statement == NO_INDEX) {
        declared->statement = statement;
        declared->span = span;
    }
    VEC_PUSH(&builder->spec->occurrences, (Occurrence){span, symbol, true});
}

void builder_use(SpecBuilder *builder, uint32_t symbol, Span span) {
    builder->spec->symbols.items[symbol].uses++;
    VEC_PUSH(&builder->spec->occurrences, (Occurrence){span, symbol, false});
}

const char *builder_format(SpecBuilder *builder, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *string = arena_vformat(&builder->spec->arena, format, arguments);
    va_end(arguments);
    return string;
}

SyntaxError *builder_error(SpecBuilder *builder, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    SyntaxError error = {.span = span,
                         .message =
                             join_lines(arena_vformat(&builder->spec->arena, format, arguments))};
    va_end(arguments);
    VEC_PUSH(&builder->spec->errors, error);
    return &VEC_LAST(&builder->spec->errors);
}

void builder_comment(SpecBuilder *builder, Span span) {
    VEC_PUSH(&builder->spec->comments, span);
}

static Atom atom_of(Spec *spec, Symbol *symbol) {
    if (symbol->atom == NO_INDEX)
        symbol->atom = atom_intern(spec->formulas, symbol->name, strlen(symbol->name));
    return symbol->atom;
}

Formula builder_atom_formula(SpecBuilder *builder, uint32_t symbol) {
    Spec *spec = builder->spec;
    return formula_atom(spec->formulas, atom_of(spec, &spec->symbols.items[symbol]));
}

Expr *builder_expr(SpecBuilder *builder, ExprKind kind, Span span, const Expr *const *operands,
                   uint32_t count) {
    Arena *arena = &builder->spec->arena;
    Expr *expr = ARENA_NEW(arena, Expr);
    expr->kind = kind;
    expr->span = expr->outer = expr->token = span;
    expr->symbol = NO_INDEX;
    expr->count = count;
    if (count)
        expr->operands = arena_copy(arena, operands, count * sizeof *operands);
    return expr;
}

Expr *builder_atom_expr(SpecBuilder *builder, uint32_t symbol, Span span) {
    Expr *expr = builder_expr(builder, EXPR_ATOM, span, NULL, 0);
    expr->op = OP_ATOM;
    expr->symbol = symbol;
    expr->formula = builder_atom_formula(builder, symbol);
    builder_use(builder, symbol, span);
    return expr;
}

Expr *builder_operator_expr(SpecBuilder *builder, Op op, Span span, const Expr *const *operands,
                            uint32_t count) {
    Expr *expr = builder_expr(builder, EXPR_OPERATOR, span, operands, count);
    FormulaVec formulas = {0};
    for (uint32_t i = 0; i < count; i++)
        VEC_PUSH(&formulas, operands[i]->formula);
    expr->op = op;
    expr->formula = formula_make(builder->spec->formulas, op, expr->bounds, formulas.items, count);
    VEC_FREE(&formulas);
    return expr;
}

void builder_read_settings(SpecBuilder *builder) {
    if (builder->settings_read)
        return;
    builder->settings_read = true;
    VEC_SORT(&builder->spec->comments, spans_compare);
    directives_read_settings(builder->spec);
}

static void settle_alphabet(Spec *spec) {
    VEC_FOR_EACH (symbol, &spec->symbols) {
        if (symbol->kind == SYMBOL_ATOM)
            atom_of(spec, symbol);
        else if (symbol->kind == SYMBOL_ACTIVITY)
            VEC_PUSH(&spec->alphabet.activities, atom_of(spec, symbol));
    }
    indices_make_set(&spec->alphabet.activities);
    spec->alphabet.closed = spec->options.closed_alphabet && spec->alphabet.activities.count &&
                            !spec->errors.count && !spec->interrupted;
}

static void find_unknowns(Spec *spec) {
    const FormulaStore *store = spec->formulas;
    if (spec->values.quantities.count == 0)
        return;
    bool *unknown = allocate_zeroed(store->nodes.count, sizeof *unknown);
    for (Formula formula = FORMULA_LAST + 1; formula < store->nodes.count; formula++) {
        FormulaNode node = formula_node(store, formula);
        const Quantity *quantity =
            node.op == OP_ATOM ? values_quantity_of(&spec->values, node.atom) : NULL;
        unknown[formula] = quantity && !quantity_is_exact(&spec->values, quantity);
        for (uint32_t i = 0; i < node.count; i++)
            unknown[formula] |= unknown[formula_operand(store, formula, i)];
    }
    VEC_FOR_EACH (clause, &spec->clauses)
        clause->has_unknowns |= unknown[clause->formula];
    VEC_FOR_EACH (statement, &spec->statements)
        statement->has_unknowns = statement->expr && unknown[statement->expr->formula];
    free(unknown);
}

Spec *builder_finish(SpecBuilder *builder) {
    Spec *spec = builder->spec;
    VEC_SORT(&spec->occurrences, spans_compare);
    VEC_SORT(&spec->errors, spans_compare);
    VEC_SORT(&spec->comments, spans_compare);
    VEC_SORT(&spec->weak_nexts, spans_compare);
    VEC_SORT(&spec->strong_nexts, spans_compare);
    builder_read_settings(builder);
    settle_alphabet(spec);
    values_finish(&spec->values);
    find_unknowns(spec);
    ignores_read(spec);
    string_table_free(&builder->names);
    VEC_FREE(&builder->symbol_by_name);
    return spec;
}
