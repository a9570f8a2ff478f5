// A name that only ever sets rules off, and that no rule governs, looks like an input. The search
// for two rules with such triggers and opposite responses reads the formulas once, and leaves the
// solver a handful of small questions.
#include "core/lint/fixes/declarations.h"
#include "core/lint/rules/definitions.h"
#include "core/lint/semantic.h"
#include "core/logic/atoms.h"
#include "core/model/format.h"
#include "core/model/text/spans.h"
#include "core/oracle/contest.h"

enum { MOST_PAIRS_TRIED = 12, MOST_RIVALS = 4, DEEPEST_RESPONSE = 4 };

typedef struct {
    uint32_t clause;
    bool holds;
    uint32_t earlier; // The demand on the same symbol before it, plus one.
} Demand;

typedef struct {
    Lint *lint;
    IntMap symbols; // By atom, plus one: its own, or that of the one variable that it compares.
    Marks governed; // Symbols.
    Marks visited;  // Scratch space.
    Vec(Demand) demands;
    IntMap latest; // By symbol: the last demand on it, plus one.
    uint32_t tried;
    bool reported;
} Search;

// The `p -> q` of `G(p -> q)`, if `p` is about one step; else NO_FORMULA.
static Formula implication_of(const Lint *lint, uint32_t clause) {
    const FormulaStore *store = lint->formulas;
    Formula formula = lint->spec->clauses.items[clause].formula;
    if (formula_op(store, formula) != OP_ALWAYS ||
        formula_op(store, formula_operand(store, formula, 0)) != OP_IMPLIES)
        return NO_FORMULA;
    Formula implication = formula_operand(store, formula, 0);
    FormulaNode trigger = formula_node(store, formula_operand(store, implication, 0));
    return trigger.has_future || trigger.has_past ? NO_FORMULA : implication;
}

static Formula trigger_of(const Lint *lint, uint32_t clause) {
    return formula_operand(lint->formulas, implication_of(lint, clause), 0);
}

static void index_symbols(Search *search) {
    const Spec *spec = search->lint->spec;
    for (uint32_t i = 0; i < spec->symbols.count; i++) {
        const Symbol *symbol = &spec->symbols.items[i];
        if (symbol->kind == SYMBOL_ATOM)
            int_map_put(&search->symbols, symbol->atom, i + 1);
        if (symbol->kind != SYMBOL_VARIABLE)
            continue;
        VEC_FOR_EACH (index, &spec->values.variables.items[symbol->variable].quantities) {
            const Quantity *quantity = &spec->values.quantities.items[*index];
            if (quantity->sum.count > 1)
                marks_add(&search->governed, i);
            else
                VEC_FOR_EACH (threshold, &quantity->thresholds)
                    int_map_put(&search->symbols, threshold->atom, i + 1);
        }
    }
}

static void exclude_declared_outputs(Search *search) {
    const Spec *spec = search->lint->spec;
    VEC_FOR_EACH (statement, &spec->statements) {
        if (statement->keyword != KEYWORD_OUTPUTS)
            continue;
        for (uint32_t i = ITEMS_BEFORE(&spec->occurrences, span, statement->span.start);
             i < spec->occurrences.count &&
             spec->occurrences.items[i].span.start < statement->span.end;
             i++)
            marks_add(&search->governed, spec->occurrences.items[i].symbol);
    }
}

static void find_governed(Search *search) {
    const Lint *lint = search->lint;
    IndexVec atoms = {0};
    for (uint32_t i = 0; i < lint->spec->clauses.count; i++) {
        Formula implication = implication_of(lint, i);
        formula_collect_atoms(lint->formulas,
                              implication ? formula_operand(lint->formulas, implication, 1)
                                          : lint->spec->clauses.items[i].formula,
                              &search->visited, &atoms);
    }
    VEC_FOR_EACH (atom, &atoms)
        if (int_map_get(&search->symbols, *atom))
            marks_add(&search->governed, int_map_get(&search->symbols, *atom) - 1);
    VEC_FREE(&atoms);
}

// Appends the symbols of the clause's trigger. False unless they all look like inputs.
static bool collect_triggers(Search *search, uint32_t clause, IndexVec *symbols) {
    IndexVec atoms = {0};
    marks_clear(&search->visited);
    formula_collect_atoms(search->lint->formulas, trigger_of(search->lint, clause),
                          &search->visited, &atoms);
    bool free_to_come = atoms.count > 0;
    VEC_FOR_EACH (atom, &atoms) {
        uint32_t symbol = int_map_get(&search->symbols, *atom);
        free_to_come &= symbol && !marks_contain(&search->governed, symbol - 1);
        VEC_PUSH(symbols, symbol - 1);
    }
    VEC_FREE(&atoms);
    return free_to_come;
}

static void report(Search *search, uint32_t first, uint32_t second) {
    Lint *lint = search->lint;
    const Spec *spec = lint->spec;
    IndexVec symbols = {0};
    collect_triggers(search, first, &symbols);
    collect_triggers(search, second, &symbols);
    indices_make_set(&symbols);
    Text line = {0};
    VEC_FOR_EACH (symbol, &symbols) {
        text_append(&line, line.length ? ", " : "inputs ");
        spec_spell_name(spec, spec->symbols.items[*symbol].name, &line);
    }
    const char *declaration = text_move_to(&line, &lint->report->arena);
    Span trigger = spec->clauses.items[first].trigger_span;
    Finding *finding =
        lint_report(lint, spec->clauses.items[second].trigger_span,
                    "%s and %s can both be met only if %s and %s never hold together",
                    lint_name_clause(lint, first), lint_name_clause(lint, second),
                    lint_quote_span(lint, trigger),
                    lint_quote_span(lint, spec->clauses.items[second].trigger_span));
    VEC_PUSH(&finding->related, (Related){trigger, "never together with this"});
    finding->help =
        lint_format(lint, "if the environment sets %s, add `%s` to have such conflicts found",
                    symbols.count == 1 ? "it" : "them", declaration);
    lint_offer_declaration(lint, finding, lint_format(lint, "Add `%s`", declaration), declaration);
    VEC_FREE(&symbols);
}

static Answer can_happen(Lint *lint, const bool *premises, Formula formula) {
    return lint_decide(lint, premises, formula_unary(lint->formulas, OP_EVENTUALLY, formula))
        .answer;
}

static void try_pair(Search *search, uint32_t first, uint32_t second) {
    Lint *lint = search->lint;
    search->tried++;
    Formula together =
        formula_binary(lint->formulas, OP_AND, trigger_of(lint, first), trigger_of(lint, second));
    // At the last step of a trace, a weak next demands nothing.
    together = formula_binary(lint->formulas, OP_AND, together, lint_negate(lint, FORMULA_LAST));
    bool *premises = allocate_zeroed(lint->spec->clauses.count, sizeof *premises);
    bool compatible = can_happen(lint, premises, together) == ANSWER_SAT;
    premises[first] = premises[second] = true;
    search->reported = compatible && can_happen(lint, premises, together) == ANSWER_UNSAT &&
                       can_happen(lint, ALL_CLAUSES, trigger_of(lint, first)) == ANSWER_SAT &&
                       can_happen(lint, ALL_CLAUSES, trigger_of(lint, second)) == ANSWER_SAT;
    free(premises);
    if (search->reported)
        report(search, first, second);
}

static bool is_done(const Search *search) {
    return search->reported || search->tried == MOST_PAIRS_TRIED;
}

// Two demands on a variable may be at odds whatever their signs are.
static void add_demand(Search *search, uint32_t clause, Atom atom, bool holds) {
    uint32_t symbol = int_map_get(&search->symbols, atom);
    uint32_t latest = symbol ? int_map_get(&search->latest, symbol) : 0;
    if (!symbol || (latest && search->demands.items[latest - 1].clause == clause))
        return;
    bool is_variable = atom_is_hidden(search->lint->formulas, atom);
    uint32_t next = latest;
    for (uint32_t seen = 0; next && seen < MOST_RIVALS && !is_done(search); seen++) {
        Demand rival = search->demands.items[next - 1];
        if (is_variable || rival.holds != holds)
            try_pair(search, rival.clause, clause);
        next = rival.earlier;
    }
    VEC_PUSH(&search->demands, (Demand){clause, holds, latest});
    int_map_put(&search->latest, symbol, search->demands.count);
}

// Visits what the response demands at a set time.
static void visit(Search *search, uint32_t clause, Formula response, bool holds, uint32_t depth) {
    FormulaNode node = formula_node(search->lint->formulas, response);
    bool is_timed = node.op == OP_NEXT || node.op == OP_WEAK_NEXT || node.op == OP_ALWAYS ||
                    node.op == OP_BOUNDED_ALWAYS || node.op == OP_BOUNDED_EVENTUALLY;
    if (!marks_add(&search->visited, response))
        return;
    if (node.op == OP_ATOM)
        add_demand(search, clause, node.atom, holds);
    if (depth == DEEPEST_RESPONSE || !(node.op == OP_NOT || node.op == OP_AND || is_timed))
        return;
    for (uint32_t i = 0; i < node.count; i++)
        visit(search, clause, formula_operand(search->lint->formulas, response, i),
              holds != (node.op == OP_NOT), depth + 1);
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    if (spec->format != FORMAT_LTLF || spec->errors.count || spec_has_inputs(spec))
        return;
    Search search = {.lint = lint};
    index_symbols(&search);
    find_governed(&search);
    exclude_declared_outputs(&search);
    IndexVec symbols = {0};
    for (uint32_t i = 0; i < spec->clauses.count && !is_done(&search); i++) {
        const Clause *clause = &spec->clauses.items[i];
        Formula implication = implication_of(lint, i);
        symbols.count = 0;
        if (implication && lint->statuses[i] == CLAUSE_PLAIN && !clause->is_assumption &&
            !clause->has_unknowns && collect_triggers(&search, i, &symbols))
            visit(&search, i, formula_operand(lint->formulas, implication, 1), true, 0);
    }
    VEC_FREE(&symbols);
    VEC_FREE(&search.demands);
    int_map_free(&search.symbols);
    int_map_free(&search.latest);
    marks_free(&search.governed);
    marks_free(&search.visited);
}

const Rule RULE_DEFINITION_UNDECLARED_INPUT = {
    .name = "undeclared-input",
    .severity = SEVERITY_HINT,
    .stage = STAGE_MEANING,
    .summary = "Two rules clash if their triggers are inputs.",
    .what = "Reports, once in a file that declares no `inputs`, two rules whose triggers can each "
            "happen but never together, where no rule says anything else about those triggers.",
    .why = "The specification is satisfiable because its traces keep the triggers apart. If they "
           "come from the environment, nothing does. With `inputs`, the rule `unrealizable` finds "
           "every conflict of that kind.",
    .bad = "vent:  G(smoke -> window_open)\n"
           "seal:  G(storm -> !window_open)\n",
    .repaired = "inputs smoke, storm\n"
                "vent:  G(smoke -> window_open)\n"
                "seal:  G(storm & !smoke -> !window_open)\n",
    .check = check,
};
