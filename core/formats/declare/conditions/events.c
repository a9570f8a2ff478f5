#include "core/formats/declare/conditions/events.h"

#include "core/base/limits.h"
#include "core/formats/declare/conditions/wording.h"

static Model *model_of(const Events *events) {
    return events->variables->attributes->model;
}

static FormulaStore *store_of(const Events *events) {
    return model_of(events)->builder->spec->formulas;
}

void events_hinder(Events *events, const char *obstacle) {
    if (!events->obstacle)
        events->obstacle = obstacle;
}

static Estimate unknown(Events *events, const char *obstacle) {
    events_hinder(events, obstacle);
    return estimate_unknown();
}

static bool has_room(const Events *events) {
    return store_of(events)->nodes.count <= LIMIT_FORMULA_NODES && model_proceed(model_of(events));
}

static bool is_relation(const Test *test) {
    return test_has_operands(test) && !test->obstacle && test->parties == PARTY_BOTH;
}

static const Question *question_for(const Events *events, const Test *test) {
    VEC_FOR_EACH (question, &events->questions)
        if (question->test == test ||
            (is_relation(test) && question->attribute == test->operands[1].attribute))
            return question;
    return NULL;
}

// The test, with the value that answers the question in place of its second operand.
static Estimate decide_for_answer(Events *events, uint32_t activity, Test test,
                                  const Question *question) {
    const Stock *stock = &question->attribute->declared;
    Operand operands[2] = {test.operands[0], {.is_constant = true}};
    operands[1].text =
        stock->has_numbers
            ? value_of_number(number_add(stock->range.low.at, number_of(question->chosen)),
                              &model_of(events)->arena)
            : stock->names.strings.items[question->chosen];
    test.operands = operands;
    const char *obstacle;
    Formula holds = variables_decide(events->variables, activity, &test, &obstacle);
    return holds ? estimate_exactly(holds) : unknown(events, obstacle);
}

static Estimate estimate_relation(Events *events, uint32_t activity, const Test *test) {
    const Question *question = question_for(events, test);
    const Attribute *attribute = test->operands[0].attribute;
    if (question && attribute_is_bound(events->variables->attributes, attribute, activity))
        return decide_for_answer(events, activity, *test, question);
    const char *format = "@ relates two events, which needs it bound to both and a domain of at "
                         "most %d values";
    return unknown(events,
                   model_phrase(model_of(events), format, attribute->name, LIMIT_CONDITION_CASES));
}

// A test of one event that is not decided still has the same outcome wherever it is written.
static Estimate estimate_own(Events *events, uint32_t activity, const Test *test) {
    const char *obstacle = test->obstacle;
    Formula holds =
        obstacle ? NO_FORMULA : variables_decide(events->variables, activity, test, &obstacle);
    if (!holds) {
        Text text = {0};
        test_write(test, &(Wording){events->subjects, {NULL, "A.", "A."}, false}, &text);
        holds = variables_assume(events->variables, activity, text_string(&text));
        events_hinder(events, obstacle);
        text_free(&text);
    }
    return estimate_exactly(holds);
}

static Estimate estimate_test(Events *events, uint32_t activity, Party party, const Test *test) {
    FormulaStore *store = store_of(events);
    const Question *question = party == PARTY_TARGET ? question_for(events, test) : NULL;
    if (question && question->test)
        return estimate_exactly(question->chosen ? FORMULA_TRUE : FORMULA_FALSE);
    if (!has_room(events))
        return unknown(events, "the model is past the limit on subformulas");
    if (test->kind == TEST_NOT)
        return estimate_not(store, estimate_test(events, activity, party, test->parts[0]));
    if (!test_has_operands(test)) {
        EstimateVec parts = {0};
        for (uint32_t i = 0; i < test->count; i++)
            VEC_PUSH(&parts, estimate_test(events, activity, party, test->parts[i]));
        bool is_all = test->kind == TEST_ALL || test->kind == TEST_TRUE;
        return estimate_join(store, is_all ? OP_AND : OP_OR, &parts);
    }
    if (test->parties == party && test->kind != TEST_UNREAD)
        return estimate_own(events, activity, test);
    if (party == PARTY_TARGET && is_relation(test))
        return estimate_relation(events, activity, test);
    return unknown(events, test->obstacle          ? test->obstacle
                           : party == PARTY_TARGET ? "a condition tells too many cases apart"
                                                   : "the first condition speaks of the target");
}

Estimate events_passing(Events *events, const Expr *argument, Party party, const Test *test) {
    if (!test)
        return estimate_exactly(argument->formula);
    EstimateVec ways = {0};
    for (uint32_t i = 0; i < activity_count(argument); i++) {
        const Expr *activity = activity_at(argument, i);
        Estimate passes = estimate_test(events, activity->symbol, party, test);
        VEC_PUSH(&ways,
                 estimate_and(store_of(events), estimate_exactly(activity->formula), passes));
    }
    return estimate_join(store_of(events), OP_OR, &ways);
}

// `room` is the factor by which the cases may still grow.
static void add_questions(Events *events, uint32_t activity, const Test *test, uint32_t *room) {
    Question question = {0};
    if (test->parties == PARTY_ACTIVATION && test->kind != TEST_UNREAD) {
        question = (Question){.test = test, .count = 2};
        Estimate passes = estimate_test(events, activity, PARTY_ACTIVATION, test);
        question.count *= passes.certain == passes.possible;
    } else if (is_relation(test) && !question_for(events, test)) {
        question.attribute = test->operands[1].attribute;
        if (attribute_is_bound(events->variables->attributes, question.attribute, activity))
            question.count = stock_size(&question.attribute->declared);
    } else {
        for (uint32_t i = 0; !test_has_operands(test) && i < test->count; i++)
            add_questions(events, activity, test->parts[i], room);
    }
    if (question.count && question.count <= *room) {
        *room /= question.count;
        VEC_PUSH(&events->questions, question);
    }
}

void events_split(Events *events, const Expr *activity, const Test *test, uint32_t most) {
    events->questions.count = 0;
    if (has_room(events))
        add_questions(events, activity->symbol, test, &most);
}

static Estimate gives_answer(Events *events, uint32_t activity, const Question *question) {
    if (question->attribute) {
        Operand attribute = {.attribute = question->attribute};
        Test is_value = {TEST_IS, .count = 2, .operands = &attribute};
        return decide_for_answer(events, activity, is_value, question);
    }
    Estimate passes = estimate_test(events, activity, PARTY_ACTIVATION, question->test);
    return question->chosen ? passes : estimate_not(store_of(events), passes);
}

Estimate events_of_case(Events *events, const Expr *activity) {
    Estimate all = estimate_exactly(FORMULA_TRUE);
    VEC_FOR_EACH (question, &events->questions)
        all = estimate_and(store_of(events), all, gives_answer(events, activity->symbol, question));
    return all;
}

bool events_next_case(Events *events) {
    VEC_FOR_EACH (question, &events->questions) {
        question->chosen = (question->chosen + 1) % question->count;
        if (question->chosen)
            return true;
    }
    return false;
}
