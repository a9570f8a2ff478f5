// A lemma holds on every trace of the premises, and on no trace of the rest. So each trace that
// refutes one candidate rules most others out too, and the solver sees only a few.
#include "core/lint/explain/reasoning/lemma.h"

#include "core/base/order.h"
#include "core/base/sort.h"
#include "core/model/written/formula.h"

enum { MOST_SAMPLES = 64, MOST_OLD_SAMPLES = 36, MOST_HALVES = 120, WORK_PER_CANDIDATE = 8 };

typedef uint64_t SampleSet; // By the search's own numbers.

typedef struct {
    Fact fact;
    Formula formula;
    uint32_t cost;
    SampleSet holds;
} Candidate;

typedef struct {
    Prover *prover;
    ClaimSet premises, rest;
    Reach reach;
    Vec(Candidate) candidates; // The easiest to read first.
    SampleSet for_it, against_it;
    uint32_t sample_count;
} Search;

static void add_candidate(Search *search, Fact fact) {
    Candidate candidate = {fact, fact_formula(&fact, search->prover->excerpt->formulas),
                           fact_cost(&fact), 0};
    VEC_PUSH(&search->candidates, candidate);
    search->prover->work += WORK_PER_CANDIDATE;
}

static void add_instances(Search *search, const Material *material, Fact fact) {
    if (fact_is_roundabout(&fact))
        return;
    if (fact.shape->parameter == TAKES_NOTHING) {
        add_candidate(search, fact);
        return;
    }
    bool is_count = fact.shape->parameter == TAKES_COUNT;
    for (uint32_t i = 0; i < (is_count ? material->counts.count : material->bounds.count); i++) {
        fact.bounds = is_count ? material->counts.items[i] : material->bounds.items[i];
        add_candidate(search, fact);
    }
}

static void add_shape(Search *search, const Material *material, const Shape *shape) {
    if (shape->arity == 0)
        add_candidate(search, (Fact){.shape = shape});
    VEC_FOR_EACH (a, &material->conditions) {
        if (shape->arity == 1 && !(a->is_list && search->reach == REACH_ONE_CONDITION))
            add_instances(search, material, (Fact){shape, .conditions = {*a}});
        // Nobody speaks of what follows the steps at which an activity does not happen.
        if (shape->arity != 2 || (a->is_event && a->negated))
            continue;
        VEC_FOR_EACH (b, &material->conditions)
            add_instances(search, material, (Fact){shape, .conditions = {*a, *b}});
    }
}

static int compare_candidates(const void *left, const void *right) {
    const Candidate *a = left, *b = right;
    return ORDER_OF(a->cost, b->cost);
}

static void list_candidates(Search *search, Topics topics) {
    Material material = material_gather(search->prover, search->premises, search->rest, topics,
                                        search->reach == REACH_FORMULAS);
    for (const Shape *shape = SHAPES; shape->formula; shape++)
        if (shape->arity < 2 || search->reach > REACH_ONE_CONDITION)
            add_shape(search, &material, shape);
    material_free(&material);
}

static bool seems_implied(const Search *search, SampleSet holds) {
    return !(search->for_it & ~holds);
}

static bool seems_refuted(const Search *search, SampleSet holds) {
    return !(search->against_it & holds);
}

// Half of a conjunction need only be implied, and half of a disjunction only refuted.
static void try_sample(Search *search, const Sample *sample) {
    bool is_for = !(search->premises & ~sample->satisfied);
    if (!is_for && search->rest & ~sample->satisfied)
        return;
    SampleSet bit = (SampleSet)1 << search->sample_count++;
    *(is_for ? &search->for_it : &search->against_it) |= bit;
    Evaluator *evaluator = search->prover->evaluator;
    evaluator_load(evaluator, sample->trace);
    uint32_t kept = 0;
    VEC_FOR_EACH (candidate, &search->candidates) {
        candidate->holds |= evaluator_holds(evaluator, candidate->formula) ? bit : 0;
        uint32_t met =
            seems_implied(search, candidate->holds) + seems_refuted(search, candidate->holds);
        if (met >= (search->reach >= REACH_TWO_FACTS ? 1 : 2))
            search->candidates.items[kept++] = *candidate;
    }
    search->candidates.count = kept;
}

typedef struct {
    const Candidate *halves[2];
    Op joint;
    uint32_t cost;
} Choice;

static void choose_pair(const Search *search, Op joint, Choice *best) {
    const Candidate *halves[MOST_HALVES];
    uint32_t count = 0;
    VEC_FOR_EACH (next, &search->candidates) {
        if (count == MOST_HALVES || next->cost >= best->cost)
            break;
        bool is_new = (joint == OP_AND ? seems_implied : seems_refuted)(search, next->holds);
        for (uint32_t i = 0; is_new && i < count; i++)
            is_new = halves[i]->holds != next->holds;
        for (uint32_t i = 0; is_new && i < count; i++) {
            SampleSet holds =
                joint == OP_AND ? halves[i]->holds & next->holds : halves[i]->holds | next->holds;
            uint32_t cost = halves[i]->cost + next->cost + (joint == OP_OR);
            if (cost < best->cost && seems_implied(search, holds) && seems_refuted(search, holds))
                *best = (Choice){{halves[i], next}, joint, cost};
        }
        halves[count] = next;
        count += is_new;
    }
    search->prover->work += search->candidates.count;
}

static Lemma choose(const Search *search) {
    VEC_FOR_EACH (one, &search->candidates)
        if (seems_implied(search, one->holds) && seems_refuted(search, one->holds))
            return (Lemma){one->formula, .facts = {one->fact}};
    Choice best = {.cost = UINT32_MAX};
    choose_pair(search, OP_AND, &best);
    choose_pair(search, OP_OR, &best);
    const Candidate *a = best.halves[0], *b = best.halves[1];
    if (!a)
        return (Lemma){0};
    return (Lemma){
        formula_binary(search->prover->excerpt->formulas, best.joint, a->formula, b->formula),
        {a->fact, b->fact},
        best.joint};
}

// ANSWER_UNSAT if the lemma stands, and ANSWER_SAT with a sample on which it falls.
static Answer challenge(const Search *search, Formula lemma) {
    Prover *prover = search->prover;
    Formula opposite = formula_unary(prover->excerpt->formulas, OP_NOT, lemma);
    Answer answer = prover_ask(prover, search->premises, opposite);
    return answer == ANSWER_UNSAT ? prover_ask(prover, search->rest, lemma) : answer;
}

static Lemma refine(Search *search) {
    while (search->sample_count < MOST_SAMPLES && !prover_is_spent(search->prover)) {
        Lemma lemma = choose(search);
        Answer answer = lemma.formula ? challenge(search, lemma.formula) : ANSWER_UNKNOWN;
        if (answer == ANSWER_UNSAT)
            return lemma;
        if (answer == ANSWER_UNKNOWN)
            break;
        try_sample(search, &VEC_LAST(&search->prover->samples));
    }
    return (Lemma){0};
}

Lemma lemma_find(Prover *prover, ClaimSet premises, ClaimSet rest, Topics topics, Reach reach) {
    Search search = {prover, premises, rest, .reach = reach};
    list_candidates(&search, topics);
    for (uint32_t i = prover->samples.count; i-- && search.sample_count < MOST_OLD_SAMPLES;)
        try_sample(&search, &prover->samples.items[i]);
    VEC_SORT(&search.candidates, compare_candidates);
    Lemma lemma = refine(&search);
    VEC_FREE(&search.candidates);
    return lemma;
}

Lemma lemma_spelling(Prover *prover, uint32_t claim, Formula formula) {
    Search search = {prover, claim_bit(claim), .reach = REACH_TWO_CONDITIONS};
    list_candidates(&search, ~(Topics)0);
    const Candidate *best = NULL;
    VEC_FOR_EACH (candidate, &search.candidates)
        if (candidate->formula == formula && (!best || candidate->cost < best->cost))
            best = candidate;
    Lemma lemma = best ? (Lemma){formula, .facts = {best->fact}} : (Lemma){0};
    VEC_FREE(&search.candidates);
    return lemma;
}

static bool starts_with(const char *string, const Text *start) {
    return strncmp(string, start->bytes, start->length) == 0;
}

// Two facts that start with the same "whenever" say it once.
static bool describe_both(const Spec *spec, const Fact facts[2], Text *text) {
    Text lead = {0}, second = {0};
    size_t start = text->length;
    bool is_shown = fact_describe(spec, &facts[0], text);
    is_shown &= fact_describe(spec, &facts[1], &second);
    text_append(&lead, "whenever ");
    if (facts[0].shape->arity == 2)
        condition_describe(spec, facts[0].conditions[0].formula, facts[0].conditions[0].negated,
                           &lead);
    text_append(&lead, ", ");
    if (starts_with(text_string(text) + start, &lead) && starts_with(text_string(&second), &lead))
        text_format(text, ", and %s", second.bytes + lead.length);
    else
        text_format(text, "; and %s", text_string(&second));
    text_free(&lead);
    text_free(&second);
    return is_shown;
}

bool lemma_describe(const Spec *spec, const Lemma *lemma, Text *text) {
    if (!lemma->facts[1].shape)
        return fact_describe(spec, &lemma->facts[0], text);
    if (lemma->joint == OP_AND)
        return describe_both(spec, lemma->facts, text);
    text_append(text, "one of two things is true: ");
    bool is_shown = fact_describe(spec, &lemma->facts[0], text);
    text_append(text, "; or ");
    return fact_describe(spec, &lemma->facts[1], text) && is_shown;
}
