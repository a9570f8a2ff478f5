#include "core/oracle/trial/course.h"

#include "core/base/limits.h"
#include "core/base/order.h"

enum { MOST_GROWTH_IN_DEPTH = 40, MOST_OPERANDS = 8 * LIMIT_FORMULA_NODES };

Course course_follow(Progression *progression, Formula formula, const Budget *budget) {
    const FormulaStore *store = progression->store;
    const Cells *cells = progression->cells;
    Course course = {.atoms = cells_atoms_of(cells, store, &(FormulaVec){&formula, 1, 1})};
    VEC_PUSH(&course.remainders, (Remainder){0, formula});
    uint32_t deepest = 3 * formula_node(store, formula).depth + MOST_GROWTH_IN_DEPTH;
    deepest = deepest < LIMIT_NESTING ? deepest : LIMIT_NESTING;
    for (; course.reach < cells->holds->length; course.reach++) {
        Remainder last = VEC_LAST(&course.remainders);
        if (last.step < course.reach && cells_repeat(cells, &course.atoms, course.reach))
            continue;
        if (store->operands.count > MOST_OPERANDS || budget_exhausted(budget))
            break;
        Formula rest = progression_step(progression, last.formula, course.reach);
        if (!rest || formula_node(store, rest).depth > deepest)
            break;
        if (rest != last.formula)
            VEC_PUSH(&course.remainders, (Remainder){course.reach + 1, rest});
    }
    return course;
}

void course_free(Course *course) {
    VEC_FREE(&course->atoms);
    VEC_FREE(&course->remainders);
}

Formula course_remainder(const Course *course, uint32_t step) {
    const Remainder *remainders = course->remainders.items;
    uint32_t begun = COUNT_WHILE(i, course->remainders.count, remainders[i].step <= step);
    return remainders[begun - 1].formula;
}
