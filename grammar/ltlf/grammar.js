// The .ltlf language. docs/language.md is its manual; src/scanner.c finds line ends and keywords.
//
// Most specifications are solved in less time than they are parsed, and a reduction costs more
// than a token. So operands are inlined, and parentheses are children of the operator outside them.

const PRECEDENCE = Object.fromEntries(
  "iff implies xor or and temporal unary relation sum product negative power"
    .split(" ")
    .map((level, index) => [level, index + 1]),
);

// The generator's \p{L} lacks ideographs, Hangul and the planes beyond the first.
const BLOCKS = "\\u3400-\\u4DBF\\u4E00-\\u9FFF\\uAC00-\\uD7A3\u{10000}-\u{1EFFF}\u{20000}-\u{323AF}";
const LETTER = `[\\p{L}\\p{M}\\p{N}_${BLOCKS}]`;
const INVISIBLE = "\\u00AD\\u200B-\\u200F\\u2060\\uFEFF";
const BLANK = `[ \\t\\f\\v\\u00A0\\u1680\\u2000-\\u200A\\u202F\\u205F\\u3000${INVISIBLE}]`;
// A number is a name here, and `1e-3` is one word.
const NAME = `(${LETTER}([.${INVISIBLE}]*${LETTER})*|[0-9][0-9.]*[eE][-+][0-9]+)`;
const RANGE_END = `-?${NAME}`;

const ROW = /^(KEYWORD|SIGN|WORD|TERM_SIGN)\((".*"), (\w+)/gm;
const table = require("node:fs").readFileSync(`${__dirname}/src/vocabulary.def`, "utf8");
const VOCABULARY = [...table.matchAll(ROW)].map(([, kind, text, role]) => ({
  kind,
  text: JSON.parse(text),
  role,
}));
const texts = (wanted) => VOCABULARY.filter(wanted).map((row) => row.text);
const signs = (role) => texts((row) => row.kind.endsWith("SIGN") && row.role === role);
const words = (role) => texts((row) => row.kind === "WORD" && row.role === role);
const KEYWORDS = texts((row) => row.kind === "KEYWORD");
const isDigit = (word) => /^\d$/.test(word);
// A pattern, unlike a string, is a keyword only where the grammar expects it.
const anyWord = (patterns) => new RegExp(patterns.join("|"));

const keywords = ($, ...names) => choice(...names.map((name) => alias($[`_${name}`], name)));
const commaSeparated = (rule) => seq(rule, repeat(seq(",", rule)));
const spelled = (...spellings) => token(choice(...spellings));

module.exports = grammar({
  name: "ltlf",

  externals: ($) => [$._line_end, $._dashed_name, ...KEYWORDS.map((keyword) => $[`_${keyword}`])],
  extras: ($) => [new RegExp(`${BLANK}|[\\r\\n]`), $.comment],
  word: ($) => $.name,
  inline: ($) => [$._statement, $._formula, $._bare, $._enclosed, $._name, $._label, $._constant],

  rules: {
    source_file: ($) => repeat(choice(seq($._statement, choice(";", $._line_end)), ";")),

    _statement: ($) =>
      choice($.constraint, $.assertion, $.scenario, $.definition, $.declaration, $.variables),

    constraint: ($) => seq(optional($._label), $._formula),

    assertion: ($) =>
      seq(
        keywords($, "assert", "allow", "assume"),
        optional($._label),
        $._formula,
      ),

    scenario: ($) => seq(keywords($, "accept", "reject"), optional($._label), repeat1($.step)),
    // That each entry is an atom or `variable = value` is for the reader to say.
    step: ($) =>
      seq(
        "{",
        optional(commaSeparated($._argument)),
        "}",
        optional(seq("*", choice($._name, $._constant))),
      ),

    definition: ($) =>
      seq(
        keywords($, "let", "const"),
        field("name", $._name),
        optional($.parameters),
        choice("=", ":="),
        $._formula,
      ),

    parameters: ($) => seq("(", commaSeparated($._name), ")"),

    declaration: ($) =>
      seq(keywords($, "atoms", "activities", "inputs", "outputs"), commaSeparated($._name)),
    variables: ($) =>
      seq(
        keywords($, "var"),
        commaSeparated($._name),
        ":",
        choice($.domain, seq("{", commaSeparated(choice($._name, $._constant)), "}")),
      ),
    // `int`, `real`, `bool`, or a range.
    domain: () => new RegExp(`${RANGE_END}(${BLANK}*\\.\\.${BLANK}*${RANGE_END})?`, "u"),

    _label: ($) =>
      seq(
        alias(
          choice($._name, $._dashed_name, $._constant_word, $._constant_sign, $._unary_word),
          $.label,
        ),
        choice(":", ":="),
      ),

    _formula: ($) => choice($._bare, seq("(", $._enclosed, ")")),
    _enclosed: ($) => choice($._bare, $._parenthesised),
    _parenthesised: ($) => seq("(", $._enclosed, ")"),
    _bare: ($) =>
      choice(
        $._name,
        $._constant,
        $.call,
        $.unary_formula,
        $.binary_formula,
        $.comparison,
        $.arithmetic,
        $.negative,
      ),

    call: ($) => seq(field("callee", $._name), "(", commaSeparated($._argument), ")"),
    _argument: ($) => $._formula,

    unary_formula: ($) =>
      prec(
        PRECEDENCE.unary,
        seq(
          choice(
            alias($._not, $.connective),
            seq(alias(choice($._unary_word, $._unary_sign), $.modality), optional($.bounds)),
          ),
          $._formula,
        ),
      ),

    binary_formula: ($) => {
      const joined = (operator) => seq($._formula, operator, $._formula);
      const until = seq(alias($._binary_word, $.modality), optional($.bounds));
      return choice(
        prec.right(PRECEDENCE.iff, joined(alias($._iff, $.connective))),
        prec.right(PRECEDENCE.implies, joined(alias($._implies, $.connective))),
        prec.right(PRECEDENCE.xor, joined(alias(words("XOR")[0], $.connective))),
        prec.left(PRECEDENCE.or, joined(alias($._or, $.connective))),
        prec.left(PRECEDENCE.and, joined(alias($._and, $.connective))),
        prec.right(PRECEDENCE.temporal, joined(until)),
      );
    },

    // Whether a name is a number or a formula is for the reader to find out.
    comparison: ($) => {
      const set = seq(alias(words("MEMBER")[0], $.sign), "{", commaSeparated($._argument), "}");
      const relation = seq(alias($._relation, $.sign), $._formula);
      return prec.left(PRECEDENCE.relation, seq($._formula, choice(relation, set)));
    },
    arithmetic: ($) => {
      const joined = (operator) => seq($._formula, alias(operator, $.sign), $._formula);
      return choice(
        prec.left(PRECEDENCE.sum, joined($._sum)),
        prec.left(PRECEDENCE.product, joined($._product)),
        prec.right(PRECEDENCE.power, joined($._power)),
      );
    },
    negative: ($) => prec(PRECEDENCE.negative, seq(alias($._sum, $.sign), $._formula)),

    _relation: () => spelled(...signs("RELATION")),
    _sum: () => spelled(...signs("SUM")),
    _product: () => spelled(...signs("PRODUCT")),
    _power: () => spelled(...signs("POWER")),
    _iff: () => spelled(...signs("IFF")),
    _implies: () => spelled(...signs("IMPLIES")),
    _or: () => spelled(...signs("OR")),
    _and: () => spelled(...signs("AND")),
    _not: () => spelled(...signs("NOT")),
    _binary_word: () => anyWord(words("INFIX")),
    _unary_word: () => anyWord(["[XFG]+", ...words("PREFIX")]),
    _unary_sign: () => spelled(...signs("PREFIX")),

    // [1,3], [2], [<=soon], and the [!] of the strong next. The reader looks inside.
    bounds: () => new RegExp("\\[[^\\[\\]();#\\r\\n]+\\]"),

    _constant: ($) => alias(choice($._constant_word, $._constant_sign), $.constant),
    _constant_word: () => anyWord(words("CONSTANT").filter((word) => !isDigit(word))),
    _constant_sign: () => spelled(...words("CONSTANT").filter(isDigit), ...signs("CONSTANT")),

    _name: ($) => choice($.name, $.quoted_name),
    name: () => new RegExp(NAME, "u"),
    quoted_name: () => spelled(/"[^"\r\n]+"/, /[“”„][^"“”\r\n]+["“”]/),

    comment: () =>
      spelled(/(#|\/\/)[^\r\n]*/, /--([^>0-9\r\n][^\r\n]*)?/, /\/\*[^*]*\*+([^/*][^*]*\*+)*\//),
  },
});
