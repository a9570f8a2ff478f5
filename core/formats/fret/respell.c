#include "core/formats/fret/respell.h"

#include "core/base/limits.h"
#include "core/formats/ltlf/syntax/token.h"
#include "core/formats/ltlf/syntax/words.h"
#include "core/model/template.h"
#include "core/model/text/ascii.h"

// FRET's own functions. In a pattern, $1 is the first argument. Those that stop at the start of a
// scope keep this meaning only without one; any other function has an unknown value.
static const struct {
    const char *name;
    uint32_t arity, bounds; // The first `bounds` arguments are whole numbers.
    Use use;
    bool sees_scope;
    const char *pattern;
} FUNCTIONS[] = {
    {"absReal", 1, 0, USE_NUMBER, false, "abs($1)"},
    {"absInt", 1, 0, USE_NUMBER, false, "abs($1)"},
    {"minReal", 2, 0, USE_NUMBER, false, "min($1, $2)"},
    {"minInt", 2, 0, USE_NUMBER, false, "min($1, $2)"},
    {"maxReal", 2, 0, USE_NUMBER, false, "max($1, $2)"},
    {"maxInt", 2, 0, USE_NUMBER, false, "max($1, $2)"},
    {"preBool", 2, 0, USE_FORMULA, false, "(Z false & ($1) | Y($2))"},
    {"persisted", 2, 1, USE_FORMULA, true, "(H[0,$1]($2) & O[$1,$1] true)"},
    {"persisted", 3, 2, USE_FORMULA, true, "(H[$1,$2]($3) & O[$2,$2] true)"},
    {"occurred", 2, 1, USE_FORMULA, true, "O[0,$1]($2)"},
    {"occurred", 3, 2, USE_FORMULA, true, "O[$1,$2]($3)"},
};

typedef struct {
    Glossary *glossary;
    const Requirement *requirement;
    const char *formula;
    Vec(Token) tokens; // With TOKEN_END at both ends.
    IndexVec partners; // By `(`: its `)`, or 0.
    Text *text;
    uint32_t depth;
} Speller;

static void put(Speller *speller, const char *string) {
    if (speller->text)
        text_append(speller->text, string);
}

static void put_token(Speller *speller, Token token) {
    for (uint32_t at = token.span.start; speller->text && at < token.span.end; at++)
        text_append_char(speller->text,
                         strchr("\r\n;#", speller->formula[at]) || token.kind == TOKEN_COMMENT
                             ? '?'
                             : speller->formula[at]);
}

static bool spells(const Speller *speller, Token token, const char *word) {
    return span_spells(speller->formula, token.span, word);
}

static bool is_word(const Speller *speller, Token token) {
    return token.kind != TOKEN_END && is_word_byte(speller->formula[token.span.start]);
}

// FRET reserves few letters, and engineers call variables `R`, `S` or `T`, so the place decides.
static Token in_place(const Speller *speller, Token token, bool after_operand, Token next) {
    const char *word = speller->formula + token.span.start;
    bool is_single = span_length(token.span) == 1;
    if (token.role == ROLE_SUM)
        token.kind = after_operand ? TOKEN_BINARY : TOKEN_UNARY;
    if (!is_word(speller, token))
        return token;
    if (after_operand) {
        bool is_mod = span_length(token.span) == 3 && caseless_equal_n(word, "mod", 3);
        bool is_xor = span_length(token.span) == 3 && caseless_equal_n(word, "xor", 3);
        return is_mod || is_xor ? (Token){token.span,
                                          TOKEN_BINARY,
                                          is_xor ? OP_XOR : OP_ATOM,
                                          is_xor ? ROLE_XOR : ROLE_PRODUCT,
                                          SIGN_MODULO,
                                          false,
                                          false,
                                          false}
                                : token;
    }
    bool operand_follows =
        next.kind == TOKEN_OPEN || next.kind == TOKEN_BOUNDS ||
        (next.kind == TOKEN_UNARY && next.role != ROLE_SUM) ||
        (is_word(speller, next) && !spells(speller, next, "V") && !spells(speller, next, "U"));
    if ((is_single && strchr("XFGYZHO", *word) && operand_follows) ||
        (token.kind == TOKEN_CONSTANT && token.op != OP_LAST))
        return token;
    bool is_builtin =
        is_digit(*word) || spells(speller, token, "LAST") || spells(speller, token, "FTP");
    return (Token){
        .span = token.span, .kind = is_builtin ? TOKEN_CONSTANT : TOKEN_NAME, .op = OP_ATOM};
}

static void scan(Speller *speller) {
    Lexer lexer = lexer_of(speller->formula, 0, (uint32_t)strlen(speller->formula));
    IndexVec open = {0};
    VEC_PUSH(&speller->tokens, (Token){0});
    do {
        Token token = token_next_or_comment(&lexer);
        token = in_place(speller, token, token_ends_operand(VEC_LAST(&speller->tokens).kind),
                         token_peek(lexer));
        VEC_EXTEND_TO(&speller->partners, speller->tokens.count + 1);
        if (token.kind == TOKEN_OPEN)
            VEC_PUSH(&open, speller->tokens.count);
        else if (token.kind == TOKEN_CLOSE && open.count)
            speller->partners.items[VEC_POP(&open)] = speller->tokens.count;
        VEC_PUSH(&speller->tokens, token);
    } while (VEC_LAST(&speller->tokens).kind != TOKEN_END);
    VEC_FREE(&open);
}

static uint32_t entry_at(Speller *speller, Span span) {
    Span name = name_unquoted(speller->formula, span);
    return glossary_find(speller->glossary, speller->requirement->part,
                         speller->formula + name.start, span_length(name));
}

static bool is_equation(Token token) {
    return token.role == ROLE_RELATION && token.sign <= SIGN_UNEQUAL;
}

// Of the single name at `index`, beside a `=` whose other side is at `other`. Two Booleans may be
// compared so.
static Use use_in_equation(Speller *speller, uint32_t index, uint32_t other) {
    const Token *tokens = speller->tokens.items;
    Token beyond = tokens[tokens[other].kind == TOKEN_END ? other
                          : other > index                 ? other + 1
                                                          : other - 1];
    if (beyond.role >= ROLE_SUM || (other > index && beyond.kind == TOKEN_OPEN))
        return USE_NUMBER;
    if (tokens[other].kind == TOKEN_CONSTANT && tokens[other].op != OP_ATOM)
        return is_digit(speller->formula[tokens[other].span.start]) ? USE_EITHER : USE_FORMULA;
    if (tokens[other].kind != TOKEN_NAME)
        return USE_NUMBER;
    uint32_t pair[2] = {entry_at(speller, tokens[index].span),
                        entry_at(speller, tokens[other].span)};
    const Entry *entries = speller->glossary->entries.items;
    if (!speller->text)
        VEC_APPEND(&speller->glossary->equated, pair, 2);
    bool both_known = speller->text && !entry_is_computed(&entries[pair[0]]) &&
                      !entry_is_computed(&entries[pair[1]]);
    return !speller->text ||
                   (both_known && entries[pair[0]].is_boolean && entries[pair[1]].is_boolean)
               ? USE_EITHER
               : USE_NUMBER;
}

// Of the operand from `first` to `last`, in a stretch of that use.
static Use use_of(Speller *speller, uint32_t first, uint32_t last, Use around) {
    Token before = speller->tokens.items[first - 1], after = speller->tokens.items[last + 1];
    if (before.role < ROLE_RELATION && after.role < ROLE_RELATION) {
        bool alone = before.kind != TOKEN_BINARY && before.kind != TOKEN_UNARY &&
                     before.kind != TOKEN_BOUNDS && after.kind != TOKEN_BINARY;
        return alone ? around : USE_FORMULA;
    }
    if (first == last && speller->tokens.items[first].kind == TOKEN_NAME &&
        before.role < ROLE_SUM && after.role < ROLE_SUM &&
        (is_equation(before) || is_equation(after)))
        return use_in_equation(speller, first, is_equation(before) ? first - 2 : last + 2);
    return USE_NUMBER;
}

// A name that is not what its place needs stands for an unknown value, as one that is computed
// does.
static void write_name(Speller *speller, Span span, Use use) {
    uint32_t index = entry_at(speller, span);
    Entry *entry = &speller->glossary->entries.items[index];
    if (use != USE_EITHER)
        entry->used[use] = true;
    if (!speller->text)
        return;
    if (!entry_is_computed(entry) &&
        (use == USE_EITHER || entry->is_boolean == (use == USE_FORMULA)))
        put(speller, entry->spelling);
    else
        text_format(speller->text, use == USE_FORMULA ? "(value(%s) != 0)" : "value(%s)",
                    entry->spelling);
}

static void write_stretch(Speller *speller, uint32_t first, uint32_t end, Use use);

// Where each argument of the call starts, and where one more would.
static IndexVec find_arguments(const Speller *speller, uint32_t open) {
    IndexVec starts = {0};
    VEC_PUSH(&starts, open + 1);
    for (uint32_t i = open + 1; i <= speller->partners.items[open]; i++) {
        if (speller->partners.items[i])
            i = speller->partners.items[i];
        else if (speller->tokens.items[i].kind == TOKEN_COMMA || i == speller->partners.items[open])
            VEC_PUSH(&starts, i + 1);
    }
    return starts;
}

static bool write_known_call(Speller *speller, Token name, const IndexVec *starts) {
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++) {
        bool fits = spells(speller, name, FUNCTIONS[i].name) &&
                    FUNCTIONS[i].arity + 1 == starts->count &&
                    !(FUNCTIONS[i].sees_scope && *speller->requirement->scope);
        for (uint32_t bound = 0; fits && bound < FUNCTIONS[i].bounds; bound++)
            fits =
                starts->items[bound + 1] == starts->items[bound] + 2 &&
                is_digit(speller->formula[speller->tokens.items[starts->items[bound]].span.start]);
        for (const char *at = FUNCTIONS[i].pattern; fits && *at; at++) {
            if (*at == '$' && *++at)
                write_stretch(speller, starts->items[*at - '1'], starts->items[*at - '0'] - 1,
                              FUNCTIONS[i].use);
            else
                put(speller, (char[]){*at, '\0'});
        }
        if (fits)
            return true;
    }
    return false;
}

// A function of the user's gets another name where .ltlf has a meaning for its own.
static void write_call(Speller *speller, uint32_t name, Use use) {
    Token token = speller->tokens.items[name];
    IndexVec starts = find_arguments(speller, name + 1);
    if (!write_known_call(speller, token, &starts)) {
        uint32_t times;
        bool is_taken =
            template_find(speller->formula + token.span.start, span_length(token.span), &times) ||
            spells(speller, token, "abs") || spells(speller, token, "min") ||
            spells(speller, token, "max") || spells(speller, token, "value") ||
            token_peek(lexer_of(speller->formula, token.span.start, token.span.end)).kind !=
                TOKEN_NAME;
        put(speller, use == USE_FORMULA ? "(" : "");
        put(speller, is_taken ? "own_" : "");
        put_token(speller, token);
        // What it looks back at may end with the scope, so each requirement has its own.
        if (speller->text && *speller->requirement->scope &&
            (spells(speller, token, "persisted") || spells(speller, token, "occurred") ||
             spells(speller, token, "prevOcc")))
            text_format(speller->text, "_in_scope_%u", speller->requirement->span.start);
        for (uint32_t i = 0; i + 1 < starts.count; i++) {
            put(speller, i ? ", " : "(");
            put(speller, starts.items[i] + 1 == starts.items[i + 1] ? "0" : "");
            write_stretch(speller, starts.items[i], starts.items[i + 1] - 1, USE_EITHER);
        }
        put(speller, use == USE_FORMULA ? ") != 0)" : ")");
    }
    VEC_FREE(&starts);
}

static void write_other(Speller *speller, Token token, Token next) {
    bool is_infix = token.kind == TOKEN_BINARY;
    put(speller, is_infix ? " " : "");
    if (spells(speller, token, "FTP"))
        put(speller, "(Z false)");
    else if (spells(speller, token, "LAST") || (is_infix && token.role == ROLE_XOR))
        put(speller, op_spelling(is_infix ? OP_XOR : OP_LAST));
    else if (is_infix && token.role == ROLE_PRODUCT)
        put(speller, term_sign_spelling(token.sign)->text);
    else
        put_token(speller, token);
    bool is_tight =
        next.kind == TOKEN_BOUNDS || next.kind == TOKEN_CLOSE || next.kind == TOKEN_END ||
        (!is_infix && (next.kind == TOKEN_BINARY || next.kind == TOKEN_OPEN || token.op == OP_NOT));
    put(speller, is_tight ? "" : " ");
}

static void write_stretch(Speller *speller, uint32_t first, uint32_t end, Use use) {
    const Token *tokens = speller->tokens.items;
    bool too_deep = ++speller->depth > LIMIT_NESTING;
    put(speller, too_deep ? "?" : "");
    for (uint32_t i = first; i < end && !too_deep; i++) {
        uint32_t open = i + (tokens[i].kind == TOKEN_NAME),
                 last = speller->partners.items[open] ? speller->partners.items[open] : i;
        if (tokens[i].kind == TOKEN_NAME && last > i) {
            write_call(speller, i, use_of(speller, i, last, use));
        } else if (tokens[i].kind == TOKEN_NAME) {
            write_name(speller, tokens[i].span, use_of(speller, i, i, use));
            put(speller, tokens[i + 1].kind == TOKEN_NAME ? " " : "");
        } else if (last > i) {
            put(speller, "(");
            write_stretch(speller, i + 1, last, use_of(speller, i, last, use));
            put(speller, ")");
        } else {
            write_other(speller, tokens[i], tokens[i + 1]);
        }
        i = last;
    }
    speller->depth--;
}

void respell_formula(Glossary *glossary, const Requirement *requirement, const char *formula,
                     Text *text) {
    Speller speller = {
        .glossary = glossary, .requirement = requirement, .formula = formula, .text = text};
    scan(&speller);
    uint32_t first = 1, end = speller.tokens.count - 1;
    for (; first + 2 < end && speller.partners.items[first] == end - 1; first++)
        end--;
    write_stretch(&speller, first, end, USE_FORMULA);
    VEC_FREE(&speller.tokens);
    VEC_FREE(&speller.partners);
}
