#include "core/formats/export/formula.h"

#include "core/base/limits.h"
#include "core/formats/export/names.h"
#include "core/formats/export/thresholds.h"
#include "core/model/parts.h"

// Shared parts and bounds unfold, so a short file can ask for any length.
enum { LONGEST_FORMULA = 64 << 20 };

typedef struct {
    FormulaStore *store; // A copy, which gains formulas.
    Text *text;
    size_t limit; // Of the text's length.
    bool has_conjunct;
    SafeNames names;
    bool *written;              // By atom.
    const char *any_atom;       // For the constants, which each tool spells in its own way.
    Vec(const char *) memories; // By past formula: the atom that recalls the step before.
    IntMap unfolded;            // By bounded past formula: the same without bounds.
    FormulaVec remembered;      // Those that have one.
} Writer;

// In a pattern, 0 and 1 are the operands, m is the formula's memory, and t is any atom.
static const char *const PATTERNS[] = {
    [OP_TRUE] = "(t | (!t))",
    [OP_FALSE] = "(t & (!t))",
    [OP_LAST] = "(!(X (t | (!t))))",
    [OP_NOT] = "(!0)",
    [OP_IMPLIES] = "(0 -> 1)",
    [OP_IFF] = "(0 <-> 1)",
    [OP_NEXT] = "(X 0)",
    [OP_WEAK_NEXT] = "(!(X (!0)))",
    [OP_EVENTUALLY] = "(F 0)",
    [OP_ALWAYS] = "(G 0)",
    [OP_UNTIL] = "(0 U 1)",
    [OP_RELEASE] = "(0 R 1)",
    [OP_WEAK_UNTIL] = "((0 U 1) | (G 0))",
    [OP_STRONG_RELEASE] = "((0 R 1) & (F 0))",
    [OP_YESTERDAY] = "m",
    [OP_WEAK_YESTERDAY] = "m",
    [OP_ONCE] = "(0 | m)",
    [OP_HISTORICALLY] = "(0 & m)",
    [OP_SINCE] = "(1 | (0 & m))",
    [OP_TRIGGERED] = "(1 & (0 | m))",
};

static bool has_room(const Writer *writer) {
    return writer->text->length <= writer->limit &&
           writer->store->nodes.count <= 2 * LIMIT_FORMULA_NODES;
}

static void write_atom(Writer *writer, Atom atom) {
    writer->written[atom] = true;
    text_append(writer->text, writer->names.by_atom.items[atom]);
}

static const char *any_atom(Writer *writer) {
    if (!writer->any_atom)
        writer->any_atom = safe_names_add(&writer->names, "any");
    return writer->any_atom;
}

static const char *memory_of(Writer *writer, Formula formula) {
    VEC_EXTEND_TO(&writer->memories, formula + 1);
    if (!writer->memories.items[formula]) {
        writer->memories.items[formula] = safe_names_add(&writer->names, "before");
        VEC_PUSH(&writer->remembered, formula);
    }
    return writer->memories.items[formula];
}

static void write_formula(Writer *writer, Formula formula);

// Here s is the formula itself.
static void write_pattern(Writer *writer, const char *pattern, Formula formula) {
    for (; *pattern && has_room(writer); pattern++)
        switch (*pattern) {
        case '0':
        case '1':
            write_formula(writer, formula_operand(writer->store, formula, *pattern - '0'));
            break;
        case 's': write_formula(writer, formula); break;
        case 'm': text_append(writer->text, memory_of(writer, formula)); break;
        case 't': text_append(writer->text, any_atom(writer)); break;
        default: text_append_char(writer->text, *pattern);
        }
}

// G[i,j] f is written as !F[i,j] !f.
static void write_bounded(Writer *writer, Formula formula, FormulaNode node) {
    bool always = node.op == OP_BOUNDED_ALWAYS, until = node.op == OP_BOUNDED_UNTIL;
    const char *step = until ? "(1 | (0 & (X " : always ? "((!0) | (X " : "(0 | (X ";
    uint32_t steps = node.bounds.high - node.bounds.low;
    text_append(writer->text, always ? "(!" : "");
    text_repeat(writer->text, "(X ", node.bounds.low);
    for (uint32_t i = 0; i < steps && has_room(writer); i++)
        write_pattern(writer, step, formula);
    write_pattern(writer, until ? "1" : always ? "(!0)" : "0", formula);
    if (has_room(writer))
        text_repeat(writer->text, ")", steps * (until ? 3 : 2) + node.bounds.low + always);
}

// p S[0,n] q is q | (p & Y(p S[0,n-1] q)), and each step of the lower bound is one more Y.
static Formula unfolded_since(Writer *writer, Formula formula, Bounds bounds) {
    FormulaStore *store = writer->store;
    if (int_map_get(&writer->unfolded, formula))
        return int_map_get(&writer->unfolded, formula);
    Formula p = formula_operand(store, formula, 0), q = formula_operand(store, formula, 1);
    Formula since = q;
    for (uint32_t step = bounds.high; step > 0; step--) {
        since = formula_unary(store, OP_YESTERDAY, since);
        if (step > bounds.low && p != FORMULA_TRUE)
            since = formula_binary(store, OP_AND, p, since);
        if (step > bounds.low)
            since = formula_binary(store, OP_OR, q, since);
    }
    int_map_put(&writer->unfolded, formula, since);
    return since;
}

static void write_chain(Writer *writer, Formula formula, FormulaNode node) {
    for (uint32_t i = 0; i < node.count && has_room(writer); i++) {
        text_append(writer->text, i == 0 ? "(" : node.op == OP_AND ? " & " : " | ");
        write_formula(writer, formula_operand(writer->store, formula, i));
    }
    text_append_char(writer->text, ')');
}

static void write_formula(Writer *writer, Formula formula) {
    FormulaNode node = formula_node(writer->store, formula);
    switch (node.op) {
    case OP_ATOM: write_atom(writer, node.atom); break;
    case OP_AND:
    case OP_OR: write_chain(writer, formula, node); break;
    case OP_BOUNDED_EVENTUALLY:
    case OP_BOUNDED_ALWAYS:
    case OP_BOUNDED_UNTIL: write_bounded(writer, formula, node); break;
    case OP_BOUNDED_SINCE:
        write_formula(writer, unfolded_since(writer, formula, node.bounds));
        break;
    default: write_pattern(writer, PATTERNS[node.op], formula);
    }
}

static void start_conjunct(Writer *writer) {
    text_append(writer->text, writer->has_conjunct ? " & " : "");
    writer->has_conjunct = true;
}

// A memory holds exactly when its subject held a step ago; at the first step, it has a set value.
static void define_memory(Writer *writer, Formula formula) {
    Op op = formula_op(writer->store, formula);
    bool starts_true = op == OP_WEAK_YESTERDAY || op == OP_HISTORICALLY || op == OP_TRIGGERED;
    bool of_operand = op == OP_YESTERDAY || op == OP_WEAK_YESTERDAY;
    start_conjunct(writer);
    write_pattern(writer, starts_true ? "m & " : "(!m) & ", formula);
    write_pattern(writer,
                  of_operand ? "(G (((X m) -> 0) & ((X (!m)) -> (!0))))"
                             : "(G (((X m) -> s) & ((X (!m)) -> (!s))))",
                  formula);
}

static void write_any_of(Writer *writer, const Atom *atoms, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        text_append(writer->text, i ? " | " : count > 1 ? "(" : "");
        write_atom(writer, atoms[i]);
    }
    text_append(writer->text, count > 1 ? ")" : "");
}

// Never one from each half, and so on down: n log n names, where all pairs would take n².
static void write_at_most_one(Writer *writer, const Atom *atoms, uint32_t count) {
    if (count < 2 || !has_room(writer))
        return;
    uint32_t half = count / 2;
    start_conjunct(writer);
    text_append(writer->text, "(G (!(");
    write_any_of(writer, atoms, half);
    text_append(writer->text, " & ");
    write_any_of(writer, atoms + half, count - half);
    text_append(writer->text, ")))");
    write_at_most_one(writer, atoms, half);
    write_at_most_one(writer, atoms + half, count - half);
}

// In an open alphabet, an activity that nothing mentions cannot matter.
static void write_alphabet(Writer *writer, const Alphabet *alphabet) {
    IndexVec activities = {0};
    VEC_FOR_EACH (atom, &alphabet->activities)
        if (alphabet->closed || writer->written[*atom])
            VEC_PUSH(&activities, *atom);
    write_at_most_one(writer, activities.items, activities.count);
    if (alphabet->closed) {
        start_conjunct(writer);
        text_append(writer->text, "(G ");
        write_any_of(writer, activities.items, activities.count);
        text_append_char(writer->text, ')');
    }
    VEC_FREE(&activities);
}

static void write_thresholds(Writer *writer, const Values *values) {
    FormulaVec facts = {0};
    thresholds_relate(values, writer->store, writer->written, &facts);
    VEC_FOR_EACH (fact, &facts) {
        start_conjunct(writer);
        write_pattern(writer, "(G s)", *fact);
    }
    VEC_FREE(&facts);
}

static void write_specification(Writer *writer, const Spec *spec) {
    VEC_FOR_EACH (clause, &spec->clauses)
        if (clause->formula != FORMULA_TRUE) {
            start_conjunct(writer);
            write_formula(writer, clause->formula);
        }
    for (uint32_t i = 0; i < writer->remembered.count; i++)
        define_memory(writer, writer->remembered.items[i]);
    write_thresholds(writer, &spec->values);
    write_alphabet(writer, &spec->alphabet);
    if (!writer->has_conjunct)
        write_formula(writer, FORMULA_TRUE);
    text_append_char(writer->text, '\n');
}

static void remark_on_names(const Writer *writer, const Values *values, Text *remarks) {
    for (Atom atom = 0; atom < writer->names.by_atom.count; atom++)
        if (writer->written[atom])
            safe_name_remark(&writer->names, writer->store, values, atom, remarks);
    if (writer->remembered.count)
        text_format(remarks,
                    "past operators are replaced by new atoms, such as `%s`, that recall the step "
                    "before; the verdict is the same\n",
                    writer->memories.items[writer->remembered.items[0]]);
}

// False if the result would be longer than the limit.
static bool write_line(const Spec *spec, size_t limit, Text *result, Text *remarks) {
    Writer writer = {.store = formula_store_copy(spec->formulas), .text = result, .limit = limit};
    writer.names = safe_names_of(writer.store, &spec->values);
    writer.written = allocate_zeroed(atom_count(writer.store) + 1, sizeof *writer.written);
    write_specification(&writer, spec);
    bool fits = has_room(&writer);
    if (fits) {
        remark_on_names(&writer, &spec->values, remarks);
        thresholds_remark(&spec->values, writer.written, remarks);
    }
    safe_names_free(&writer.names);
    formula_store_delete(writer.store);
    free(writer.written);
    int_map_free(&writer.unfolded);
    VEC_FREE(&writer.memories);
    VEC_FREE(&writer.remembered);
    return fits;
}

bool export_formula(const Spec *spec, Text *result, Text *remarks) {
    size_t start = result->length, limit = start + LONGEST_FORMULA;
    bool fits = spec->parts.count > 1 || write_line(spec, limit, result, remarks);
    for (uint32_t i = 0; fits && spec->parts.count > 1 && i < spec->parts.count; i++) {
        Part part = part_of(spec, i);
        text_format(remarks, "formula %u is `%s`, which is a specification by itself\n", i + 1,
                    spec->parts.items[i]);
        fits = write_line(&part.spec, limit, result, remarks);
        part_free(&part);
    }
    if (!fits) {
        text_truncate(result, start);
        text_format(remarks, "unfolded, the formula is longer than the limit of %d MiB\n",
                    LONGEST_FORMULA >> 20);
    }
    return fits;
}
