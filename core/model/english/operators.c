// What each operator means, for hovers and `explain`.
#include "core/model/english/describe.h"

const char *describe_operator(Op op) {
    static const char *const meanings[] = {
        [OP_TRUE] = "Holds at every step.",
        [OP_FALSE] = "Holds at no step.",
        [OP_LAST] = "Holds at the last step of the trace, and only there.",
        [OP_ATOM] = "A fact that is true or false at each step.",
        [OP_NOT] = "Not: `!p` holds where `p` does not.",
        [OP_AND] = "And: every operand holds.",
        [OP_OR] = "Or: at least one operand holds.",
        [OP_IMPLIES] = "Implies: if the left side holds at this step, so does the right. Where the "
                       "left side is false, it asks for nothing.",
        [OP_IFF] = "If and only if: both sides hold at this step, or neither does.",
        [OP_NEXT] =
            "Strong next: there is a next step, and the operand holds there. It is false at "
            "the last step.",
        [OP_WEAK_NEXT] =
            "Weak next: if there is a next step, the operand holds there. It is true at "
            "the last step.",
        [OP_EVENTUALLY] =
            "Eventually: the operand holds now or at a later step, before the trace ends.",
        [OP_ALWAYS] =
            "Always: the operand holds now and at every later step, the last one included.",
        [OP_UNTIL] = "Until: in `p U q`, `q` holds now or later, before the trace ends, and `p` "
                     "holds at every step until just before it.",
        [OP_RELEASE] =
            "Release: in `p R q`, `q` holds up to and including the first step where `p` "
            "holds, or to the end of the trace if there is none.",
        [OP_WEAK_UNTIL] = "Weak until: in `p W q`, `p` holds until just before `q` does, or to the "
                          "end of the trace if `q` never does.",
        [OP_STRONG_RELEASE] =
            "Strong release: in `p M q`, `p` holds now or later, and `q` holds at "
            "every step up to and including that one.",
        [OP_BOUNDED_EVENTUALLY] =
            "Bounded eventually: in `F[i,j] p`, `p` holds at some step i to j "
            "ahead, which must exist. `X[i] p` is `F[i,i] p`.",
        [OP_BOUNDED_ALWAYS] = "Bounded always: in `G[i,j] p`, `p` holds at every step i to j ahead "
                              "that exists. Steps past the end ask for nothing.",
        [OP_BOUNDED_UNTIL] = "Bounded until: in `p U[i,j] q`, `q` holds at some step i to j ahead, "
                             "which must exist, and `p` holds from step i until just before it.",
        [OP_YESTERDAY] = "Yesterday: there is a previous step, and the operand held there. It is "
                         "false at the first step.",
        [OP_WEAK_YESTERDAY] =
            "Weak yesterday: if there is a previous step, the operand held there. "
            "It is true at the first step.",
        [OP_ONCE] = "Once: the operand holds now or held at an earlier step.",
        [OP_HISTORICALLY] = "Historically: the operand holds now and held at every earlier step.",
        [OP_SINCE] = "Since: in `p S q`, `q` holds now or held earlier, and `p` has held at every "
                     "step after it.",
        [OP_TRIGGERED] = "Triggered: in `p T q`, `q` has held from the latest step where `p` held, "
                         "that one included, or from the first step if there is none.",
        [OP_BOUNDED_SINCE] = "Bounded since: in `p S[i,j] q`, `q` held at some step i to j back, "
                             "which must exist, and `p` held after it, up to step i back.",
        [OP_XOR] = "Exclusive or: exactly one of the two sides holds at this step.",
        [OP_BOUNDED_RELEASE] =
            "Bounded release: in `p R[i,j] q`, `q` holds at every step i to j ahead that exists, "
            "up to and including the first of them where `p` holds.",
        [OP_BOUNDED_ONCE] =
            "Bounded once: in `O[i,j] p`, `p` held at some step i to j back, which must exist.",
        [OP_BOUNDED_HISTORICALLY] =
            "Bounded historically: in `H[i,j] p`, `p` held at every step i to j back that exists.",
        [OP_BOUNDED_TRIGGERED] =
            "Bounded triggered: in `p T[i,j] q`, `q` held at every step i to j back that exists, "
            "back to and including the latest of them where `p` held.",
    };
    return meanings[op];
}
