#include "tests/support/ltlf_text.h"

#include <stdio.h>

#include "core/formats/formats.h"
#include "core/model/vocabulary.h"

Spec *ltlf_text_read(const char *text) {
    return spec_read(source_from_utf8(text, strlen(text)), FORMAT_LTLF, (ReadOptions){0}, NULL);
}

static void print_operator(FormulaNode node, Text *text) {
    text_append(text, op_spelling(node.op));
    if (op_unbounded(node.op) != node.op)
        text_format(text, "[%u,%u]", node.bounds.low, node.bounds.high);
}

void formula_print(const FormulaStore *store, Formula formula, Text *text) {
    FormulaNode node = formula_node(store, formula);
    if (node.count == 0)
        text_append(text, node.op == OP_ATOM ? atom_name(store, node.atom) : op_spelling(node.op));
    text_append(text, node.count > 1 ? "(" : "");
    for (uint32_t i = 0; i < node.count; i++) {
        text_append(text, i ? " " : "");
        if (i || node.count == 1) {
            print_operator(node, text);
            text_append(text, node.op == OP_NOT ? "" : " ");
        }
        formula_print(store, formula_operand(store, formula, i), text);
    }
    text_append(text, node.count > 1 ? ")" : "");
}

const char *ltlf_text_summary(const char *text) {
    static char kept[4096];
    Spec *spec = ltlf_text_read(text);
    Text summary = {0};
    VEC_FOR_EACH (clause, &spec->clauses) {
        text_append(&summary, summary.length ? "; " : "");
        formula_print(spec->formulas, clause->formula, &summary);
    }
    VEC_FOR_EACH (error, &spec->errors)
        text_format(&summary, "%s<%.*s>", summary.length ? "; " : "", (int)span_length(error->span),
                    text + error->span.start);
    snprintf(kept, sizeof kept, "%s", text_string(&summary));
    text_free(&summary);
    spec_delete(spec);
    return kept;
}

typedef struct {
    Random *random;
    Text *text;
    uint32_t comments;
    bool has_lets;
} Writer;

#define WRITE_ONE_OF(writer, ...)                                                                  \
    write_one_of(writer, (const char *[]){__VA_ARGS__}, COUNT_OF(((const char *[]){__VA_ARGS__})))

static void write_one_of(Writer *writer, const char *const *choices, size_t count) {
    text_append(writer->text, choices[random_below(writer->random, (uint32_t)count)]);
}

static bool chance(Writer *writer, uint32_t one_in) {
    return random_below(writer->random, one_in) == 0;
}

static void write_gap(Writer *writer) {
    if (chance(writer, 25))
        text_format(writer->text, " /* %u */ ", writer->comments++);
    else
        WRITE_ONE_OF(writer, " ", " ", " ", " ", "  ", "\t", "\u00A0", "                 ");
}

static void write_line_end(Writer *writer) {
    if (chance(writer, 4))
        text_format(writer->text, "%s# %u", chance(writer, 2) ? "\n  " : "     ",
                    writer->comments++);
    WRITE_ONE_OF(writer, "\n", "\n", "\n", " \n    ", "\n\n\n");
}

// Beside a binary operator a line may end.
static void write_joint(Writer *writer) {
    if (chance(writer, 8))
        write_line_end(writer);
    else
        write_gap(writer);
}

static void write_formula(Writer *writer, uint32_t depth) {
    bool enclosed = chance(writer, 4);
    text_append(writer->text, enclosed ? "(" : "");
    if (depth == 0 && writer->has_lets && chance(writer, 8)) {
        WRITE_ONE_OF(writer, "busy", "soon(a)", "soon (b|c)", "Response(a ,b)", "Absence2( c )");
    } else if (depth == 0 && chance(writer, 6)) {
        WRITE_ONE_OF(writer, "n>1", "n\n  - 2 <= -1", "-n* - -2 == 1e-0", "abs(n)≠ 2",
                     "2 in{n , 1}", "n\nin {1,\n2\n}", "n -- 0\n  = 0.5", "(a = !b)");
    } else if (depth == 0) {
        WRITE_ONE_OF(writer, "a", "b", "c", "a", "b", "\"c\"", "!a", "~ b", "true", "last");
    } else if (chance(writer, 2)) {
        WRITE_ONE_OF(writer, "!", "X", "N", "F", "G", "F", "G", "<>", "[]", "GX", "XXF", "wX",
                     "X[!]", "F[ 1, 2 ]", "G [0,1]", "X[2]", "Y", "O", "□", "O[0 .. 1]", "F[< 2]");
        write_gap(writer);
        write_formula(writer, depth - 1);
    } else {
        write_formula(writer, random_below(writer->random, depth));
        write_joint(writer);
        WRITE_ONE_OF(writer, "&", "&&", "|", "|", "||", "->", "->", "=>", "<->", "U", "W", "R", "S",
                     "U[0,2]", "∨", "\\/", "xor c &", "R[1:inf]");
        write_joint(writer);
        write_formula(writer, depth - 1);
    }
    text_append(writer->text, enclosed ? ")" : "");
}

// Loose clauses, so that a file is often satisfiable and has redundant ones.
static void write_conjunction(Writer *writer, uint32_t depth) {
    for (uint32_t left = 1 + random_below(writer->random, 3); left--;) {
        bool nested = depth && chance(writer, 4), enclosed = nested || chance(writer, 2);
        text_append(writer->text, enclosed ? "(" : "");
        if (nested)
            write_conjunction(writer, depth - 1);
        else if (chance(writer, 2))
            WRITE_ONE_OF(writer, "F a", "F b", "F(a | b)", "G(a -> F b)", "X[!] true", "F c");
        else
            write_formula(writer, 1 + random_below(writer->random, 3));
        text_append(writer->text, enclosed ? ")" : "");
        if (left) {
            write_joint(writer);
            text_append(writer->text, "&");
            write_joint(writer);
        }
    }
}

void ltlf_text_random(Random *random, Text *text) {
    Writer writer = {.random = random, .text = text};
    writer.has_lets = chance(&writer, 2);
    WRITE_ONE_OF(&writer, "", "", "atoms a,b , c\n", "atoms p, a,\n q, r, b, c, s\n",
                 "activities a, b, p; atoms q\natoms c\n");
    WRITE_ONE_OF(&writer, "", "", "var n :-1 .. 3\n", "var n: 0..top; const top=2\n",
                 "var n: {\n1, 2 }\ninputs n\n");
    if (writer.has_lets)
        text_append(text, "let busy=a&!b\nlet soon( p ) = F[0,1] p; let old = X[!] busy\n");
    for (uint32_t i = 0, count = 1 + random_below(random, 4); i < count; i++) {
        if (chance(&writer, 2))
            text_format(text,
                        chance(&writer, 2)   ? "r%u:   "
                        : chance(&writer, 2) ? "r%u :="
                                             : "assume R-%u.b:",
                        i);
        write_conjunction(&writer, 2);
        if (chance(&writer, 5))
            text_append(text, "; ");
        else if (i + 1 < count || chance(&writer, 2))
            write_line_end(&writer);
    }
}
