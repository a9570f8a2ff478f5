#include "core/formats/ltlf/syntax/notations.h"

#include "core/base/limits.h"
#include "core/model/text/ascii.h"

// In small letters, with a blank after each.
static const char *const WORDS[] = {
    [OP_AND] = "and \\land \\wedge ",
    [OP_OR] = "or \\lor \\vee ",
    [OP_IMPLIES] = "implies imply then \\to \\rightarrow \\implies \\longrightarrow ",
    [OP_IFF] = "iff equivalent equiv \\iff \\leftrightarrow \\equiv ",
    [OP_XOR] = "\\oplus \\veebar ",
    [OP_NOT] = "not \\neg \\lnot ",
    [OP_UNTIL] = "until u ",
    [OP_RELEASE] = "release releases ",
    [OP_WEAK_UNTIL] = "weak_until weakuntil unless ",
    [OP_SINCE] = "since ",
    [OP_ALWAYS] = "always globally \\box \\square ",
    [OP_EVENTUALLY] = "eventually finally sometime \\diamond \\lozenge ",
    [OP_NEXT] = "next \\bigcirc \\circ ",
    [OP_WEAK_NEXT] = "weak_next weaknext wnext ",
    [OP_ONCE] = "once ",
    [OP_HISTORICALLY] = "historically ",
    [OP_YESTERDAY] = "yesterday previous previously ",
    [OP_TRUE] = "\\top ",
    [OP_FALSE] = "\\bot ",
};

Op notation_operator(const char *text, Span word) {
    size_t length = span_length(word);
    for (Op op = 0; op < COUNT_OF(WORDS); op++)
        for (const char *known = WORDS[op]; known && *known; known = strchr(known, ' ') + 1)
            if (caseless_equal_n(known, text + word.start, length) && known[length] == ' ')
                return op;
    return OP_ATOM;
}

typedef struct {
    const char *text;
    const Token *next, *end;
    Text *result;
} Prefix;

// OP_ATOM unless the token is an operator or a constant in some notation.
static Op operator_of(const char *text, Token token) {
    return token.kind == TOKEN_NAME || token.kind == TOKEN_INVALID
               ? notation_operator(text, token.span)
               : token.op;
}

static bool take(Prefix *prefix, TokenKind kind) {
    bool found = prefix->next < prefix->end && prefix->next->kind == kind;
    prefix->next += found;
    return found;
}

static void copy(Prefix *prefix, Token token) {
    text_append_bytes(prefix->result, prefix->text + token.span.start, span_length(token.span));
}

static bool write_prefix(Prefix *prefix, uint32_t depth);

// The first operator's sign was passed. Between parentheses, `&` and `|` take any number of
// operands.
static bool write_operands(Prefix *prefix, Op op, bool enclosed, uint32_t depth) {
    const Token *bounds = prefix->next;
    bool bounded = take(prefix, TOKEN_BOUNDS);
    text_append(prefix->result, depth ? "(" : "");
    bool valid = write_prefix(prefix, depth + 1);
    do {
        take(prefix, TOKEN_COMMA);
        text_format(prefix->result, " %s", op_spelling(op));
        if (bounded)
            copy(prefix, *bounds);
        text_append_char(prefix->result, ' ');
        valid = valid && write_prefix(prefix, depth + 1);
    } while (valid && enclosed && (op == OP_AND || op == OP_OR) && prefix->next < prefix->end &&
             prefix->next->kind != TOKEN_CLOSE);
    text_append(prefix->result, depth ? ")" : "");
    return valid;
}

// Whether the parenthesis that comes next holds arguments with commas.
static bool arguments_follow(const Prefix *prefix) {
    uint32_t open = 0;
    for (const Token *token = prefix->next; token < prefix->end; token++) {
        open += (token->kind == TOKEN_OPEN) - (token->kind == TOKEN_CLOSE);
        if (open == 0 || (open == 1 && token->kind == TOKEN_COMMA))
            return open == 1;
    }
    return false;
}

// `& a b`, `(and a b c)` and `And(a, b)`.
static bool write_prefix(Prefix *prefix, uint32_t depth) {
    bool enclosed = take(prefix, TOKEN_OPEN);
    if (prefix->next == prefix->end || depth > LIMIT_NESTING / 10)
        return false;
    Token token = *prefix->next++;
    Op op = operator_of(prefix->text, token);
    bool valid = true;
    if (op > OP_ATOM && !op_is_prefix(op)) {
        bool called = arguments_follow(prefix) && take(prefix, TOKEN_OPEN);
        valid = write_operands(prefix, op, enclosed || called, depth) &&
                (!called || take(prefix, TOKEN_CLOSE));
    } else {
        if (op == OP_ATOM || (token.kind == TOKEN_UNARY && !token.foreign))
            copy(prefix, token);
        else
            text_append(prefix->result, op_spelling(op));
        if (take(prefix, TOKEN_BOUNDS))
            copy(prefix, prefix->next[-1]);
        text_append(prefix->result, op > OP_NOT ? " " : "");
        valid = op > OP_ATOM ? write_prefix(prefix, depth + 1)
                             : op != OP_ATOM || token.kind == TOKEN_NAME;
    }
    return valid && (!enclosed || take(prefix, TOKEN_CLOSE));
}

static bool rewrite_prefix(SpecBuilder *builder, const Token *first, const Token *end) {
    Text result = {0};
    Prefix prefix = {builder->text, first, end, &result};
    bool valid = write_prefix(&prefix, 0) && prefix.next == end;
    Span span = {first->span.start, end[-1].span.end};
    if (valid)
        VEC_PUSH(&builder->spec->rewrite,
                 (Edit){span, text_move_to(&result, &builder->spec->arena)});
    text_free(&result);
    return valid;
}

static bool starts_operand(const char *text, Token token) {
    Op op = operator_of(text, token);
    return token.kind == TOKEN_OPEN ||
           (op == OP_ATOM ? token.kind == TOKEN_NAME : op < OP_ATOM || op_is_prefix(op));
}

// With the blanks that a letter needs beside its neighbours.
static void replace(SpecBuilder *builder, Span span, Op op) {
    const char *text = builder->text, *spelling = op_spelling(op);
    bool is_word = spelling[0] >= 'A' && spelling[0] != '|';
    bool before = is_word && span.start && !strchr(" \t\r\n(!$", text[span.start - 1]);
    bool after = is_word && !strchr(" \t\r\n()[$", text[span.end]);
    VEC_PUSH(&builder->spec->rewrite,
             (Edit){span, builder_format(builder, "%s%s%s", before ? " " : "", spelling,
                                         after ? " " : "")});
}

// LaTeX's `$`, and the font in `\mathbf{G}`. Returns how many tokens that was.
static uint32_t drop_markup(SpecBuilder *builder, const Token *token, const Token *end) {
    const char *text = builder->text;
    if (span_spells(text, token->span, "$") || span_spells(text, token->span, "\\left") ||
        span_spells(text, token->span, "\\right")) {
        VEC_PUSH(&builder->spec->rewrite, (Edit){token->span, ""});
        return 1;
    }
    if (text[token->span.start] != '\\' || end - token < 4 || token[1].kind != TOKEN_OPEN_SET ||
        token[3].kind != TOKEN_CLOSE_SET)
        return 0;
    Span inside = token[2].span;
    const char *bare =
        builder_format(builder, " %.*s ", (int)span_length(inside), text + inside.start);
    VEC_PUSH(&builder->spec->rewrite, (Edit){{token->span.start, token[3].span.end}, bare});
    return 4;
}

// A word is an operator only where a name could not stand.
static void rewrite_infix(SpecBuilder *builder, const Token *token, const Token *end) {
    const char *text = builder->text;
    for (bool after_operand = false; token < end; token++) {
        uint32_t dropped = token->kind == TOKEN_INVALID ? drop_markup(builder, token, end) : 0;
        if (dropped) {
            after_operand = dropped > 1 ? token_ends_operand(token[2].kind) : after_operand;
            token += dropped - 1;
            continue;
        }
        Op op = operator_of(text, *token);
        bool fits = token + 1 < end &&
                    (starts_operand(text, token[1]) || token[1].kind == TOKEN_BOUNDS ||
                     token[1].kind == TOKEN_INVALID) &&
                    after_operand != op_is_prefix(op);
        bool replaced = op != OP_ATOM && (token->foreign || token->kind == TOKEN_INVALID ||
                                          (token->kind == TOKEN_NAME && fits));
        if (replaced)
            replace(builder, token->span, op);
        after_operand = replaced ? op < OP_ATOM : token_ends_operand(token->kind);
    }
}

void notation_rewrite(SpecBuilder *builder, Tokens statement) {
    const Token *first = statement.items, *end = first + statement.count;
    end -= end[-1].kind == TOKEN_SEMICOLON;
    Keyword keyword =
        keyword_of(*first, lexer_of(builder->text, first->span.end, end[-(end > first)].span.end));
    first += keyword != KEYWORD_NONE;
    first += end - first > 2 && token_is_colon(first[1]) ? 2 : 0;
    if (first < end && !keyword_lists_names(keyword) && !rewrite_prefix(builder, first, end))
        rewrite_infix(builder, first, end);
}
