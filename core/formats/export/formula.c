#include "core/formats/export/formula.h"

#include "core/formats/export/names.h"

// Shared parts and bounds unfold, so a short file can ask for any length.
enum { LONGEST_FORMULA = 64 << 20 };

typedef struct {
    const FormulaStore *store;
    Text *text;
    size_t limit; // Of the text's length.
    bool has_conjunct;
    SafeNames names;
    bool *written;         // By atom.
    const char *any_atom;  // For the constants, which each tool spells in its own way.
    const char **memories; // By past formula: the atom that recalls the step before.
    FormulaVec remembered; // Those that have one.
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
    return writer->text->length <= writer->limit;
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
    if (!writer->memories[formula]) {
        writer->memories[formula] = safe_names_add(&writer->names, "before");
        VEC_PUSH(&writer->remembered, formula);
    }
    return writer->memories[formula];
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

static void write_specification(Writer *writer, const Spec *spec) {
    VEC_FOR_EACH (clause, &spec->clauses)
        if (clause->formula != FORMULA_TRUE) {
            start_conjunct(writer);
            write_formula(writer, clause->formula);
        }
    for (uint32_t i = 0; i < writer->remembered.count; i++)
        define_memory(writer, writer->remembered.items[i]);
    write_alphabet(writer, &spec->alphabet);
    if (!writer->has_conjunct)
        write_formula(writer, FORMULA_TRUE);
    text_append_char(writer->text, '\n');
}

static void remark_on_names(const Writer *writer, Text *remarks) {
    for (Atom atom = 0; atom < writer->names.by_atom.count; atom++) {
        const char *name = atom_name(writer->store, atom),
                   *safe = writer->names.by_atom.items[atom];
        if (writer->written[atom] && strcmp(name, safe) != 0)
            text_format(remarks, "`%s` is written as `%s`\n", name, safe);
    }
    if (writer->remembered.count)
        text_format(remarks,
                    "past operators are replaced by new atoms, such as `%s`, that recall the step "
                    "before; the verdict is the same\n",
                    writer->memories[writer->remembered.items[0]]);
}

bool export_formula(const Spec *spec, Text *result, Text *remarks) {
    const FormulaStore *store = spec->formulas;
    size_t start = result->length;
    Writer writer = {.store = store, .text = result, .limit = start + LONGEST_FORMULA};
    writer.names = safe_names_of(store);
    writer.written = allocate_zeroed(atom_count(store) + 1, sizeof *writer.written);
    writer.memories = allocate_zeroed(store->nodes.count, sizeof *writer.memories);
    write_specification(&writer, spec);
    bool fits = has_room(&writer);
    if (fits) {
        remark_on_names(&writer, remarks);
    } else {
        text_truncate(result, start);
        text_format(remarks, "unfolded, the formula is longer than the limit of %d MiB\n",
                    LONGEST_FORMULA >> 20);
    }
    safe_names_free(&writer.names);
    free(writer.written);
    free(writer.memories);
    VEC_FREE(&writer.remembered);
    return fits;
}
