// Declare models in the line format of RuM, Declare4Py and the Alloy log generator.
//
// Every text parses, in a few tokens a line. Names are never quoted and may hold nearly anything,
// so only the reader, which knows the declared activities, can tell what is wrong with a line.

const BLANK = " \\t\\v\\f\\u00a0\\u00ad\\u1680\\u2000-\\u200f\\u202f\\u205f\\u2060\\u3000\\ufeff";
const END = "\\r\\n";

const pattern = (source) => new RegExp(source);
const keyword = (word) => token(prec(1, pattern(`${word}[${BLANK}]`)));

// A run of `units` with no blank at either end. A unit is one character not in `stops`, or `also`.
function trimmed(stops, { also = "", notFirst = "" } = {}) {
  const unit = (excluded) => `([^${excluded}${stops}${END}]${also && "|" + also})`;
  return pattern(`${unit(BLANK + notFirst)}(${unit("")}*${unit(BLANK)})?`);
}

// A colon inside a key, as in org:role, has no blank after it.
const INNER_COLON = `:+[^:\\[${BLANK}${END}]`;
const BRACKETED = `\\[[^\\[\\]|${END}]*\\]`;

// A condition ends before a word that starts a comment.
const WORD_REST = `[^|${BLANK}${END}]`;
const WORD = `[^#/|${BLANK}${END}]${WORD_REST}*`;
const LATER_WORD = `(/[${BLANK}]*)?${WORD}|#${WORD_REST}+`;
const CONDITION = pattern(`${WORD}([${BLANK}]+(${LATER_WORD}))*`);

module.exports = grammar({
  name: "decl",

  extras: () => [pattern(`[${BLANK}]`)],

  rules: {
    model: ($) => seq(repeat(seq(optional($._line), $._line_end)), optional($._line)),

    _line_end: () => pattern(`[${END}]+`),

    _line: ($) =>
      choice($.comment, $.declaration, $.binding, $.trace_attribute, $.domain, $.constraint, $.text),

    comment: () => pattern(`[#/][^${END}]*`),

    declaration: ($) => seq(alias(keyword("activity"), "activity"), optional(alias($._rest, $.name))),

    binding: ($) =>
      seq(
        alias(keyword("bind"), "bind"),
        optional(alias($._bound, $.name)),
        optional(seq(":", optional(alias($._rest, $.attribute)))),
      ),

    trace_attribute: ($) =>
      seq(
        alias(keyword("trace"), "trace"),
        optional(alias($._bound, $.attribute)),
        optional(seq(":", optional(alias($._rest, $.values)))),
      ),

    domain: ($) => seq(alias($._head, $.attribute), ":", optional(alias($._rest, $.values))),

    constraint: ($) =>
      seq(
        optional("!"),
        alias($._head, $.template),
        $.arguments,
        optional(alias($._condition, $.text)),
        optional($._fields),
        optional(alias($._trailing_comment, $.comment)),
      ),

    // Split at the first comma only, which need not be the right one.
    arguments: ($) =>
      prec.right(
        seq(
          "[",
          optional(alias($._first_name, $.name)),
          optional(seq(",", optional(alias($._other_names, $.name)))),
          optional("]"),
        ),
      ),

    // Activation, correlation and time. Whatever follows a fourth bar is one piece of text.
    _fields: ($) =>
      seq(
        $._field,
        optional(seq($._field, optional(seq($._field, optional($._surplus))))),
      ),
    _field: ($) => seq("|", optional(alias($._condition, $.condition))),
    _surplus: ($) => seq("|", optional(alias($._surplus_text, $.text))),

    // The rest of a wrapped list, a line of some other language, or a mistake.
    text: ($) =>
      choice(
        seq(optional("!"), $._head),
        seq("!", optional(choice($._stray, $._negated_comment, seq($._head, ":", optional($._rest))))),
        $._stray_start,
      ),

    _head: () => trimmed(":\\[", { also: INNER_COLON, notFirst: "#/!" }),
    _bound: () => trimmed(":", { also: `:+[^:${BLANK}${END}]` }),
    _rest: () => trimmed(""),
    _first_name: () => trimmed(",|\\]", { also: BRACKETED }),
    _other_names: () => trimmed("|\\]", { also: BRACKETED }),
    _condition: () => token(prec(-1, CONDITION)),
    _trailing_comment: () => token(prec(-1, pattern(`[#/][^${END}]*`))),
    _surplus_text: () => trimmed("", { notFirst: "#/" }),
    _stray: () => pattern(`[\\[:!][^${END}]*`),
    _negated_comment: () => pattern(`[#/][^${END}]*`),
    _stray_start: () => pattern(`[\\[:][^${END}]*`),
  },
});
