#include "tests/support/values_trial.h"

#include <math.h>

#include "core/formats/formats.h"
#include "core/logic/values/valuation.h"
#include "core/oracle/decide.h"
#include "host/z3.h"

// Every number here is a multiple of a power of two, so doubles are exact. The real `t` is compared
// only with halves, so quarters stand for all its values.
enum { X, Y, E, T, VARIABLES, COMPARISONS = 3, POINTS = 6 * 4 * 3 * 13 };

static const char DECLARATIONS[] =
    "var x: -2..3\nvar y: 0..3\nvar e: {1, 2, 5}\nvar t: -1.0..2.0\n";
static const char NAMES[] = "xyet";

// A term's value at each point, and last at the witness's.
typedef struct {
    double at[POINTS + 1];
} Samples;

typedef struct {
    Random *random;
    Text *text;
    const double *witness; // By variable.
} Writer;

static double sample(const Writer *writer, uint32_t variable, uint32_t point) {
    static const double ENUMERATED[] = {1, 2, 5};
    uint32_t quarters = point / 72, row = point / 6 % 4;
    const double values[] = {point % 6 - 2.0, row, ENUMERATED[point / 24 % 3], quarters / 4.0 - 1};
    return (point == POINTS ? writer->witness : values)[variable];
}

static Samples write_leaf(Writer *writer, uint32_t variable) {
    Samples leaf;
    double half = random_below(writer->random, 11) / 2.0 - 2;
    if (variable < VARIABLES)
        text_append_char(writer->text, NAMES[variable]);
    else
        text_format(writer->text, "%g", half);
    for (uint32_t i = 0; i <= POINTS; i++)
        leaf.at[i] = variable < VARIABLES ? sample(writer, variable, i) : half;
    return leaf;
}

static Samples write_term(Writer *writer, uint32_t depth) {
    static const char *const SPELLINGS[][3] = {
        {"(", " + ", ")"},   {"(", " - ", ")"},     {"min(", ", ", ")"}, {"max(", ", ", ")"},
        {"abs(", NULL, ")"}, {"(-3 * ", NULL, ")"}, {"(", NULL, " / 2)"}};
    uint32_t form = random_below(writer->random, COUNT_OF(SPELLINGS));
    if (depth == 0 || random_below(writer->random, 4) == 0)
        return write_leaf(writer, form < 5 ? form % T : VARIABLES);
    text_append(writer->text, SPELLINGS[form][0]);
    Samples a = write_term(writer, depth - 1), b = a;
    if (SPELLINGS[form][1]) {
        text_append(writer->text, SPELLINGS[form][1]);
        b = write_term(writer, depth - 1);
    }
    text_append(writer->text, SPELLINGS[form][2]);
    for (uint32_t i = 0; i <= POINTS; i++) {
        double p = a.at[i], q = b.at[i];
        a.at[i] = (double[]){p + q, p - q, fmin(p, q), fmax(p, q), fabs(p), -3 * p, p / 2}[form];
    }
    return a;
}

static void write_comparison(Writer *writer, bool negated, bool *holds) {
    static const char *const SIGNS[] = {" = ", " != ", " < ", " <= ", " > ", " >= "};
    uint32_t sign = random_below(writer->random, COUNT_OF(SIGNS));
    bool is_real = random_below(writer->random, 3) == 0;
    text_append(writer->text, negated ? "!" : "");
    Samples a = is_real ? write_leaf(writer, T) : write_term(writer, 2);
    text_append(writer->text, SIGNS[sign]);
    Samples b = is_real ? write_leaf(writer, VARIABLES) : write_term(writer, 1);
    text_append_char(writer->text, '\n');
    for (uint32_t i = 0; i <= POINTS; i++) {
        double p = a.at[i], q = b.at[i];
        holds[i] &= (bool[]){p == q, p != q, (p < q), p <= q, (p > q), p >= q}[sign] != negated;
    }
}

// The same seed writes the same comparisons. Bit i of `negated` stands for comparison i.
static void write_specification(Random seed, uint32_t negated, const double *witness, Text *text,
                                bool *holds) {
    Writer writer = {&seed, text, witness};
    memset(holds, true, POINTS + 1);
    text_truncate(text, 0);
    text_append(text, DECLARATIONS);
    for (uint32_t i = 0; i < COMPARISONS; i++)
        write_comparison(&writer, negated >> i & 1, holds);
}

// False if one is outside its domain.
static bool read_values(const Trace *trace, double *values) {
    if (trace->values)
        VEC_FOR_EACH (signal, &trace->values->signals)
            values[strchr(NAMES, signal->name[0]) - NAMES] = strtod(signal_at(signal, 0), NULL);
    return values[X] >= -2 && values[X] <= 3 && values[X] == floor(values[X]) && values[Y] >= 0 &&
           values[Y] <= 3 && values[Y] == floor(values[Y]) && values[T] >= -1 && values[T] <= 2;
}

static bool is_decided_rightly(Random seed, uint32_t negated, Text *text) {
    double values[VARIABLES] = {[E] = 1};
    bool holds[POINTS + 1];
    write_specification(seed, negated, values, text, holds);
    Spec *spec = spec_read(source_from_utf8(text->bytes, text->length), FORMAT_LTLF,
                           (ReadOptions){.load_arithmetic = z3_arithmetic}, NULL);
    Decision decision = spec_decide(spec, ENGINE_AUTO, false, NULL);
    bool right = !spec->errors.count &&
                 decision.answer == (memchr(holds, true, POINTS) ? ANSWER_SAT : ANSWER_UNSAT);
    if (right && decision.witness) {
        right = read_values(decision.witness, values);
        write_specification(seed, negated, values, text, holds);
        right &= holds[POINTS];
    }
    decision_free(&decision);
    spec_delete(spec);
    return right;
}

bool values_trial_passes(Random *random, Text *failure) {
    Random seed = {random_next(random)};
    for (uint32_t negated = 0; negated < 1u << COMPARISONS; negated++)
        if (!is_decided_rightly(seed, negated, failure))
            return false;
    return true;
}
