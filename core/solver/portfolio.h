// Runs an engine's searches in turns, on one thread, until one of them answers.
#pragma once

#include "core/solver/problem.h"

enum { PORTFOLIO_SIZE = 6 };

typedef struct {
    Engine engine; // That runs it alone.
    const SearchMethod *method;
    uint32_t delay;    // Work that the others must have done before it joins in.
    uint32_t handicap; // Its work counts this many times when turns are handed out.
} Entry;

typedef struct {
    Entry entry;
    void *search; // NULL until its first turn.
    Effort effort;
    uint64_t work_before; // Its effort's work when this question began.
    bool begun;           // In this question.
} Contender;

typedef struct {
    Problem *problem;
    Contender contenders[PORTFOLIO_SIZE];
    uint32_t count;
} Portfolio;

// The portfolio must stay where it is.
void portfolio_init(Portfolio *portfolio, Problem *problem, Engine engine, SolverStats *stats);
// Drops the searches and all that they have encoded and learnt. Also frees the portfolio.
void portfolio_forget(Portfolio *portfolio);

// Answers the problem's current question. `work_limit` is as in Question.
Answer portfolio_solve(Portfolio *portfolio, const Budget *budget, uint64_t work_limit);
// About that question: the work of all searches, and whether all gave up.
uint64_t portfolio_work(const Portfolio *portfolio);
bool portfolio_gave_up(const Portfolio *portfolio);
