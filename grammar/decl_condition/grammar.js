// The data conditions of a Declare constraint, as .decl files and Declare Designer's XML write them.
//
// Every text parses. Any operand may be missing, and whatever cannot go on is the `rest`, so the
// first gap in the tree is the first mistake in the text.

const BLANK = " \\t\\v\\f\\r\\n";
const SIGNS = "()<>=!,|&";

const pattern = (source) => new RegExp(source);
const anyCase = (word) => pattern([...word].map((c) => `[${c}${c.toUpperCase()}]`).join(""));
const chain = (operand, connective) =>
  prec.right(seq(operand, repeat1(prec.right(seq(connective, optional(operand))))));

module.exports = grammar({
  name: "decl_condition",

  extras: () => [pattern(`[${BLANK}]`)],

  rules: {
    condition: ($) => seq(optional($._any), optional($.rest)),

    _any: ($) => prec.right(choice($.disjunction, $._all)),
    disjunction: ($) => chain($._all, choice($.or, alias("||", $.or))),

    _all: ($) => prec.right(choice($.conjunction, $._test)),
    conjunction: ($) => chain($._test, choice($.and, alias("&&", $.and))),

    // An operand by itself is `true`, `false` or a mistake.
    _test: ($) =>
      choice($.negation, $.group, $.comparison, $.identity, $.membership, $.correlation, $._operand),

    negation: ($) => prec.right(seq(choice($.not, alias("!", $.not)), optional($._test))),
    group: ($) => prec.right(seq("(", optional($._any), optional(")"))),

    comparison: ($) => seq($._operand, $.sign, optional($._operand)),
    identity: ($) => seq($._operand, $.is, optional($.not), optional($._operand)),
    membership: ($) => seq($._operand, choice(seq(optional($.not), $.in, optional($.set)), $.not)),
    correlation: ($) => seq(choice($.same, $.different), optional($._operand)),

    set: ($) =>
      prec.right(
        seq("(", optional($._operand), repeat(seq(",", optional($._operand))), optional(")")),
      ),

    _operand: ($) => choice($.phrase, $.string),

    // Names and values may hold blanks. A keyword is a plain word wherever it cannot be the keyword.
    phrase: ($) => repeat1($._word),

    or: () => anyCase("or"),
    and: () => anyCase("and"),
    not: () => anyCase("not"),
    is: () => anyCase("is"),
    in: () => anyCase("in"),
    same: () => anyCase("same"),
    different: () => anyCase("different"),
    sign: () => /[<>=!]=|<>|[<>=]/,
    string: () => /'[^']*'|"[^"]*"/,
    _word: () => pattern(`&|[^${BLANK}${SIGNS}'"][^${BLANK}${SIGNS}]*`),
    rest: () => token(prec(-1, pattern(`[^${BLANK}](.|[${BLANK}])*`))),
  },
});
