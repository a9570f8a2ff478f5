// Which names are formulas and which are terms. Declarations say so for some. The rest is inferred
// from use: names that `=` or a call of a `let` joins share a class, and a class has one type.
#include "core/formats/ltlf/reader.h"
#include "core/formats/ltlf/syntax/hint.h"
#include "core/formats/ltlf/syntax/words.h"

typedef enum { TYPE_OPEN, TYPE_FORMULA, TYPE_TERM } Type;

typedef struct {
    uint32_t parent; // Itself, for the symbol that stands for the class.
    Type type;
    Span evidence;  // Where that became known.
    bool compared;  // It is a side of `=`, so a term unless something says otherwise.
    bool to_number; // The other side was `0`, `1` or a function.
} Class;

typedef struct {
    Reader *reader;
    Vec(Class) classes; // By symbol.
    bool failed;        // In the statement at hand.
} Typing;

static Class *class_of(Typing *typing, uint32_t symbol) {
    while (typing->classes.count <= symbol)
        VEC_PUSH(&typing->classes, (Class){.parent = typing->classes.count});
    Class *classes = typing->classes.items;
    while (classes[symbol].parent != symbol)
        symbol = classes[symbol].parent = classes[classes[symbol].parent].parent;
    return &classes[symbol];
}

static const char *text_of(const Typing *typing, const Expr *expr) {
    return typing->reader->builder->text + expr->token.start;
}

static bool is_bit(const Typing *typing, const Expr *expr) {
    return expr->kind == EXPR_CONSTANT && is_digit(*text_of(typing, expr));
}

static bool is_equation(const Expr *expr) {
    return expr->kind == EXPR_COMPARISON && expr->sign <= SIGN_UNEQUAL;
}

// TYPE_OPEN for what can be either: a number, a value of an enumeration, a function.
static Type type_of(Typing *typing, const Expr *expr) {
    if (expr->symbol != NO_INDEX)
        return class_of(typing, expr->symbol)->type;
    if (expr->kind == EXPR_ATOM || expr->kind == EXPR_FUNCTION || is_bit(typing, expr))
        return TYPE_OPEN;
    return expr->kind == EXPR_ARITHMETIC ? TYPE_TERM : TYPE_FORMULA;
}

static void report_mismatch(Typing *typing, const Expr *expr, Type wanted) {
    SpecBuilder *builder = typing->reader->builder;
    if (typing->failed)
        return;
    typing->failed = true;
    const char *name = hint_quote(builder, expr->span), *reason = "";
    if (expr->symbol != NO_INDEX)
        reason = builder_format(
            builder, " (see line %u)",
            source_line_of(builder->spec->source, class_of(typing, expr->symbol)->evidence.start));
    if (wanted == TYPE_TERM) {
        builder_error(builder, expr->span,
                      "expected a number or a value, but %s is true or false%s", name, reason);
        return;
    }
    builder_error(builder, expr->span, "expected a formula, but %s is a number or a value%s", name,
                  reason)
        ->help = expr->kind == EXPR_ARITHMETIC && expr->sign == SIGN_POWER
                     ? "`^` is a power; for exclusive or, write `xor`"
                     : "compare it with something, as in `x > 0` or `mode = idle`";
}

static void require(Typing *typing, const Expr *expr, Type wanted) {
    Type type = type_of(typing, expr);
    if (type && wanted && type != wanted) {
        report_mismatch(typing, expr, wanted);
    } else if (!type && expr->symbol != NO_INDEX) {
        class_of(typing, expr->symbol)->type = wanted;
        class_of(typing, expr->symbol)->evidence = expr->span;
    }
}

static void join(Typing *typing, const Expr *a, const Expr *b) {
    require(typing, b, type_of(typing, a));
    require(typing, a, type_of(typing, b));
    if (a->symbol == NO_INDEX || b->symbol == NO_INDEX || type_of(typing, a))
        return;
    Class gone = *class_of(typing, b->symbol), *kept = class_of(typing, a->symbol);
    kept->compared |= gone.compared;
    kept->to_number |= gone.to_number;
    typing->classes.items[gone.parent].parent = kept->parent;
}

static void note_compared(Typing *typing, const Expr *side, const Expr *other) {
    if (side->symbol == NO_INDEX)
        return;
    class_of(typing, side->symbol)->compared = true;
    class_of(typing, side->symbol)->to_number |= other->symbol == NO_INDEX;
    if (other->kind == EXPR_ATOM && other->symbol == NO_INDEX && is_digit(*text_of(typing, other)))
        require(typing, side, TYPE_TERM);
}

// Stands for a parameter or a `let` where only its symbol is at hand.
static Expr name_of(uint32_t symbol, Span span) {
    return (Expr){.kind = EXPR_ATOM, .symbol = symbol, .span = span};
}

static Expr parameter_of(const Typing *typing, const Expr *call, uint32_t index) {
    DeclaredName name =
        typing->reader->names
            .items[reader_definition(typing->reader, call->symbol)->names.first + index];
    return name_of(name.symbol, name.span);
}

// `a < b < c` would compare the truth of the first comparison.
static void reject_chain(Typing *typing, const Expr *expr) {
    const Expr *left = expr->operands[0];
    if (left->kind != EXPR_COMPARISON || left->outer.start < left->span.start || typing->failed)
        return;
    SpecBuilder *builder = typing->reader->builder;
    Span middle = left->operands[1]->outer;
    SyntaxError *error =
        builder_error(builder, expr->span, "expected one comparison, found a chain of them");
    error->replacement = builder_format(
        builder, "(%.*s & %.*s)", (int)span_length(left->span), builder->text + left->span.start,
        (int)(expr->span.end - middle.start), builder->text + middle.start);
    error->help = "join the comparisons with `&`";
    typing->failed = true;
}

static void infer(Typing *typing, const Expr *expr) {
    if (expr->kind == EXPR_COMPARISON)
        reject_chain(typing, expr);
    for (uint32_t i = 0; i < expr->count; i++) {
        const Expr *operand = expr->operands[i];
        infer(typing, operand);
        if (expr->kind == EXPR_ABBREVIATION) {
            Expr parameter = parameter_of(typing, expr, i);
            join(typing, &parameter, operand);
        } else if (expr->kind == EXPR_FUNCTION) {
            note_compared(typing, operand, expr);
        } else if (is_equation(expr) || expr->kind == EXPR_MEMBERSHIP) {
            join(typing, expr->operands[0], operand);
            note_compared(typing, operand, expr->operands[i == 0]);
        } else {
            require(typing, operand,
                    expr->kind == EXPR_ARITHMETIC || expr->kind == EXPR_COMPARISON ? TYPE_TERM
                                                                                   : TYPE_FORMULA);
        }
    }
}

static Type final_type(Typing *typing, const Expr *expr) {
    Type type = type_of(typing, expr);
    if (type || expr->symbol == NO_INDEX)
        return type;
    return class_of(typing, expr->symbol)->compared ? TYPE_TERM : TYPE_FORMULA;
}

static Type operand_type(Typing *typing, const Expr *expr, uint32_t index) {
    Type type = TYPE_TERM;
    if (expr->kind == EXPR_ABBREVIATION) {
        Expr parameter = parameter_of(typing, expr, index);
        type = final_type(typing, &parameter);
    } else if (expr->kind == EXPR_FUNCTION) {
        type = final_type(typing, expr->operands[index]);
    } else if (is_equation(expr)) {
        type = final_type(typing, expr->operands[0]) ? final_type(typing, expr->operands[0])
                                                     : final_type(typing, expr->operands[1]);
    } else if (expr->kind == EXPR_OPERATOR || expr->kind == EXPR_TEMPLATE) {
        type = TYPE_FORMULA;
    }
    return type ? type : TYPE_TERM;
}

static void settle_leaf(Typing *typing, Expr *expr, Type type) {
    Reader *reader = typing->reader;
    if (type == TYPE_FORMULA && expr->kind == EXPR_ATOM && expr->symbol == NO_INDEX)
        reader_resolve_atom(reader, expr);
    if (type == TYPE_FORMULA || (expr->kind != EXPR_ATOM && !is_bit(typing, expr)))
        return;
    Number number;
    if (expr->symbol == NO_INDEX &&
        !number_parse(text_of(typing, expr), span_length(expr->token), &number)) {
        expr->symbol = reader_find_value(reader, expr->token);
        if (expr->symbol != NO_INDEX)
            builder_use(reader->builder, expr->symbol, expr->token);
    }
    expr->kind = expr->symbol == NO_INDEX ? EXPR_NUMBER : EXPR_VALUE;
    expr->op = OP_ATOM;
}

// The expressions are still the reader's own.
static void settle(Typing *typing, Expr *expr, Type type) {
    if (type == TYPE_FORMULA && expr->kind == EXPR_FUNCTION) {
        reader_report_unknown_call(typing->reader, expr);
        typing->failed = true;
    }
    // Asked before either side is settled, which changes what it seems to be.
    Type sides = is_equation(expr) ? operand_type(typing, expr, 0) : TYPE_OPEN;
    for (uint32_t i = 0; i < expr->count; i++) {
        if (expr->kind == EXPR_MEMBERSHIP)
            require(typing, expr->operands[i],
                    type_of(typing, expr->operands[i]) ? TYPE_TERM : TYPE_OPEN);
        settle(typing, (Expr *)expr->operands[i], sides ? sides : operand_type(typing, expr, i));
    }
    settle_leaf(typing, expr, type);
    if (sides == TYPE_FORMULA) {
        expr->kind = EXPR_OPERATOR;
        expr->op = expr->sign == SIGN_EQUAL ? OP_IFF : OP_XOR;
    }
}

static void declare_types(Typing *typing, Draft *draft) {
    Reader *reader = typing->reader;
    bool is_number =
        draft->keyword == KEYWORD_VAR && !span_spells(reader->builder->text, draft->domain, "bool");
    if (draft->keyword == KEYWORD_CONST && draft->symbol != NO_INDEX) {
        Expr name = name_of(draft->symbol, draft->name);
        require(typing, &name, TYPE_TERM);
    }
    if (draft->keyword != KEYWORD_VAR && draft->keyword != KEYWORD_ATOMS &&
        draft->keyword != KEYWORD_ACTIVITIES)
        return;
    for (uint32_t i = draft->names.first; i < draft->names.end; i++) {
        Expr name = name_of(reader->names.items[i].symbol, reader->names.items[i].span);
        require(typing, &name, is_number ? TYPE_TERM : TYPE_FORMULA);
    }
}

static void infer_draft(Typing *typing, Draft *draft) {
    if (!draft->expr)
        return;
    infer(typing, draft->expr);
    Expr name = name_of(draft->symbol, draft->name);
    if (keyword_defines(draft->keyword))
        join(typing, &name, draft->expr);
    else
        require(typing, draft->expr, TYPE_FORMULA);
}

static void settle_draft(Typing *typing, Draft *draft) {
    Expr name = name_of(draft->symbol, draft->name);
    if (draft->expr)
        settle(typing, draft->expr,
               keyword_defines(draft->keyword) ? final_type(typing, &name) : TYPE_FORMULA);
}

static void run_pass(Typing *typing, void (*pass)(Typing *typing, Draft *draft)) {
    VEC_FOR_EACH (draft, &typing->reader->drafts) {
        typing->failed = draft->broken;
        if (!draft->broken && !reader_interrupted(typing->reader))
            pass(typing, draft);
        draft->broken = typing->failed;
    }
}

void reader_settle_types(Reader *reader) {
    Typing typing = {.reader = reader};
    run_pass(&typing, declare_types);
    run_pass(&typing, infer_draft);
    for (uint32_t i = 0; i < reader->spec->symbols.count; i++) {
        Symbol *symbol = &reader->spec->symbols.items[i];
        Expr name = name_of(i, symbol->span);
        if (symbol->kind == SYMBOL_ATOM && final_type(&typing, &name) == TYPE_TERM) {
            symbol->kind = SYMBOL_VARIABLE;
            symbol->is_guessed = !class_of(&typing, i)->type && !class_of(&typing, i)->to_number;
        }
    }
    run_pass(&typing, settle_draft);
    VEC_FREE(&typing.classes);
}
