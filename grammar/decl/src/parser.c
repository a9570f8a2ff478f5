#include <tree_sitter/parser.h>

#if defined(__GNUC__) || defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#endif

#define LANGUAGE_VERSION 14
#define STATE_COUNT 65
#define LARGE_STATE_COUNT 2
#define SYMBOL_COUNT 37
#define ALIAS_COUNT 4
#define TOKEN_COUNT 22
#define EXTERNAL_TOKEN_COUNT 0
#define FIELD_COUNT 0
#define MAX_ALIAS_SEQUENCE_LENGTH 6
#define PRODUCTION_ID_COUNT 12

enum {
  sym__line_end = 1,
  aux_sym_comment_token1 = 2,
  aux_sym_declaration_token1 = 3,
  aux_sym_binding_token1 = 4,
  anon_sym_COLON = 5,
  aux_sym_trace_attribute_token1 = 6,
  anon_sym_BANG = 7,
  anon_sym_LBRACK = 8,
  anon_sym_COMMA = 9,
  anon_sym_RBRACK = 10,
  anon_sym_PIPE = 11,
  sym__head = 12,
  sym__bound = 13,
  sym__rest = 14,
  sym__first_name = 15,
  sym__other_names = 16,
  sym__condition = 17,
  sym__trailing_comment = 18,
  sym__surplus_text = 19,
  sym__stray = 20,
  sym__stray_start = 21,
  sym_model = 22,
  sym__line = 23,
  sym_comment = 24,
  sym_declaration = 25,
  sym_binding = 26,
  sym_trace_attribute = 27,
  sym_domain = 28,
  sym_constraint = 29,
  sym_arguments = 30,
  sym__fields = 31,
  sym__field = 32,
  sym__surplus = 33,
  sym_text = 34,
  sym__negated_comment = 35,
  aux_sym_model_repeat1 = 36,
  alias_sym_attribute = 37,
  alias_sym_condition = 38,
  alias_sym_template = 39,
  alias_sym_values = 40,
};

static const char * const ts_symbol_names[] = {
  [ts_builtin_sym_end] = "end",
  [sym__line_end] = "_line_end",
  [aux_sym_comment_token1] = "comment_token1",
  [aux_sym_declaration_token1] = "activity",
  [aux_sym_binding_token1] = "bind",
  [anon_sym_COLON] = ":",
  [aux_sym_trace_attribute_token1] = "trace",
  [anon_sym_BANG] = "!",
  [anon_sym_LBRACK] = "[",
  [anon_sym_COMMA] = ",",
  [anon_sym_RBRACK] = "]",
  [anon_sym_PIPE] = "|",
  [sym__head] = "_head",
  [sym__bound] = "name",
  [sym__rest] = "_rest",
  [sym__first_name] = "name",
  [sym__other_names] = "name",
  [sym__condition] = "text",
  [sym__trailing_comment] = "comment",
  [sym__surplus_text] = "text",
  [sym__stray] = "_stray",
  [sym__stray_start] = "_stray_start",
  [sym_model] = "model",
  [sym__line] = "_line",
  [sym_comment] = "comment",
  [sym_declaration] = "declaration",
  [sym_binding] = "binding",
  [sym_trace_attribute] = "trace_attribute",
  [sym_domain] = "domain",
  [sym_constraint] = "constraint",
  [sym_arguments] = "arguments",
  [sym__fields] = "_fields",
  [sym__field] = "_field",
  [sym__surplus] = "_surplus",
  [sym_text] = "text",
  [sym__negated_comment] = "_negated_comment",
  [aux_sym_model_repeat1] = "model_repeat1",
  [alias_sym_attribute] = "attribute",
  [alias_sym_condition] = "condition",
  [alias_sym_template] = "template",
  [alias_sym_values] = "values",
};

static const TSSymbol ts_symbol_map[] = {
  [ts_builtin_sym_end] = ts_builtin_sym_end,
  [sym__line_end] = sym__line_end,
  [aux_sym_comment_token1] = aux_sym_comment_token1,
  [aux_sym_declaration_token1] = aux_sym_declaration_token1,
  [aux_sym_binding_token1] = aux_sym_binding_token1,
  [anon_sym_COLON] = anon_sym_COLON,
  [aux_sym_trace_attribute_token1] = aux_sym_trace_attribute_token1,
  [anon_sym_BANG] = anon_sym_BANG,
  [anon_sym_LBRACK] = anon_sym_LBRACK,
  [anon_sym_COMMA] = anon_sym_COMMA,
  [anon_sym_RBRACK] = anon_sym_RBRACK,
  [anon_sym_PIPE] = anon_sym_PIPE,
  [sym__head] = sym__head,
  [sym__bound] = sym__bound,
  [sym__rest] = sym__rest,
  [sym__first_name] = sym__bound,
  [sym__other_names] = sym__bound,
  [sym__condition] = sym_text,
  [sym__trailing_comment] = sym_comment,
  [sym__surplus_text] = sym_text,
  [sym__stray] = sym__stray,
  [sym__stray_start] = sym__stray_start,
  [sym_model] = sym_model,
  [sym__line] = sym__line,
  [sym_comment] = sym_comment,
  [sym_declaration] = sym_declaration,
  [sym_binding] = sym_binding,
  [sym_trace_attribute] = sym_trace_attribute,
  [sym_domain] = sym_domain,
  [sym_constraint] = sym_constraint,
  [sym_arguments] = sym_arguments,
  [sym__fields] = sym__fields,
  [sym__field] = sym__field,
  [sym__surplus] = sym__surplus,
  [sym_text] = sym_text,
  [sym__negated_comment] = sym__negated_comment,
  [aux_sym_model_repeat1] = aux_sym_model_repeat1,
  [alias_sym_attribute] = alias_sym_attribute,
  [alias_sym_condition] = alias_sym_condition,
  [alias_sym_template] = alias_sym_template,
  [alias_sym_values] = alias_sym_values,
};

static const TSSymbolMetadata ts_symbol_metadata[] = {
  [ts_builtin_sym_end] = {
    .visible = false,
    .named = true,
  },
  [sym__line_end] = {
    .visible = false,
    .named = true,
  },
  [aux_sym_comment_token1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_declaration_token1] = {
    .visible = true,
    .named = false,
  },
  [aux_sym_binding_token1] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_COLON] = {
    .visible = true,
    .named = false,
  },
  [aux_sym_trace_attribute_token1] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_BANG] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_LBRACK] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_COMMA] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_RBRACK] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_PIPE] = {
    .visible = true,
    .named = false,
  },
  [sym__head] = {
    .visible = false,
    .named = true,
  },
  [sym__bound] = {
    .visible = true,
    .named = true,
  },
  [sym__rest] = {
    .visible = false,
    .named = true,
  },
  [sym__first_name] = {
    .visible = true,
    .named = true,
  },
  [sym__other_names] = {
    .visible = true,
    .named = true,
  },
  [sym__condition] = {
    .visible = true,
    .named = true,
  },
  [sym__trailing_comment] = {
    .visible = true,
    .named = true,
  },
  [sym__surplus_text] = {
    .visible = true,
    .named = true,
  },
  [sym__stray] = {
    .visible = false,
    .named = true,
  },
  [sym__stray_start] = {
    .visible = false,
    .named = true,
  },
  [sym_model] = {
    .visible = true,
    .named = true,
  },
  [sym__line] = {
    .visible = false,
    .named = true,
  },
  [sym_comment] = {
    .visible = true,
    .named = true,
  },
  [sym_declaration] = {
    .visible = true,
    .named = true,
  },
  [sym_binding] = {
    .visible = true,
    .named = true,
  },
  [sym_trace_attribute] = {
    .visible = true,
    .named = true,
  },
  [sym_domain] = {
    .visible = true,
    .named = true,
  },
  [sym_constraint] = {
    .visible = true,
    .named = true,
  },
  [sym_arguments] = {
    .visible = true,
    .named = true,
  },
  [sym__fields] = {
    .visible = false,
    .named = true,
  },
  [sym__field] = {
    .visible = false,
    .named = true,
  },
  [sym__surplus] = {
    .visible = false,
    .named = true,
  },
  [sym_text] = {
    .visible = true,
    .named = true,
  },
  [sym__negated_comment] = {
    .visible = false,
    .named = true,
  },
  [aux_sym_model_repeat1] = {
    .visible = false,
    .named = false,
  },
  [alias_sym_attribute] = {
    .visible = true,
    .named = true,
  },
  [alias_sym_condition] = {
    .visible = true,
    .named = true,
  },
  [alias_sym_template] = {
    .visible = true,
    .named = true,
  },
  [alias_sym_values] = {
    .visible = true,
    .named = true,
  },
};

static const TSSymbol ts_alias_sequences[PRODUCTION_ID_COUNT][MAX_ALIAS_SEQUENCE_LENGTH] = {
  [0] = {0},
  [1] = {
    [1] = sym__bound,
  },
  [2] = {
    [1] = alias_sym_attribute,
  },
  [3] = {
    [0] = alias_sym_attribute,
  },
  [4] = {
    [0] = alias_sym_template,
  },
  [5] = {
    [2] = alias_sym_attribute,
  },
  [6] = {
    [2] = alias_sym_values,
  },
  [7] = {
    [1] = alias_sym_template,
  },
  [8] = {
    [0] = alias_sym_attribute,
    [2] = alias_sym_values,
  },
  [9] = {
    [3] = alias_sym_attribute,
  },
  [10] = {
    [1] = alias_sym_attribute,
    [3] = alias_sym_values,
  },
  [11] = {
    [1] = alias_sym_condition,
  },
};

static const uint16_t ts_non_terminal_alias_map[] = {
  0,
};

static const TSStateId ts_primary_state_ids[STATE_COUNT] = {
  [0] = 0,
  [1] = 1,
  [2] = 2,
  [3] = 3,
  [4] = 4,
  [5] = 5,
  [6] = 6,
  [7] = 7,
  [8] = 8,
  [9] = 9,
  [10] = 10,
  [11] = 11,
  [12] = 12,
  [13] = 13,
  [14] = 14,
  [15] = 15,
  [16] = 16,
  [17] = 17,
  [18] = 18,
  [19] = 19,
  [20] = 20,
  [21] = 21,
  [22] = 22,
  [23] = 23,
  [24] = 24,
  [25] = 25,
  [26] = 26,
  [27] = 27,
  [28] = 28,
  [29] = 29,
  [30] = 30,
  [31] = 31,
  [32] = 32,
  [33] = 33,
  [34] = 34,
  [35] = 35,
  [36] = 36,
  [37] = 37,
  [38] = 38,
  [39] = 39,
  [40] = 40,
  [41] = 41,
  [42] = 42,
  [43] = 43,
  [44] = 44,
  [45] = 45,
  [46] = 46,
  [47] = 47,
  [48] = 48,
  [49] = 49,
  [50] = 50,
  [51] = 51,
  [52] = 52,
  [53] = 53,
  [54] = 54,
  [55] = 55,
  [56] = 56,
  [57] = 57,
  [58] = 58,
  [59] = 59,
  [60] = 60,
  [61] = 61,
  [62] = 62,
  [63] = 63,
  [64] = 64,
};

static inline bool anon_sym_BANG_character_set_1(int32_t c) {
  return (c < 8192
    ? (c < 160
      ? (c < ' '
        ? (c >= '\t' && c <= '\f')
        : c <= ' ')
      : (c <= 160 || (c < 5760
        ? c == 173
        : c <= 5760)))
    : (c <= 8207 || (c < 12288
      ? (c < 8287
        ? c == 8239
        : c <= 8288)
      : (c <= 12288 || c == 65279))));
}

static inline bool sym__head_character_set_1(int32_t c) {
  return (c < 5760
    ? (c < '['
      ? (c < '\t'
        ? c == 0
        : (c <= '\r' || c == ' '))
      : (c <= '[' || (c < 173
        ? c == 160
        : c <= 173)))
    : (c <= 5760 || (c < 8287
      ? (c < 8239
        ? (c >= 8192 && c <= 8207)
        : c <= 8239)
      : (c <= 8288 || (c < 65279
        ? c == 12288
        : c <= 65279)))));
}

static inline bool sym__bound_character_set_1(int32_t c) {
  return (c < 5760
    ? (c < ' '
      ? (c < '\t'
        ? c == 0
        : c <= '\r')
      : (c <= ' ' || (c < 173
        ? c == 160
        : c <= 173)))
    : (c <= 5760 || (c < 8287
      ? (c < 8239
        ? (c >= 8192 && c <= 8207)
        : c <= 8239)
      : (c <= 8288 || (c < 65279
        ? c == 12288
        : c <= 65279)))));
}

static inline bool sym__condition_character_set_1(int32_t c) {
  return (c < 5760
    ? (c < ' '
      ? (c < 11
        ? c == '\t'
        : c <= '\f')
      : (c <= ' ' || (c < 173
        ? c == 160
        : c <= 173)))
    : (c <= 5760 || (c < 8287
      ? (c < 8239
        ? (c >= 8192 && c <= 8207)
        : c <= 8239)
      : (c <= 8288 || (c < 65279
        ? c == 12288
        : c <= 65279)))));
}

static inline bool sym__condition_character_set_2(int32_t c) {
  return (c < 5760
    ? (c < '|'
      ? (c < '\t'
        ? c == 0
        : (c <= '\r' || c == ' '))
      : (c <= '|' || (c < 173
        ? c == 160
        : c <= 173)))
    : (c <= 5760 || (c < 8287
      ? (c < 8239
        ? (c >= 8192 && c <= 8207)
        : c <= 8239)
      : (c <= 8288 || (c < 65279
        ? c == 12288
        : c <= 65279)))));
}

static inline bool sym__stray_character_set_1(int32_t c) {
  return (c < 5760
    ? (c < '['
      ? (c < 11
        ? c == '\t'
        : (c <= '\f' || c == ' '))
      : (c <= '[' || (c < 173
        ? c == 160
        : c <= 173)))
    : (c <= 5760 || (c < 8287
      ? (c < 8239
        ? (c >= 8192 && c <= 8207)
        : c <= 8239)
      : (c <= 8288 || (c < 65279
        ? c == 12288
        : c <= 65279)))));
}

static bool ts_lex(TSLexer *lexer, TSStateId state) {
  START_LEXER();
  eof = lexer->eof(lexer);
  switch (state) {
    case 0:
      if (eof) ADVANCE(37);
      if (lookahead == '!') ADVANCE(45);
      if (lookahead == ',') ADVANCE(47);
      if (lookahead == ':') ADVANCE(42);
      if (lookahead == '[') ADVANCE(46);
      if (lookahead == ']') ADVANCE(48);
      if (lookahead == 'a') ADVANCE(94);
      if (lookahead == 'b') ADVANCE(98);
      if (lookahead == 't') ADVANCE(102);
      if (lookahead == '|') ADVANCE(49);
      if (lookahead == '\n' ||
          lookahead == '\r') ADVANCE(38);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(39);
      if (anon_sym_BANG_character_set_1(lookahead)) SKIP(0)
      if (lookahead != 0) ADVANCE(107);
      END_STATE();
    case 1:
      if (lookahead == '#') ADVANCE(25);
      if (lookahead == '/') ADVANCE(22);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 2:
      if (lookahead == '#') ADVANCE(14);
      if (lookahead == '/') ADVANCE(13);
      if (lookahead == '[') ADVANCE(107);
      if (lookahead == ']') ADVANCE(78);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(2);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(92);
      END_STATE();
    case 3:
      if (lookahead == '#') ADVANCE(74);
      if (lookahead == ',') ADVANCE(92);
      if (lookahead == '/') ADVANCE(72);
      if (lookahead == '[') ADVANCE(73);
      if (lookahead == ']') ADVANCE(78);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(3);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(73);
      END_STATE();
    case 4:
      if (lookahead == '#') ADVANCE(79);
      if (lookahead == '/') ADVANCE(77);
      if (lookahead == '[') ADVANCE(73);
      if (lookahead == ',' ||
          lookahead == ']') ADVANCE(107);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(4);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(78);
      END_STATE();
    case 5:
      if (lookahead == '#') ADVANCE(84);
      if (lookahead == '/') ADVANCE(82);
      if (lookahead == '[') ADVANCE(83);
      if (lookahead == ']') ADVANCE(87);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(5);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(83);
      END_STATE();
    case 6:
      if (lookahead == '#') ADVANCE(86);
      if (lookahead == '/') ADVANCE(85);
      if (lookahead == '[') ADVANCE(83);
      if (lookahead == ']') ADVANCE(107);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(6);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(87);
      END_STATE();
    case 7:
      if (lookahead == ',') ADVANCE(92);
      if (lookahead == '[') ADVANCE(73);
      if (lookahead == ']') ADVANCE(78);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(76);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(7);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(73);
      END_STATE();
    case 8:
      if (lookahead == ',') ADVANCE(21);
      if (lookahead == '[') ADVANCE(76);
      if (lookahead == ']') ADVANCE(81);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(8);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(76);
      END_STATE();
    case 9:
      if (lookahead == ':') ADVANCE(10);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 10:
      if (lookahead == ':') ADVANCE(10);
      if (!sym__head_character_set_1(lookahead)) ADVANCE(68);
      END_STATE();
    case 11:
      if (lookahead == ':') ADVANCE(12);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(11);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(70);
      END_STATE();
    case 12:
      if (lookahead == ':') ADVANCE(12);
      if (!sym__bound_character_set_1(lookahead)) ADVANCE(70);
      END_STATE();
    case 13:
      if (lookahead == '[') ADVANCE(107);
      if (lookahead == ']') ADVANCE(78);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(21);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(13);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(92);
      END_STATE();
    case 14:
      if (lookahead == '[') ADVANCE(107);
      if (lookahead == ']') ADVANCE(78);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(21);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(92);
      END_STATE();
    case 15:
      if (lookahead == '[') ADVANCE(73);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(81);
      if (lookahead == ',' ||
          lookahead == ']') ADVANCE(107);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(15);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(78);
      END_STATE();
    case 16:
      if (lookahead == '[') ADVANCE(83);
      if (lookahead == ']') ADVANCE(107);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(91);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(16);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(87);
      END_STATE();
    case 17:
      if (lookahead == '[') ADVANCE(83);
      if (lookahead == ']') ADVANCE(87);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(90);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(17);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(83);
      END_STATE();
    case 18:
      if (lookahead == '[') ADVANCE(76);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(18);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != ',' &&
          lookahead != ']' &&
          lookahead != '|') ADVANCE(81);
      END_STATE();
    case 19:
      if (lookahead == '[') ADVANCE(90);
      if (lookahead == ']') ADVANCE(91);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(19);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(90);
      END_STATE();
    case 20:
      if (lookahead == '[') ADVANCE(90);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(20);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != ']' &&
          lookahead != '|') ADVANCE(91);
      END_STATE();
    case 21:
      if (lookahead == ']') ADVANCE(81);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r' &&
          lookahead != '[' &&
          lookahead != '|') ADVANCE(21);
      END_STATE();
    case 22:
      if (sym__condition_character_set_1(lookahead)) ADVANCE(22);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '#' &&
          lookahead != '/' &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 23:
      if (sym__condition_character_set_1(lookahead)) ADVANCE(23);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(117);
      END_STATE();
    case 24:
      if (sym__condition_character_set_1(lookahead)) ADVANCE(24);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(71);
      END_STATE();
    case 25:
      if (!sym__condition_character_set_2(lookahead)) ADVANCE(107);
      END_STATE();
    case 26:
      if (eof) ADVANCE(37);
      if (lookahead == '!') ADVANCE(45);
      if (lookahead == ':') ADVANCE(122);
      if (lookahead == '[') ADVANCE(123);
      if (lookahead == 'a') ADVANCE(52);
      if (lookahead == 'b') ADVANCE(56);
      if (lookahead == 't') ADVANCE(60);
      if (lookahead == '\n' ||
          lookahead == '\r') ADVANCE(38);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(39);
      if (anon_sym_BANG_character_set_1(lookahead)) SKIP(26)
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 27:
      if (eof) ADVANCE(37);
      if (lookahead == ',') ADVANCE(47);
      if (lookahead == '[') ADVANCE(73);
      if (lookahead == ']') ADVANCE(48);
      if (lookahead == '|') ADVANCE(49);
      if (lookahead == '\n' ||
          lookahead == '\r') ADVANCE(38);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(80);
      if (anon_sym_BANG_character_set_1(lookahead)) SKIP(27)
      if (lookahead != 0) ADVANCE(78);
      END_STATE();
    case 28:
      if (eof) ADVANCE(37);
      if (lookahead == ',') ADVANCE(47);
      if (lookahead == ']') ADVANCE(48);
      if (lookahead == '|') ADVANCE(49);
      if (lookahead == '\n' ||
          lookahead == '\r') ADVANCE(38);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(116);
      if (anon_sym_BANG_character_set_1(lookahead)) SKIP(28)
      if (lookahead != 0) ADVANCE(107);
      END_STATE();
    case 29:
      if (eof) ADVANCE(37);
      if (lookahead == ':') ADVANCE(42);
      if (lookahead == '[') ADVANCE(46);
      if (lookahead == '\n' ||
          lookahead == '\r') ADVANCE(38);
      if (anon_sym_BANG_character_set_1(lookahead)) SKIP(29)
      END_STATE();
    case 30:
      if (eof) ADVANCE(37);
      if (lookahead == ':') ADVANCE(119);
      if (lookahead == '\n' ||
          lookahead == '\r') ADVANCE(38);
      if (lookahead == '!' ||
          lookahead == '[') ADVANCE(120);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(39);
      if (anon_sym_BANG_character_set_1(lookahead)) SKIP(30)
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 31:
      if (eof) ADVANCE(37);
      if (lookahead == ':') ADVANCE(43);
      if (lookahead == '\n' ||
          lookahead == '\r') ADVANCE(38);
      if (anon_sym_BANG_character_set_1(lookahead)) SKIP(31)
      if (lookahead != 0) ADVANCE(70);
      END_STATE();
    case 32:
      if (eof) ADVANCE(37);
      if (lookahead == '[') ADVANCE(83);
      if (lookahead == ']') ADVANCE(48);
      if (lookahead == '|') ADVANCE(49);
      if (lookahead == '\n' ||
          lookahead == '\r') ADVANCE(38);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(89);
      if (anon_sym_BANG_character_set_1(lookahead)) SKIP(32)
      if (lookahead != 0) ADVANCE(87);
      END_STATE();
    case 33:
      if (eof) ADVANCE(37);
      if (lookahead == ']') ADVANCE(48);
      if (lookahead == '|') ADVANCE(49);
      if (lookahead == '\n' ||
          lookahead == '\r') ADVANCE(38);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(116);
      if (anon_sym_BANG_character_set_1(lookahead)) SKIP(33)
      if (lookahead != 0) ADVANCE(107);
      END_STATE();
    case 34:
      if (eof) ADVANCE(37);
      if (lookahead == '|') ADVANCE(49);
      if (lookahead == '\n' ||
          lookahead == '\r') ADVANCE(38);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(116);
      if (anon_sym_BANG_character_set_1(lookahead)) SKIP(34)
      if (lookahead != 0) ADVANCE(107);
      END_STATE();
    case 35:
      if (eof) ADVANCE(37);
      if (lookahead == '\n' ||
          lookahead == '\r') ADVANCE(38);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(116);
      if (anon_sym_BANG_character_set_1(lookahead)) SKIP(35)
      if (lookahead != 0) ADVANCE(117);
      END_STATE();
    case 36:
      if (eof) ADVANCE(37);
      if (lookahead == '\n' ||
          lookahead == '\r') ADVANCE(38);
      if (anon_sym_BANG_character_set_1(lookahead)) SKIP(36)
      if (lookahead != 0) ADVANCE(71);
      END_STATE();
    case 37:
      ACCEPT_TOKEN(ts_builtin_sym_end);
      END_STATE();
    case 38:
      ACCEPT_TOKEN(sym__line_end);
      if (lookahead == '\n' ||
          lookahead == '\r') ADVANCE(38);
      END_STATE();
    case 39:
      ACCEPT_TOKEN(aux_sym_comment_token1);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(39);
      END_STATE();
    case 40:
      ACCEPT_TOKEN(aux_sym_declaration_token1);
      END_STATE();
    case 41:
      ACCEPT_TOKEN(aux_sym_binding_token1);
      END_STATE();
    case 42:
      ACCEPT_TOKEN(anon_sym_COLON);
      END_STATE();
    case 43:
      ACCEPT_TOKEN(anon_sym_COLON);
      if (lookahead == ':') ADVANCE(12);
      if (!sym__bound_character_set_1(lookahead)) ADVANCE(70);
      END_STATE();
    case 44:
      ACCEPT_TOKEN(aux_sym_trace_attribute_token1);
      END_STATE();
    case 45:
      ACCEPT_TOKEN(anon_sym_BANG);
      END_STATE();
    case 46:
      ACCEPT_TOKEN(anon_sym_LBRACK);
      END_STATE();
    case 47:
      ACCEPT_TOKEN(anon_sym_COMMA);
      END_STATE();
    case 48:
      ACCEPT_TOKEN(anon_sym_RBRACK);
      END_STATE();
    case 49:
      ACCEPT_TOKEN(anon_sym_PIPE);
      END_STATE();
    case 50:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(122);
      if (lookahead == '[') ADVANCE(123);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(121);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(50);
      END_STATE();
    case 51:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (lookahead == 'a') ADVANCE(53);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 52:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (lookahead == 'c') ADVANCE(62);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 53:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (lookahead == 'c') ADVANCE(55);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 54:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (lookahead == 'd') ADVANCE(65);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 55:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (lookahead == 'e') ADVANCE(66);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 56:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (lookahead == 'i') ADVANCE(59);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 57:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (lookahead == 'i') ADVANCE(63);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 58:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (lookahead == 'i') ADVANCE(61);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 59:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (lookahead == 'n') ADVANCE(54);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 60:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (lookahead == 'r') ADVANCE(51);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 61:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (lookahead == 't') ADVANCE(64);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 62:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (lookahead == 't') ADVANCE(57);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 63:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (lookahead == 'v') ADVANCE(58);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 64:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (lookahead == 'y') ADVANCE(67);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 65:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(41);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 66:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(44);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 67:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(40);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 68:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(10);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(9);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '[') ADVANCE(68);
      END_STATE();
    case 69:
      ACCEPT_TOKEN(sym__head);
      if (lookahead == ':') ADVANCE(119);
      if (lookahead == '[') ADVANCE(120);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(118);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(69);
      END_STATE();
    case 70:
      ACCEPT_TOKEN(sym__bound);
      if (lookahead == ':') ADVANCE(12);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(11);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(70);
      END_STATE();
    case 71:
      ACCEPT_TOKEN(sym__rest);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(24);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(71);
      END_STATE();
    case 72:
      ACCEPT_TOKEN(sym__first_name);
      if (lookahead == ',') ADVANCE(92);
      if (lookahead == '[') ADVANCE(73);
      if (lookahead == ']') ADVANCE(78);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(76);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(7);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(73);
      END_STATE();
    case 73:
      ACCEPT_TOKEN(sym__first_name);
      if (lookahead == ',') ADVANCE(92);
      if (lookahead == '[') ADVANCE(73);
      if (lookahead == ']') ADVANCE(78);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(3);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(73);
      END_STATE();
    case 74:
      ACCEPT_TOKEN(sym__first_name);
      if (lookahead == ',') ADVANCE(92);
      if (lookahead == '[') ADVANCE(73);
      if (lookahead == ']') ADVANCE(78);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(8);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(73);
      END_STATE();
    case 75:
      ACCEPT_TOKEN(sym__first_name);
      if (lookahead == ',') ADVANCE(115);
      if (lookahead == '[') ADVANCE(75);
      if (lookahead == ']') ADVANCE(80);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(111);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(75);
      END_STATE();
    case 76:
      ACCEPT_TOKEN(sym__first_name);
      if (lookahead == ',') ADVANCE(21);
      if (lookahead == '[') ADVANCE(76);
      if (lookahead == ']') ADVANCE(81);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(8);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(76);
      END_STATE();
    case 77:
      ACCEPT_TOKEN(sym__first_name);
      if (lookahead == '[') ADVANCE(73);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(81);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(15);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != ',' &&
          lookahead != ']' &&
          lookahead != '|') ADVANCE(78);
      END_STATE();
    case 78:
      ACCEPT_TOKEN(sym__first_name);
      if (lookahead == '[') ADVANCE(73);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(4);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != ',' &&
          lookahead != ']' &&
          lookahead != '|') ADVANCE(78);
      END_STATE();
    case 79:
      ACCEPT_TOKEN(sym__first_name);
      if (lookahead == '[') ADVANCE(73);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(18);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != ',' &&
          lookahead != ']' &&
          lookahead != '|') ADVANCE(78);
      END_STATE();
    case 80:
      ACCEPT_TOKEN(sym__first_name);
      if (lookahead == '[') ADVANCE(75);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(112);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != ',' &&
          lookahead != ']' &&
          lookahead != '|') ADVANCE(80);
      END_STATE();
    case 81:
      ACCEPT_TOKEN(sym__first_name);
      if (lookahead == '[') ADVANCE(76);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(18);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != ',' &&
          lookahead != ']' &&
          lookahead != '|') ADVANCE(81);
      END_STATE();
    case 82:
      ACCEPT_TOKEN(sym__other_names);
      if (lookahead == '[') ADVANCE(83);
      if (lookahead == ']') ADVANCE(87);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(90);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(17);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(83);
      END_STATE();
    case 83:
      ACCEPT_TOKEN(sym__other_names);
      if (lookahead == '[') ADVANCE(83);
      if (lookahead == ']') ADVANCE(87);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(5);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(83);
      END_STATE();
    case 84:
      ACCEPT_TOKEN(sym__other_names);
      if (lookahead == '[') ADVANCE(83);
      if (lookahead == ']') ADVANCE(87);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(19);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(83);
      END_STATE();
    case 85:
      ACCEPT_TOKEN(sym__other_names);
      if (lookahead == '[') ADVANCE(83);
      if (lookahead == '#' ||
          lookahead == '/') ADVANCE(91);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(16);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != ']' &&
          lookahead != '|') ADVANCE(87);
      END_STATE();
    case 86:
      ACCEPT_TOKEN(sym__other_names);
      if (lookahead == '[') ADVANCE(83);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(20);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != ']' &&
          lookahead != '|') ADVANCE(87);
      END_STATE();
    case 87:
      ACCEPT_TOKEN(sym__other_names);
      if (lookahead == '[') ADVANCE(83);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(6);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != ']' &&
          lookahead != '|') ADVANCE(87);
      END_STATE();
    case 88:
      ACCEPT_TOKEN(sym__other_names);
      if (lookahead == '[') ADVANCE(88);
      if (lookahead == ']') ADVANCE(89);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(113);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(88);
      END_STATE();
    case 89:
      ACCEPT_TOKEN(sym__other_names);
      if (lookahead == '[') ADVANCE(88);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(114);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != ']' &&
          lookahead != '|') ADVANCE(89);
      END_STATE();
    case 90:
      ACCEPT_TOKEN(sym__other_names);
      if (lookahead == '[') ADVANCE(90);
      if (lookahead == ']') ADVANCE(91);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(19);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(90);
      END_STATE();
    case 91:
      ACCEPT_TOKEN(sym__other_names);
      if (lookahead == '[') ADVANCE(90);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(20);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != ']' &&
          lookahead != '|') ADVANCE(91);
      END_STATE();
    case 92:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == '[') ADVANCE(107);
      if (lookahead == ']') ADVANCE(78);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(2);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(92);
      END_STATE();
    case 93:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == 'a') ADVANCE(95);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 94:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == 'c') ADVANCE(104);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 95:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == 'c') ADVANCE(97);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 96:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == 'd') ADVANCE(108);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 97:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == 'e') ADVANCE(109);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 98:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == 'i') ADVANCE(101);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 99:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == 'i') ADVANCE(105);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 100:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == 'i') ADVANCE(103);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 101:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == 'n') ADVANCE(96);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 102:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == 'r') ADVANCE(93);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 103:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == 't') ADVANCE(106);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 104:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == 't') ADVANCE(99);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 105:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == 'v') ADVANCE(100);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 106:
      ACCEPT_TOKEN(sym__condition);
      if (lookahead == 'y') ADVANCE(110);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 107:
      ACCEPT_TOKEN(sym__condition);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(1);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 108:
      ACCEPT_TOKEN(sym__condition);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(41);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 109:
      ACCEPT_TOKEN(sym__condition);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(44);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 110:
      ACCEPT_TOKEN(sym__condition);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(40);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead) &&
          lookahead != '|') ADVANCE(107);
      END_STATE();
    case 111:
      ACCEPT_TOKEN(sym__trailing_comment);
      if (lookahead == ',') ADVANCE(115);
      if (lookahead == '[') ADVANCE(75);
      if (lookahead == ']') ADVANCE(80);
      if (lookahead == '|') ADVANCE(116);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(111);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(75);
      END_STATE();
    case 112:
      ACCEPT_TOKEN(sym__trailing_comment);
      if (lookahead == '[') ADVANCE(75);
      if (lookahead == ',' ||
          lookahead == ']' ||
          lookahead == '|') ADVANCE(116);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(112);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(80);
      END_STATE();
    case 113:
      ACCEPT_TOKEN(sym__trailing_comment);
      if (lookahead == '[') ADVANCE(88);
      if (lookahead == ']') ADVANCE(89);
      if (lookahead == '|') ADVANCE(116);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(113);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(88);
      END_STATE();
    case 114:
      ACCEPT_TOKEN(sym__trailing_comment);
      if (lookahead == '[') ADVANCE(88);
      if (lookahead == ']' ||
          lookahead == '|') ADVANCE(116);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(114);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(89);
      END_STATE();
    case 115:
      ACCEPT_TOKEN(sym__trailing_comment);
      if (lookahead == ']') ADVANCE(80);
      if (lookahead == '[' ||
          lookahead == '|') ADVANCE(116);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(115);
      END_STATE();
    case 116:
      ACCEPT_TOKEN(sym__trailing_comment);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(116);
      END_STATE();
    case 117:
      ACCEPT_TOKEN(sym__surplus_text);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(23);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(117);
      END_STATE();
    case 118:
      ACCEPT_TOKEN(sym__stray);
      if (lookahead == ':') ADVANCE(119);
      if (lookahead == '[') ADVANCE(120);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(118);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(69);
      END_STATE();
    case 119:
      ACCEPT_TOKEN(sym__stray);
      if (lookahead == ':') ADVANCE(119);
      if (sym__stray_character_set_1(lookahead)) ADVANCE(120);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(69);
      END_STATE();
    case 120:
      ACCEPT_TOKEN(sym__stray);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(120);
      END_STATE();
    case 121:
      ACCEPT_TOKEN(sym__stray_start);
      if (lookahead == ':') ADVANCE(122);
      if (lookahead == '[') ADVANCE(123);
      if (sym__condition_character_set_1(lookahead)) ADVANCE(121);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(50);
      END_STATE();
    case 122:
      ACCEPT_TOKEN(sym__stray_start);
      if (lookahead == ':') ADVANCE(122);
      if (sym__stray_character_set_1(lookahead)) ADVANCE(123);
      if (lookahead != 0 &&
          (lookahead < '\n' || '\r' < lookahead)) ADVANCE(50);
      END_STATE();
    case 123:
      ACCEPT_TOKEN(sym__stray_start);
      if (lookahead != 0 &&
          lookahead != '\n' &&
          lookahead != '\r') ADVANCE(123);
      END_STATE();
    default:
      return false;
  }
}

static const TSLexMode ts_lex_modes[STATE_COUNT] = {
  [0] = {.lex_state = 0},
  [1] = {.lex_state = 26},
  [2] = {.lex_state = 26},
  [3] = {.lex_state = 26},
  [4] = {.lex_state = 26},
  [5] = {.lex_state = 27},
  [6] = {.lex_state = 28},
  [7] = {.lex_state = 34},
  [8] = {.lex_state = 34},
  [9] = {.lex_state = 32},
  [10] = {.lex_state = 32},
  [11] = {.lex_state = 30},
  [12] = {.lex_state = 28},
  [13] = {.lex_state = 28},
  [14] = {.lex_state = 33},
  [15] = {.lex_state = 33},
  [16] = {.lex_state = 29},
  [17] = {.lex_state = 34},
  [18] = {.lex_state = 34},
  [19] = {.lex_state = 34},
  [20] = {.lex_state = 28},
  [21] = {.lex_state = 34},
  [22] = {.lex_state = 28},
  [23] = {.lex_state = 34},
  [24] = {.lex_state = 28},
  [25] = {.lex_state = 29},
  [26] = {.lex_state = 31},
  [27] = {.lex_state = 31},
  [28] = {.lex_state = 28},
  [29] = {.lex_state = 35},
  [30] = {.lex_state = 28},
  [31] = {.lex_state = 36},
  [32] = {.lex_state = 36},
  [33] = {.lex_state = 36},
  [34] = {.lex_state = 28},
  [35] = {.lex_state = 36},
  [36] = {.lex_state = 28},
  [37] = {.lex_state = 29},
  [38] = {.lex_state = 36},
  [39] = {.lex_state = 36},
  [40] = {.lex_state = 28},
  [41] = {.lex_state = 29},
  [42] = {.lex_state = 36},
  [43] = {.lex_state = 28},
  [44] = {.lex_state = 28},
  [45] = {.lex_state = 0},
  [46] = {.lex_state = 0},
  [47] = {.lex_state = 0},
  [48] = {.lex_state = 0},
  [49] = {.lex_state = 0},
  [50] = {.lex_state = 0},
  [51] = {.lex_state = 0},
  [52] = {.lex_state = 0},
  [53] = {.lex_state = 0},
  [54] = {.lex_state = 0},
  [55] = {.lex_state = 0},
  [56] = {.lex_state = 0},
  [57] = {.lex_state = 0},
  [58] = {.lex_state = 0},
  [59] = {.lex_state = 0},
  [60] = {.lex_state = 0},
  [61] = {.lex_state = 0},
  [62] = {.lex_state = 0},
  [63] = {.lex_state = 0},
  [64] = {.lex_state = 0},
};

static const uint16_t ts_parse_table[LARGE_STATE_COUNT][SYMBOL_COUNT] = {
  [0] = {
    [ts_builtin_sym_end] = ACTIONS(1),
    [sym__line_end] = ACTIONS(1),
    [aux_sym_comment_token1] = ACTIONS(1),
    [aux_sym_declaration_token1] = ACTIONS(1),
    [aux_sym_binding_token1] = ACTIONS(1),
    [anon_sym_COLON] = ACTIONS(1),
    [aux_sym_trace_attribute_token1] = ACTIONS(1),
    [anon_sym_BANG] = ACTIONS(1),
    [anon_sym_LBRACK] = ACTIONS(1),
    [anon_sym_COMMA] = ACTIONS(1),
    [anon_sym_RBRACK] = ACTIONS(1),
    [anon_sym_PIPE] = ACTIONS(1),
    [sym__condition] = ACTIONS(1),
    [sym__trailing_comment] = ACTIONS(1),
  },
  [1] = {
    [sym_model] = STATE(64),
    [sym__line] = STATE(62),
    [sym_comment] = STATE(62),
    [sym_declaration] = STATE(62),
    [sym_binding] = STATE(62),
    [sym_trace_attribute] = STATE(62),
    [sym_domain] = STATE(62),
    [sym_constraint] = STATE(62),
    [sym_text] = STATE(62),
    [aux_sym_model_repeat1] = STATE(3),
    [ts_builtin_sym_end] = ACTIONS(3),
    [sym__line_end] = ACTIONS(5),
    [aux_sym_comment_token1] = ACTIONS(7),
    [aux_sym_declaration_token1] = ACTIONS(9),
    [aux_sym_binding_token1] = ACTIONS(11),
    [aux_sym_trace_attribute_token1] = ACTIONS(13),
    [anon_sym_BANG] = ACTIONS(15),
    [sym__head] = ACTIONS(17),
    [sym__stray_start] = ACTIONS(19),
  },
};

static const uint16_t ts_small_parse_table[] = {
  [0] = 11,
    ACTIONS(21), 1,
      ts_builtin_sym_end,
    ACTIONS(23), 1,
      sym__line_end,
    ACTIONS(26), 1,
      aux_sym_comment_token1,
    ACTIONS(29), 1,
      aux_sym_declaration_token1,
    ACTIONS(32), 1,
      aux_sym_binding_token1,
    ACTIONS(35), 1,
      aux_sym_trace_attribute_token1,
    ACTIONS(38), 1,
      anon_sym_BANG,
    ACTIONS(41), 1,
      sym__head,
    ACTIONS(44), 1,
      sym__stray_start,
    STATE(2), 1,
      aux_sym_model_repeat1,
    STATE(63), 8,
      sym__line,
      sym_comment,
      sym_declaration,
      sym_binding,
      sym_trace_attribute,
      sym_domain,
      sym_constraint,
      sym_text,
  [41] = 11,
    ACTIONS(7), 1,
      aux_sym_comment_token1,
    ACTIONS(9), 1,
      aux_sym_declaration_token1,
    ACTIONS(11), 1,
      aux_sym_binding_token1,
    ACTIONS(13), 1,
      aux_sym_trace_attribute_token1,
    ACTIONS(15), 1,
      anon_sym_BANG,
    ACTIONS(17), 1,
      sym__head,
    ACTIONS(19), 1,
      sym__stray_start,
    ACTIONS(47), 1,
      ts_builtin_sym_end,
    ACTIONS(49), 1,
      sym__line_end,
    STATE(2), 1,
      aux_sym_model_repeat1,
    STATE(52), 8,
      sym__line,
      sym_comment,
      sym_declaration,
      sym_binding,
      sym_trace_attribute,
      sym_domain,
      sym_constraint,
      sym_text,
  [82] = 2,
    ACTIONS(51), 2,
      sym__head,
      sym__stray_start,
    ACTIONS(21), 7,
      ts_builtin_sym_end,
      sym__line_end,
      aux_sym_comment_token1,
      aux_sym_declaration_token1,
      aux_sym_binding_token1,
      aux_sym_trace_attribute_token1,
      anon_sym_BANG,
  [96] = 5,
    ACTIONS(55), 1,
      anon_sym_COMMA,
    ACTIONS(57), 1,
      anon_sym_RBRACK,
    ACTIONS(59), 1,
      sym__first_name,
    ACTIONS(61), 2,
      sym__condition,
      sym__trailing_comment,
    ACTIONS(53), 3,
      ts_builtin_sym_end,
      sym__line_end,
      anon_sym_PIPE,
  [115] = 4,
    ACTIONS(65), 1,
      anon_sym_COMMA,
    ACTIONS(67), 1,
      anon_sym_RBRACK,
    ACTIONS(69), 1,
      sym__condition,
    ACTIONS(63), 4,
      ts_builtin_sym_end,
      sym__line_end,
      anon_sym_PIPE,
      sym__trailing_comment,
  [131] = 6,
    ACTIONS(73), 1,
      anon_sym_PIPE,
    ACTIONS(75), 1,
      sym__condition,
    ACTIONS(77), 1,
      sym__trailing_comment,
    STATE(20), 1,
      sym__field,
    STATE(34), 1,
      sym__fields,
    ACTIONS(71), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [151] = 6,
    ACTIONS(73), 1,
      anon_sym_PIPE,
    ACTIONS(81), 1,
      sym__condition,
    ACTIONS(83), 1,
      sym__trailing_comment,
    STATE(20), 1,
      sym__field,
    STATE(36), 1,
      sym__fields,
    ACTIONS(79), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [171] = 4,
    ACTIONS(67), 1,
      anon_sym_RBRACK,
    ACTIONS(85), 1,
      sym__other_names,
    ACTIONS(69), 2,
      sym__condition,
      sym__trailing_comment,
    ACTIONS(63), 3,
      ts_builtin_sym_end,
      sym__line_end,
      anon_sym_PIPE,
  [187] = 4,
    ACTIONS(89), 1,
      anon_sym_RBRACK,
    ACTIONS(91), 1,
      sym__other_names,
    ACTIONS(93), 2,
      sym__condition,
      sym__trailing_comment,
    ACTIONS(87), 3,
      ts_builtin_sym_end,
      sym__line_end,
      anon_sym_PIPE,
  [203] = 5,
    ACTIONS(97), 1,
      aux_sym_comment_token1,
    ACTIONS(99), 1,
      sym__head,
    ACTIONS(101), 1,
      sym__stray,
    STATE(55), 1,
      sym__negated_comment,
    ACTIONS(95), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [220] = 5,
    ACTIONS(73), 1,
      anon_sym_PIPE,
    ACTIONS(105), 1,
      sym__trailing_comment,
    STATE(20), 1,
      sym__field,
    STATE(43), 1,
      sym__fields,
    ACTIONS(103), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [237] = 5,
    ACTIONS(73), 1,
      anon_sym_PIPE,
    ACTIONS(109), 1,
      sym__trailing_comment,
    STATE(20), 1,
      sym__field,
    STATE(40), 1,
      sym__fields,
    ACTIONS(107), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [254] = 3,
    ACTIONS(89), 1,
      anon_sym_RBRACK,
    ACTIONS(93), 1,
      sym__condition,
    ACTIONS(87), 4,
      ts_builtin_sym_end,
      sym__line_end,
      anon_sym_PIPE,
      sym__trailing_comment,
  [267] = 3,
    ACTIONS(113), 1,
      anon_sym_RBRACK,
    ACTIONS(115), 1,
      sym__condition,
    ACTIONS(111), 4,
      ts_builtin_sym_end,
      sym__line_end,
      anon_sym_PIPE,
      sym__trailing_comment,
  [280] = 4,
    ACTIONS(117), 1,
      anon_sym_COLON,
    ACTIONS(119), 1,
      anon_sym_LBRACK,
    STATE(7), 1,
      sym_arguments,
    ACTIONS(95), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [294] = 1,
    ACTIONS(121), 5,
      ts_builtin_sym_end,
      sym__line_end,
      anon_sym_PIPE,
      sym__condition,
      sym__trailing_comment,
  [302] = 1,
    ACTIONS(63), 5,
      ts_builtin_sym_end,
      sym__line_end,
      anon_sym_PIPE,
      sym__condition,
      sym__trailing_comment,
  [310] = 2,
    ACTIONS(125), 1,
      sym__condition,
    ACTIONS(123), 4,
      ts_builtin_sym_end,
      sym__line_end,
      anon_sym_PIPE,
      sym__trailing_comment,
  [320] = 3,
    ACTIONS(73), 1,
      anon_sym_PIPE,
    STATE(22), 1,
      sym__field,
    ACTIONS(127), 3,
      ts_builtin_sym_end,
      sym__line_end,
      sym__trailing_comment,
  [332] = 1,
    ACTIONS(87), 5,
      ts_builtin_sym_end,
      sym__line_end,
      anon_sym_PIPE,
      sym__condition,
      sym__trailing_comment,
  [340] = 3,
    ACTIONS(73), 1,
      anon_sym_PIPE,
    STATE(24), 1,
      sym__field,
    ACTIONS(129), 3,
      ts_builtin_sym_end,
      sym__line_end,
      sym__trailing_comment,
  [352] = 1,
    ACTIONS(111), 5,
      ts_builtin_sym_end,
      sym__line_end,
      anon_sym_PIPE,
      sym__condition,
      sym__trailing_comment,
  [360] = 3,
    ACTIONS(133), 1,
      anon_sym_PIPE,
    STATE(44), 1,
      sym__surplus,
    ACTIONS(131), 3,
      ts_builtin_sym_end,
      sym__line_end,
      sym__trailing_comment,
  [372] = 4,
    ACTIONS(119), 1,
      anon_sym_LBRACK,
    ACTIONS(137), 1,
      anon_sym_COLON,
    STATE(8), 1,
      sym_arguments,
    ACTIONS(135), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [386] = 3,
    ACTIONS(141), 1,
      anon_sym_COLON,
    ACTIONS(143), 1,
      sym__bound,
    ACTIONS(139), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [397] = 3,
    ACTIONS(147), 1,
      anon_sym_COLON,
    ACTIONS(149), 1,
      sym__bound,
    ACTIONS(145), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [408] = 1,
    ACTIONS(151), 4,
      ts_builtin_sym_end,
      sym__line_end,
      anon_sym_PIPE,
      sym__trailing_comment,
  [415] = 2,
    ACTIONS(155), 1,
      sym__surplus_text,
    ACTIONS(153), 3,
      ts_builtin_sym_end,
      sym__line_end,
      sym__trailing_comment,
  [424] = 1,
    ACTIONS(157), 3,
      ts_builtin_sym_end,
      sym__line_end,
      sym__trailing_comment,
  [430] = 2,
    ACTIONS(161), 1,
      sym__rest,
    ACTIONS(159), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [438] = 2,
    ACTIONS(165), 1,
      sym__rest,
    ACTIONS(163), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [446] = 2,
    ACTIONS(169), 1,
      sym__rest,
    ACTIONS(167), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [454] = 2,
    ACTIONS(105), 1,
      sym__trailing_comment,
    ACTIONS(103), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [462] = 2,
    ACTIONS(173), 1,
      sym__rest,
    ACTIONS(171), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [470] = 2,
    ACTIONS(109), 1,
      sym__trailing_comment,
    ACTIONS(107), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [478] = 2,
    ACTIONS(175), 1,
      anon_sym_COLON,
    ACTIONS(171), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [486] = 2,
    ACTIONS(179), 1,
      sym__rest,
    ACTIONS(177), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [494] = 2,
    ACTIONS(183), 1,
      sym__rest,
    ACTIONS(181), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [502] = 2,
    ACTIONS(187), 1,
      sym__trailing_comment,
    ACTIONS(185), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [510] = 2,
    ACTIONS(191), 1,
      anon_sym_COLON,
    ACTIONS(189), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [518] = 2,
    ACTIONS(195), 1,
      sym__rest,
    ACTIONS(193), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [526] = 2,
    ACTIONS(199), 1,
      sym__trailing_comment,
    ACTIONS(197), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [534] = 1,
    ACTIONS(201), 3,
      ts_builtin_sym_end,
      sym__line_end,
      sym__trailing_comment,
  [540] = 1,
    ACTIONS(203), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [545] = 1,
    ACTIONS(205), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [550] = 1,
    ACTIONS(207), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [555] = 1,
    ACTIONS(103), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [560] = 1,
    ACTIONS(185), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [565] = 1,
    ACTIONS(209), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [570] = 1,
    ACTIONS(197), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [575] = 2,
    ACTIONS(211), 1,
      ts_builtin_sym_end,
    ACTIONS(213), 1,
      sym__line_end,
  [582] = 1,
    ACTIONS(215), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [587] = 1,
    ACTIONS(95), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [592] = 1,
    ACTIONS(135), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [597] = 1,
    ACTIONS(217), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [602] = 1,
    ACTIONS(219), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [607] = 1,
    ACTIONS(221), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [612] = 1,
    ACTIONS(223), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [617] = 1,
    ACTIONS(225), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [622] = 1,
    ACTIONS(107), 2,
      ts_builtin_sym_end,
      sym__line_end,
  [627] = 2,
    ACTIONS(47), 1,
      ts_builtin_sym_end,
    ACTIONS(213), 1,
      sym__line_end,
  [634] = 1,
    ACTIONS(213), 1,
      sym__line_end,
  [638] = 1,
    ACTIONS(227), 1,
      ts_builtin_sym_end,
};

static const uint32_t ts_small_parse_table_map[] = {
  [SMALL_STATE(2)] = 0,
  [SMALL_STATE(3)] = 41,
  [SMALL_STATE(4)] = 82,
  [SMALL_STATE(5)] = 96,
  [SMALL_STATE(6)] = 115,
  [SMALL_STATE(7)] = 131,
  [SMALL_STATE(8)] = 151,
  [SMALL_STATE(9)] = 171,
  [SMALL_STATE(10)] = 187,
  [SMALL_STATE(11)] = 203,
  [SMALL_STATE(12)] = 220,
  [SMALL_STATE(13)] = 237,
  [SMALL_STATE(14)] = 254,
  [SMALL_STATE(15)] = 267,
  [SMALL_STATE(16)] = 280,
  [SMALL_STATE(17)] = 294,
  [SMALL_STATE(18)] = 302,
  [SMALL_STATE(19)] = 310,
  [SMALL_STATE(20)] = 320,
  [SMALL_STATE(21)] = 332,
  [SMALL_STATE(22)] = 340,
  [SMALL_STATE(23)] = 352,
  [SMALL_STATE(24)] = 360,
  [SMALL_STATE(25)] = 372,
  [SMALL_STATE(26)] = 386,
  [SMALL_STATE(27)] = 397,
  [SMALL_STATE(28)] = 408,
  [SMALL_STATE(29)] = 415,
  [SMALL_STATE(30)] = 424,
  [SMALL_STATE(31)] = 430,
  [SMALL_STATE(32)] = 438,
  [SMALL_STATE(33)] = 446,
  [SMALL_STATE(34)] = 454,
  [SMALL_STATE(35)] = 462,
  [SMALL_STATE(36)] = 470,
  [SMALL_STATE(37)] = 478,
  [SMALL_STATE(38)] = 486,
  [SMALL_STATE(39)] = 494,
  [SMALL_STATE(40)] = 502,
  [SMALL_STATE(41)] = 510,
  [SMALL_STATE(42)] = 518,
  [SMALL_STATE(43)] = 526,
  [SMALL_STATE(44)] = 534,
  [SMALL_STATE(45)] = 540,
  [SMALL_STATE(46)] = 545,
  [SMALL_STATE(47)] = 550,
  [SMALL_STATE(48)] = 555,
  [SMALL_STATE(49)] = 560,
  [SMALL_STATE(50)] = 565,
  [SMALL_STATE(51)] = 570,
  [SMALL_STATE(52)] = 575,
  [SMALL_STATE(53)] = 582,
  [SMALL_STATE(54)] = 587,
  [SMALL_STATE(55)] = 592,
  [SMALL_STATE(56)] = 597,
  [SMALL_STATE(57)] = 602,
  [SMALL_STATE(58)] = 607,
  [SMALL_STATE(59)] = 612,
  [SMALL_STATE(60)] = 617,
  [SMALL_STATE(61)] = 622,
  [SMALL_STATE(62)] = 627,
  [SMALL_STATE(63)] = 634,
  [SMALL_STATE(64)] = 638,
};

static const TSParseActionEntry ts_parse_actions[] = {
  [0] = {.entry = {.count = 0, .reusable = false}},
  [1] = {.entry = {.count = 1, .reusable = false}}, RECOVER(),
  [3] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_model, 0),
  [5] = {.entry = {.count = 1, .reusable = true}}, SHIFT(3),
  [7] = {.entry = {.count = 1, .reusable = true}}, SHIFT(50),
  [9] = {.entry = {.count = 1, .reusable = true}}, SHIFT(38),
  [11] = {.entry = {.count = 1, .reusable = true}}, SHIFT(27),
  [13] = {.entry = {.count = 1, .reusable = true}}, SHIFT(26),
  [15] = {.entry = {.count = 1, .reusable = true}}, SHIFT(11),
  [17] = {.entry = {.count = 1, .reusable = false}}, SHIFT(16),
  [19] = {.entry = {.count = 1, .reusable = false}}, SHIFT(54),
  [21] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_model_repeat1, 2),
  [23] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_model_repeat1, 2), SHIFT_REPEAT(2),
  [26] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_model_repeat1, 2), SHIFT_REPEAT(50),
  [29] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_model_repeat1, 2), SHIFT_REPEAT(38),
  [32] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_model_repeat1, 2), SHIFT_REPEAT(27),
  [35] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_model_repeat1, 2), SHIFT_REPEAT(26),
  [38] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_model_repeat1, 2), SHIFT_REPEAT(11),
  [41] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_model_repeat1, 2), SHIFT_REPEAT(16),
  [44] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_model_repeat1, 2), SHIFT_REPEAT(54),
  [47] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_model, 1),
  [49] = {.entry = {.count = 1, .reusable = true}}, SHIFT(2),
  [51] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_model_repeat1, 2),
  [53] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 1),
  [55] = {.entry = {.count = 1, .reusable = true}}, SHIFT(9),
  [57] = {.entry = {.count = 1, .reusable = true}}, SHIFT(18),
  [59] = {.entry = {.count = 1, .reusable = true}}, SHIFT(6),
  [61] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_arguments, 1),
  [63] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 2),
  [65] = {.entry = {.count = 1, .reusable = true}}, SHIFT(10),
  [67] = {.entry = {.count = 1, .reusable = true}}, SHIFT(21),
  [69] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_arguments, 2),
  [71] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_constraint, 2, .production_id = 4),
  [73] = {.entry = {.count = 1, .reusable = true}}, SHIFT(19),
  [75] = {.entry = {.count = 1, .reusable = true}}, SHIFT(12),
  [77] = {.entry = {.count = 1, .reusable = true}}, SHIFT(48),
  [79] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_constraint, 3, .production_id = 7),
  [81] = {.entry = {.count = 1, .reusable = true}}, SHIFT(13),
  [83] = {.entry = {.count = 1, .reusable = true}}, SHIFT(61),
  [85] = {.entry = {.count = 1, .reusable = true}}, SHIFT(14),
  [87] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 3),
  [89] = {.entry = {.count = 1, .reusable = true}}, SHIFT(23),
  [91] = {.entry = {.count = 1, .reusable = true}}, SHIFT(15),
  [93] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_arguments, 3),
  [95] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_text, 1),
  [97] = {.entry = {.count = 1, .reusable = true}}, SHIFT(55),
  [99] = {.entry = {.count = 1, .reusable = false}}, SHIFT(25),
  [101] = {.entry = {.count = 1, .reusable = false}}, SHIFT(55),
  [103] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_constraint, 3, .production_id = 4),
  [105] = {.entry = {.count = 1, .reusable = true}}, SHIFT(51),
  [107] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_constraint, 4, .production_id = 7),
  [109] = {.entry = {.count = 1, .reusable = true}}, SHIFT(49),
  [111] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 4),
  [113] = {.entry = {.count = 1, .reusable = true}}, SHIFT(17),
  [115] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_arguments, 4),
  [117] = {.entry = {.count = 1, .reusable = true}}, SHIFT(31),
  [119] = {.entry = {.count = 1, .reusable = true}}, SHIFT(5),
  [121] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_arguments, 5),
  [123] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__field, 1),
  [125] = {.entry = {.count = 1, .reusable = true}}, SHIFT(28),
  [127] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__fields, 1),
  [129] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__fields, 2),
  [131] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__fields, 3),
  [133] = {.entry = {.count = 1, .reusable = true}}, SHIFT(29),
  [135] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_text, 2),
  [137] = {.entry = {.count = 1, .reusable = true}}, SHIFT(33),
  [139] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_trace_attribute, 1),
  [141] = {.entry = {.count = 1, .reusable = false}}, SHIFT(39),
  [143] = {.entry = {.count = 1, .reusable = true}}, SHIFT(41),
  [145] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_binding, 1),
  [147] = {.entry = {.count = 1, .reusable = false}}, SHIFT(35),
  [149] = {.entry = {.count = 1, .reusable = true}}, SHIFT(37),
  [151] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__field, 2, .production_id = 11),
  [153] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__surplus, 1),
  [155] = {.entry = {.count = 1, .reusable = true}}, SHIFT(30),
  [157] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__surplus, 2),
  [159] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_domain, 2, .production_id = 3),
  [161] = {.entry = {.count = 1, .reusable = true}}, SHIFT(60),
  [163] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_trace_attribute, 3, .production_id = 2),
  [165] = {.entry = {.count = 1, .reusable = true}}, SHIFT(45),
  [167] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_text, 3),
  [169] = {.entry = {.count = 1, .reusable = true}}, SHIFT(59),
  [171] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_binding, 2),
  [173] = {.entry = {.count = 1, .reusable = true}}, SHIFT(57),
  [175] = {.entry = {.count = 1, .reusable = true}}, SHIFT(42),
  [177] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_declaration, 1),
  [179] = {.entry = {.count = 1, .reusable = true}}, SHIFT(47),
  [181] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_trace_attribute, 2),
  [183] = {.entry = {.count = 1, .reusable = true}}, SHIFT(46),
  [185] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_constraint, 5, .production_id = 7),
  [187] = {.entry = {.count = 1, .reusable = true}}, SHIFT(58),
  [189] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_trace_attribute, 2, .production_id = 2),
  [191] = {.entry = {.count = 1, .reusable = true}}, SHIFT(32),
  [193] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_binding, 3),
  [195] = {.entry = {.count = 1, .reusable = true}}, SHIFT(53),
  [197] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_constraint, 4, .production_id = 4),
  [199] = {.entry = {.count = 1, .reusable = true}}, SHIFT(56),
  [201] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__fields, 4),
  [203] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_trace_attribute, 4, .production_id = 10),
  [205] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_trace_attribute, 3, .production_id = 6),
  [207] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_declaration, 2, .production_id = 1),
  [209] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_comment, 1),
  [211] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_model, 2),
  [213] = {.entry = {.count = 1, .reusable = true}}, SHIFT(4),
  [215] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_binding, 4, .production_id = 9),
  [217] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_constraint, 5, .production_id = 4),
  [219] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_binding, 3, .production_id = 5),
  [221] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_constraint, 6, .production_id = 7),
  [223] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_text, 4),
  [225] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_domain, 3, .production_id = 8),
  [227] = {.entry = {.count = 1, .reusable = true}},  ACCEPT_INPUT(),
};

#ifdef __cplusplus
extern "C" {
#endif
#ifdef _WIN32
#define extern __declspec(dllexport)
#endif

extern const TSLanguage *tree_sitter_decl(void) {
  static const TSLanguage language = {
    .version = LANGUAGE_VERSION,
    .symbol_count = SYMBOL_COUNT,
    .alias_count = ALIAS_COUNT,
    .token_count = TOKEN_COUNT,
    .external_token_count = EXTERNAL_TOKEN_COUNT,
    .state_count = STATE_COUNT,
    .large_state_count = LARGE_STATE_COUNT,
    .production_id_count = PRODUCTION_ID_COUNT,
    .field_count = FIELD_COUNT,
    .max_alias_sequence_length = MAX_ALIAS_SEQUENCE_LENGTH,
    .parse_table = &ts_parse_table[0][0],
    .small_parse_table = ts_small_parse_table,
    .small_parse_table_map = ts_small_parse_table_map,
    .parse_actions = ts_parse_actions,
    .symbol_names = ts_symbol_names,
    .symbol_metadata = ts_symbol_metadata,
    .public_symbol_map = ts_symbol_map,
    .alias_map = ts_non_terminal_alias_map,
    .alias_sequences = &ts_alias_sequences[0][0],
    .lex_modes = ts_lex_modes,
    .lex_fn = ts_lex,
    .primary_state_ids = ts_primary_state_ids,
  };
  return &language;
}
#ifdef __cplusplus
}
#endif
