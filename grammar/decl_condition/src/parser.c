#include <tree_sitter/parser.h>

#if defined(__GNUC__) || defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#endif

#define LANGUAGE_VERSION 14
#define STATE_COUNT 93
#define LARGE_STATE_COUNT 10
#define SYMBOL_COUNT 37
#define ALIAS_COUNT 0
#define TOKEN_COUNT 18
#define EXTERNAL_TOKEN_COUNT 0
#define FIELD_COUNT 0
#define MAX_ALIAS_SEQUENCE_LENGTH 4
#define PRODUCTION_ID_COUNT 1

enum {
  anon_sym_PIPE_PIPE = 1,
  anon_sym_AMP_AMP = 2,
  anon_sym_BANG = 3,
  anon_sym_LPAREN = 4,
  anon_sym_RPAREN = 5,
  anon_sym_COMMA = 6,
  sym_or = 7,
  sym_and = 8,
  sym_not = 9,
  sym_is = 10,
  sym_in = 11,
  sym_same = 12,
  sym_different = 13,
  sym_sign = 14,
  sym_string = 15,
  sym__word = 16,
  sym_rest = 17,
  sym_condition = 18,
  sym__any = 19,
  sym_disjunction = 20,
  sym__all = 21,
  sym_conjunction = 22,
  sym__test = 23,
  sym_negation = 24,
  sym_group = 25,
  sym_comparison = 26,
  sym_identity = 27,
  sym_membership = 28,
  sym_correlation = 29,
  sym_set = 30,
  sym__operand = 31,
  sym_phrase = 32,
  aux_sym_disjunction_repeat1 = 33,
  aux_sym_conjunction_repeat1 = 34,
  aux_sym_set_repeat1 = 35,
  aux_sym_phrase_repeat1 = 36,
};

static const char * const ts_symbol_names[] = {
  [ts_builtin_sym_end] = "end",
  [anon_sym_PIPE_PIPE] = "or",
  [anon_sym_AMP_AMP] = "and",
  [anon_sym_BANG] = "not",
  [anon_sym_LPAREN] = "(",
  [anon_sym_RPAREN] = ")",
  [anon_sym_COMMA] = ",",
  [sym_or] = "or",
  [sym_and] = "and",
  [sym_not] = "not",
  [sym_is] = "is",
  [sym_in] = "in",
  [sym_same] = "same",
  [sym_different] = "different",
  [sym_sign] = "sign",
  [sym_string] = "string",
  [sym__word] = "_word",
  [sym_rest] = "rest",
  [sym_condition] = "condition",
  [sym__any] = "_any",
  [sym_disjunction] = "disjunction",
  [sym__all] = "_all",
  [sym_conjunction] = "conjunction",
  [sym__test] = "_test",
  [sym_negation] = "negation",
  [sym_group] = "group",
  [sym_comparison] = "comparison",
  [sym_identity] = "identity",
  [sym_membership] = "membership",
  [sym_correlation] = "correlation",
  [sym_set] = "set",
  [sym__operand] = "_operand",
  [sym_phrase] = "phrase",
  [aux_sym_disjunction_repeat1] = "disjunction_repeat1",
  [aux_sym_conjunction_repeat1] = "conjunction_repeat1",
  [aux_sym_set_repeat1] = "set_repeat1",
  [aux_sym_phrase_repeat1] = "phrase_repeat1",
};

static const TSSymbol ts_symbol_map[] = {
  [ts_builtin_sym_end] = ts_builtin_sym_end,
  [anon_sym_PIPE_PIPE] = sym_or,
  [anon_sym_AMP_AMP] = sym_and,
  [anon_sym_BANG] = sym_not,
  [anon_sym_LPAREN] = anon_sym_LPAREN,
  [anon_sym_RPAREN] = anon_sym_RPAREN,
  [anon_sym_COMMA] = anon_sym_COMMA,
  [sym_or] = sym_or,
  [sym_and] = sym_and,
  [sym_not] = sym_not,
  [sym_is] = sym_is,
  [sym_in] = sym_in,
  [sym_same] = sym_same,
  [sym_different] = sym_different,
  [sym_sign] = sym_sign,
  [sym_string] = sym_string,
  [sym__word] = sym__word,
  [sym_rest] = sym_rest,
  [sym_condition] = sym_condition,
  [sym__any] = sym__any,
  [sym_disjunction] = sym_disjunction,
  [sym__all] = sym__all,
  [sym_conjunction] = sym_conjunction,
  [sym__test] = sym__test,
  [sym_negation] = sym_negation,
  [sym_group] = sym_group,
  [sym_comparison] = sym_comparison,
  [sym_identity] = sym_identity,
  [sym_membership] = sym_membership,
  [sym_correlation] = sym_correlation,
  [sym_set] = sym_set,
  [sym__operand] = sym__operand,
  [sym_phrase] = sym_phrase,
  [aux_sym_disjunction_repeat1] = aux_sym_disjunction_repeat1,
  [aux_sym_conjunction_repeat1] = aux_sym_conjunction_repeat1,
  [aux_sym_set_repeat1] = aux_sym_set_repeat1,
  [aux_sym_phrase_repeat1] = aux_sym_phrase_repeat1,
};

static const TSSymbolMetadata ts_symbol_metadata[] = {
  [ts_builtin_sym_end] = {
    .visible = false,
    .named = true,
  },
  [anon_sym_PIPE_PIPE] = {
    .visible = true,
    .named = true,
  },
  [anon_sym_AMP_AMP] = {
    .visible = true,
    .named = true,
  },
  [anon_sym_BANG] = {
    .visible = true,
    .named = true,
  },
  [anon_sym_LPAREN] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_RPAREN] = {
    .visible = true,
    .named = false,
  },
  [anon_sym_COMMA] = {
    .visible = true,
    .named = false,
  },
  [sym_or] = {
    .visible = true,
    .named = true,
  },
  [sym_and] = {
    .visible = true,
    .named = true,
  },
  [sym_not] = {
    .visible = true,
    .named = true,
  },
  [sym_is] = {
    .visible = true,
    .named = true,
  },
  [sym_in] = {
    .visible = true,
    .named = true,
  },
  [sym_same] = {
    .visible = true,
    .named = true,
  },
  [sym_different] = {
    .visible = true,
    .named = true,
  },
  [sym_sign] = {
    .visible = true,
    .named = true,
  },
  [sym_string] = {
    .visible = true,
    .named = true,
  },
  [sym__word] = {
    .visible = false,
    .named = true,
  },
  [sym_rest] = {
    .visible = true,
    .named = true,
  },
  [sym_condition] = {
    .visible = true,
    .named = true,
  },
  [sym__any] = {
    .visible = false,
    .named = true,
  },
  [sym_disjunction] = {
    .visible = true,
    .named = true,
  },
  [sym__all] = {
    .visible = false,
    .named = true,
  },
  [sym_conjunction] = {
    .visible = true,
    .named = true,
  },
  [sym__test] = {
    .visible = false,
    .named = true,
  },
  [sym_negation] = {
    .visible = true,
    .named = true,
  },
  [sym_group] = {
    .visible = true,
    .named = true,
  },
  [sym_comparison] = {
    .visible = true,
    .named = true,
  },
  [sym_identity] = {
    .visible = true,
    .named = true,
  },
  [sym_membership] = {
    .visible = true,
    .named = true,
  },
  [sym_correlation] = {
    .visible = true,
    .named = true,
  },
  [sym_set] = {
    .visible = true,
    .named = true,
  },
  [sym__operand] = {
    .visible = false,
    .named = true,
  },
  [sym_phrase] = {
    .visible = true,
    .named = true,
  },
  [aux_sym_disjunction_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_conjunction_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_set_repeat1] = {
    .visible = false,
    .named = false,
  },
  [aux_sym_phrase_repeat1] = {
    .visible = false,
    .named = false,
  },
};

static const TSSymbol ts_alias_sequences[PRODUCTION_ID_COUNT][MAX_ALIAS_SEQUENCE_LENGTH] = {
  [0] = {0},
};

static const uint16_t ts_non_terminal_alias_map[] = {
  0,
};

static const TSStateId ts_primary_state_ids[STATE_COUNT] = {
  [0] = 0,
  [1] = 1,
  [2] = 2,
  [3] = 2,
  [4] = 4,
  [5] = 5,
  [6] = 6,
  [7] = 4,
  [8] = 5,
  [9] = 6,
  [10] = 10,
  [11] = 10,
  [12] = 12,
  [13] = 13,
  [14] = 14,
  [15] = 15,
  [16] = 16,
  [17] = 15,
  [18] = 12,
  [19] = 13,
  [20] = 20,
  [21] = 21,
  [22] = 22,
  [23] = 20,
  [24] = 21,
  [25] = 16,
  [26] = 22,
  [27] = 12,
  [28] = 15,
  [29] = 29,
  [30] = 30,
  [31] = 31,
  [32] = 12,
  [33] = 15,
  [34] = 34,
  [35] = 35,
  [36] = 36,
  [37] = 29,
  [38] = 31,
  [39] = 34,
  [40] = 12,
  [41] = 41,
  [42] = 42,
  [43] = 43,
  [44] = 44,
  [45] = 45,
  [46] = 30,
  [47] = 47,
  [48] = 48,
  [49] = 49,
  [50] = 35,
  [51] = 15,
  [52] = 41,
  [53] = 44,
  [54] = 54,
  [55] = 55,
  [56] = 56,
  [57] = 47,
  [58] = 58,
  [59] = 59,
  [60] = 60,
  [61] = 61,
  [62] = 49,
  [63] = 63,
  [64] = 64,
  [65] = 65,
  [66] = 66,
  [67] = 67,
  [68] = 68,
  [69] = 69,
  [70] = 70,
  [71] = 58,
  [72] = 55,
  [73] = 70,
  [74] = 59,
  [75] = 69,
  [76] = 61,
  [77] = 54,
  [78] = 63,
  [79] = 56,
  [80] = 64,
  [81] = 65,
  [82] = 66,
  [83] = 68,
  [84] = 67,
  [85] = 45,
  [86] = 48,
  [87] = 43,
  [88] = 60,
  [89] = 89,
  [90] = 90,
  [91] = 91,
  [92] = 92,
};

static bool ts_lex(TSLexer *lexer, TSStateId state) {
  START_LEXER();
  eof = lexer->eof(lexer);
  switch (state) {
    case 0:
      if (eof) ADVANCE(26);
      if (lookahead == '!') ADVANCE(29);
      if (lookahead == '"') ADVANCE(76);
      if (lookahead == '&') ADVANCE(50);
      if (lookahead == '\'') ADVANCE(78);
      if (lookahead == '(') ADVANCE(30);
      if (lookahead == ')') ADVANCE(31);
      if (lookahead == ',') ADVANCE(32);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(60);
      if (lookahead == 'D' ||
          lookahead == 'd') ADVANCE(58);
      if (lookahead == 'I' ||
          lookahead == 'i') ADVANCE(61);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(63);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(64);
      if (lookahead == 'S' ||
          lookahead == 's') ADVANCE(51);
      if (('<' <= lookahead && lookahead <= '>')) ADVANCE(81);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(0)
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 1:
      if (eof) ADVANCE(26);
      if (lookahead == '!') ADVANCE(29);
      if (lookahead == '"') ADVANCE(76);
      if (lookahead == '&') ADVANCE(50);
      if (lookahead == '\'') ADVANCE(78);
      if (lookahead == '(') ADVANCE(30);
      if (lookahead == ')') ADVANCE(31);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(60);
      if (lookahead == 'D' ||
          lookahead == 'd') ADVANCE(58);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(63);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(64);
      if (lookahead == 'S' ||
          lookahead == 's') ADVANCE(51);
      if (lookahead == ',' ||
          ('<' <= lookahead && lookahead <= '>')) ADVANCE(81);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(1)
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 2:
      if (eof) ADVANCE(26);
      if (lookahead == '!') ADVANCE(29);
      if (lookahead == '"') ADVANCE(76);
      if (lookahead == '&') ADVANCE(50);
      if (lookahead == '\'') ADVANCE(78);
      if (lookahead == '(') ADVANCE(30);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(60);
      if (lookahead == 'D' ||
          lookahead == 'd') ADVANCE(58);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(63);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(64);
      if (lookahead == 'S' ||
          lookahead == 's') ADVANCE(51);
      if (lookahead == ')' ||
          lookahead == ',' ||
          ('<' <= lookahead && lookahead <= '>')) ADVANCE(81);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(2)
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 3:
      if (eof) ADVANCE(26);
      if (lookahead == '!') ADVANCE(29);
      if (lookahead == '"') ADVANCE(76);
      if (lookahead == '&') ADVANCE(49);
      if (lookahead == '\'') ADVANCE(78);
      if (lookahead == '(') ADVANCE(30);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'D' ||
          lookahead == 'd') ADVANCE(58);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(63);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(64);
      if (lookahead == 'S' ||
          lookahead == 's') ADVANCE(51);
      if (lookahead == ')' ||
          lookahead == ',' ||
          ('<' <= lookahead && lookahead <= '>')) ADVANCE(81);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(3)
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 4:
      if (eof) ADVANCE(26);
      if (lookahead == '!') ADVANCE(29);
      if (lookahead == '"') ADVANCE(76);
      if (lookahead == '&') ADVANCE(49);
      if (lookahead == '\'') ADVANCE(78);
      if (lookahead == '(') ADVANCE(30);
      if (lookahead == 'D' ||
          lookahead == 'd') ADVANCE(58);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(63);
      if (lookahead == 'S' ||
          lookahead == 's') ADVANCE(51);
      if (lookahead == ')' ||
          lookahead == ',' ||
          ('<' <= lookahead && lookahead <= '>') ||
          lookahead == '|') ADVANCE(81);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(4)
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 5:
      if (eof) ADVANCE(26);
      if (lookahead == '!') ADVANCE(79);
      if (lookahead == '&') ADVANCE(50);
      if (lookahead == ')') ADVANCE(31);
      if (lookahead == '<') ADVANCE(47);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(60);
      if (lookahead == 'I' ||
          lookahead == 'i') ADVANCE(61);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(63);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(64);
      if (lookahead == '=' ||
          lookahead == '>') ADVANCE(46);
      if (lookahead == '"' ||
          lookahead == '\'' ||
          lookahead == '(' ||
          lookahead == ',') ADVANCE(81);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(5)
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 6:
      if (eof) ADVANCE(26);
      if (lookahead == '!') ADVANCE(79);
      if (lookahead == '&') ADVANCE(50);
      if (lookahead == '<') ADVANCE(47);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(60);
      if (lookahead == 'I' ||
          lookahead == 'i') ADVANCE(61);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(63);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(64);
      if (lookahead == '=' ||
          lookahead == '>') ADVANCE(46);
      if (lookahead == '"' ||
          ('\'' <= lookahead && lookahead <= ')') ||
          lookahead == ',') ADVANCE(81);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(6)
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 7:
      if (eof) ADVANCE(26);
      if (lookahead == '!') ADVANCE(79);
      if (lookahead == '&') ADVANCE(77);
      if (lookahead == ')') ADVANCE(31);
      if (lookahead == '<') ADVANCE(47);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(71);
      if (lookahead == 'I' ||
          lookahead == 'i') ADVANCE(69);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(73);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(74);
      if (lookahead == '=' ||
          lookahead == '>') ADVANCE(46);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(7)
      if (lookahead != 0) ADVANCE(81);
      END_STATE();
    case 8:
      if (eof) ADVANCE(26);
      if (lookahead == '!') ADVANCE(79);
      if (lookahead == '&') ADVANCE(77);
      if (lookahead == '<') ADVANCE(47);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(71);
      if (lookahead == 'I' ||
          lookahead == 'i') ADVANCE(69);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(73);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(74);
      if (lookahead == '=' ||
          lookahead == '>') ADVANCE(46);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(8)
      if (lookahead != 0) ADVANCE(81);
      END_STATE();
    case 9:
      if (eof) ADVANCE(26);
      if (lookahead == '"') ADVANCE(76);
      if (lookahead == '&') ADVANCE(50);
      if (lookahead == '\'') ADVANCE(78);
      if (lookahead == ')') ADVANCE(31);
      if (lookahead == ',') ADVANCE(32);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(60);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(64);
      if (lookahead == '!' ||
          lookahead == '(' ||
          ('<' <= lookahead && lookahead <= '>')) ADVANCE(81);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(9)
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 10:
      if (eof) ADVANCE(26);
      if (lookahead == '"') ADVANCE(76);
      if (lookahead == '&') ADVANCE(50);
      if (lookahead == '\'') ADVANCE(78);
      if (lookahead == ')') ADVANCE(31);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(60);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(63);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(64);
      if (lookahead == '!' ||
          lookahead == '(' ||
          lookahead == ',' ||
          ('<' <= lookahead && lookahead <= '>')) ADVANCE(81);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(10)
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 11:
      if (eof) ADVANCE(26);
      if (lookahead == '"') ADVANCE(76);
      if (lookahead == '&') ADVANCE(50);
      if (lookahead == '\'') ADVANCE(78);
      if (lookahead == ')') ADVANCE(31);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(60);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(64);
      if (lookahead == '!' ||
          lookahead == '(' ||
          lookahead == ',' ||
          ('<' <= lookahead && lookahead <= '>')) ADVANCE(81);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(11)
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 12:
      if (eof) ADVANCE(26);
      if (lookahead == '"') ADVANCE(76);
      if (lookahead == '&') ADVANCE(50);
      if (lookahead == '\'') ADVANCE(78);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(60);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(63);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(64);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(12)
      if (lookahead == '!' ||
          lookahead == '(' ||
          lookahead == ')' ||
          lookahead == ',' ||
          ('<' <= lookahead && lookahead <= '>')) ADVANCE(81);
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 13:
      if (eof) ADVANCE(26);
      if (lookahead == '"') ADVANCE(76);
      if (lookahead == '&') ADVANCE(50);
      if (lookahead == '\'') ADVANCE(78);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(60);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(64);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(13)
      if (lookahead == '!' ||
          lookahead == '(' ||
          lookahead == ')' ||
          lookahead == ',' ||
          ('<' <= lookahead && lookahead <= '>')) ADVANCE(81);
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 14:
      if (eof) ADVANCE(26);
      if (lookahead == '&') ADVANCE(50);
      if (lookahead == ')') ADVANCE(31);
      if (lookahead == ',') ADVANCE(32);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(60);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(64);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(14)
      if (lookahead == '!' ||
          lookahead == '"' ||
          lookahead == '\'' ||
          lookahead == '(' ||
          ('<' <= lookahead && lookahead <= '>')) ADVANCE(81);
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 15:
      if (eof) ADVANCE(26);
      if (lookahead == '&') ADVANCE(50);
      if (lookahead == ')') ADVANCE(31);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(60);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(64);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(15)
      if (lookahead == '!' ||
          lookahead == '"' ||
          lookahead == '\'' ||
          lookahead == '(' ||
          lookahead == ',' ||
          ('<' <= lookahead && lookahead <= '>')) ADVANCE(81);
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 16:
      if (eof) ADVANCE(26);
      if (lookahead == '&') ADVANCE(50);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(60);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(64);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(16)
      if (lookahead == '!' ||
          lookahead == '"' ||
          ('\'' <= lookahead && lookahead <= ')') ||
          lookahead == ',' ||
          ('<' <= lookahead && lookahead <= '>')) ADVANCE(81);
      if (lookahead != 0) ADVANCE(68);
      END_STATE();
    case 17:
      if (eof) ADVANCE(26);
      if (lookahead == '&') ADVANCE(77);
      if (lookahead == '(') ADVANCE(30);
      if (lookahead == ')') ADVANCE(31);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(71);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(74);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(17)
      if (lookahead != 0) ADVANCE(81);
      END_STATE();
    case 18:
      if (eof) ADVANCE(26);
      if (lookahead == '&') ADVANCE(77);
      if (lookahead == '(') ADVANCE(30);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(71);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(74);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(18)
      if (lookahead != 0) ADVANCE(81);
      END_STATE();
    case 19:
      if (eof) ADVANCE(26);
      if (lookahead == '&') ADVANCE(77);
      if (lookahead == ')') ADVANCE(31);
      if (lookahead == ',') ADVANCE(32);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(71);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(74);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(19)
      if (lookahead != 0) ADVANCE(81);
      END_STATE();
    case 20:
      if (eof) ADVANCE(26);
      if (lookahead == '&') ADVANCE(77);
      if (lookahead == ')') ADVANCE(31);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(71);
      if (lookahead == 'I' ||
          lookahead == 'i') ADVANCE(72);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(74);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(20)
      if (lookahead != 0) ADVANCE(81);
      END_STATE();
    case 21:
      if (eof) ADVANCE(26);
      if (lookahead == '&') ADVANCE(77);
      if (lookahead == ')') ADVANCE(31);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(71);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(74);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(21)
      if (lookahead != 0) ADVANCE(81);
      END_STATE();
    case 22:
      if (eof) ADVANCE(26);
      if (lookahead == '&') ADVANCE(77);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(71);
      if (lookahead == 'I' ||
          lookahead == 'i') ADVANCE(72);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(74);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(22)
      if (lookahead != 0) ADVANCE(81);
      END_STATE();
    case 23:
      if (eof) ADVANCE(26);
      if (lookahead == '&') ADVANCE(77);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(71);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(74);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(23)
      if (lookahead != 0) ADVANCE(81);
      END_STATE();
    case 24:
      if (eof) ADVANCE(26);
      if (lookahead == '|') ADVANCE(80);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(74);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(24)
      if (lookahead != 0) ADVANCE(81);
      END_STATE();
    case 25:
      if (eof) ADVANCE(26);
      if (('\t' <= lookahead && lookahead <= '\r') ||
          lookahead == ' ') SKIP(25)
      if (lookahead != 0) ADVANCE(81);
      END_STATE();
    case 26:
      ACCEPT_TOKEN(ts_builtin_sym_end);
      END_STATE();
    case 27:
      ACCEPT_TOKEN(anon_sym_PIPE_PIPE);
      END_STATE();
    case 28:
      ACCEPT_TOKEN(anon_sym_AMP_AMP);
      END_STATE();
    case 29:
      ACCEPT_TOKEN(anon_sym_BANG);
      END_STATE();
    case 30:
      ACCEPT_TOKEN(anon_sym_LPAREN);
      END_STATE();
    case 31:
      ACCEPT_TOKEN(anon_sym_RPAREN);
      END_STATE();
    case 32:
      ACCEPT_TOKEN(anon_sym_COMMA);
      END_STATE();
    case 33:
      ACCEPT_TOKEN(sym_or);
      END_STATE();
    case 34:
      ACCEPT_TOKEN(sym_or);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 35:
      ACCEPT_TOKEN(sym_and);
      END_STATE();
    case 36:
      ACCEPT_TOKEN(sym_and);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 37:
      ACCEPT_TOKEN(sym_not);
      END_STATE();
    case 38:
      ACCEPT_TOKEN(sym_not);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 39:
      ACCEPT_TOKEN(sym_is);
      END_STATE();
    case 40:
      ACCEPT_TOKEN(sym_is);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 41:
      ACCEPT_TOKEN(sym_in);
      END_STATE();
    case 42:
      ACCEPT_TOKEN(sym_in);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 43:
      ACCEPT_TOKEN(sym_same);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 44:
      ACCEPT_TOKEN(sym_different);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 45:
      ACCEPT_TOKEN(sym_sign);
      END_STATE();
    case 46:
      ACCEPT_TOKEN(sym_sign);
      if (lookahead == '=') ADVANCE(45);
      END_STATE();
    case 47:
      ACCEPT_TOKEN(sym_sign);
      if (lookahead == '=' ||
          lookahead == '>') ADVANCE(45);
      END_STATE();
    case 48:
      ACCEPT_TOKEN(sym_string);
      END_STATE();
    case 49:
      ACCEPT_TOKEN(sym__word);
      END_STATE();
    case 50:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == '&') ADVANCE(28);
      END_STATE();
    case 51:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'A' ||
          lookahead == 'a') ADVANCE(59);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 52:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'D' ||
          lookahead == 'd') ADVANCE(36);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 53:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(43);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 54:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(62);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 55:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'E' ||
          lookahead == 'e') ADVANCE(65);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 56:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'F' ||
          lookahead == 'f') ADVANCE(57);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 57:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'F' ||
          lookahead == 'f') ADVANCE(55);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 58:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'I' ||
          lookahead == 'i') ADVANCE(56);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 59:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'M' ||
          lookahead == 'm') ADVANCE(53);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 60:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(52);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 61:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(42);
      if (lookahead == 'S' ||
          lookahead == 's') ADVANCE(40);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 62:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(67);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 63:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(66);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 64:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(34);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 65:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(54);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 66:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'T' ||
          lookahead == 't') ADVANCE(38);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 67:
      ACCEPT_TOKEN(sym__word);
      if (lookahead == 'T' ||
          lookahead == 't') ADVANCE(44);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 68:
      ACCEPT_TOKEN(sym__word);
      if (lookahead != 0 &&
          (lookahead < '\t' || '\r' < lookahead) &&
          lookahead != ' ' &&
          lookahead != '!' &&
          lookahead != '&' &&
          lookahead != '(' &&
          lookahead != ')' &&
          lookahead != ',' &&
          (lookahead < '<' || '>' < lookahead) &&
          lookahead != '|') ADVANCE(68);
      END_STATE();
    case 69:
      ACCEPT_TOKEN(sym_rest);
      if (lookahead != 0 &&
          lookahead != 'N' &&
          lookahead != 'S' &&
          lookahead != 'n' &&
          lookahead != 's') ADVANCE(81);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(41);
      if (lookahead == 'S' ||
          lookahead == 's') ADVANCE(39);
      END_STATE();
    case 70:
      ACCEPT_TOKEN(sym_rest);
      if (lookahead != 0 &&
          lookahead != 'D' &&
          lookahead != 'd') ADVANCE(81);
      if (lookahead == 'D' ||
          lookahead == 'd') ADVANCE(35);
      END_STATE();
    case 71:
      ACCEPT_TOKEN(sym_rest);
      if (lookahead != 0 &&
          lookahead != 'N' &&
          lookahead != 'n') ADVANCE(81);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(70);
      END_STATE();
    case 72:
      ACCEPT_TOKEN(sym_rest);
      if (lookahead != 0 &&
          lookahead != 'N' &&
          lookahead != 'n') ADVANCE(81);
      if (lookahead == 'N' ||
          lookahead == 'n') ADVANCE(41);
      END_STATE();
    case 73:
      ACCEPT_TOKEN(sym_rest);
      if (lookahead != 0 &&
          lookahead != 'O' &&
          lookahead != 'o') ADVANCE(81);
      if (lookahead == 'O' ||
          lookahead == 'o') ADVANCE(75);
      END_STATE();
    case 74:
      ACCEPT_TOKEN(sym_rest);
      if (lookahead != 0 &&
          lookahead != 'R' &&
          lookahead != 'r') ADVANCE(81);
      if (lookahead == 'R' ||
          lookahead == 'r') ADVANCE(33);
      END_STATE();
    case 75:
      ACCEPT_TOKEN(sym_rest);
      if (lookahead != 0 &&
          lookahead != 'T' &&
          lookahead != 't') ADVANCE(81);
      if (lookahead == 'T' ||
          lookahead == 't') ADVANCE(37);
      END_STATE();
    case 76:
      ACCEPT_TOKEN(sym_rest);
      if (lookahead != 0 &&
          lookahead != '"') ADVANCE(76);
      if (lookahead == '"') ADVANCE(48);
      END_STATE();
    case 77:
      ACCEPT_TOKEN(sym_rest);
      if (lookahead != 0 &&
          lookahead != '&') ADVANCE(81);
      if (lookahead == '&') ADVANCE(28);
      END_STATE();
    case 78:
      ACCEPT_TOKEN(sym_rest);
      if (lookahead != 0 &&
          lookahead != '\'') ADVANCE(78);
      if (lookahead == '\'') ADVANCE(48);
      END_STATE();
    case 79:
      ACCEPT_TOKEN(sym_rest);
      if (lookahead != 0 &&
          lookahead != '=') ADVANCE(81);
      if (lookahead == '=') ADVANCE(45);
      END_STATE();
    case 80:
      ACCEPT_TOKEN(sym_rest);
      if (lookahead != 0 &&
          lookahead != '|') ADVANCE(81);
      if (lookahead == '|') ADVANCE(27);
      END_STATE();
    case 81:
      ACCEPT_TOKEN(sym_rest);
      if (lookahead != 0) ADVANCE(81);
      END_STATE();
    default:
      return false;
  }
}

static const TSLexMode ts_lex_modes[STATE_COUNT] = {
  [0] = {.lex_state = 0},
  [1] = {.lex_state = 4},
  [2] = {.lex_state = 1},
  [3] = {.lex_state = 1},
  [4] = {.lex_state = 1},
  [5] = {.lex_state = 1},
  [6] = {.lex_state = 1},
  [7] = {.lex_state = 3},
  [8] = {.lex_state = 2},
  [9] = {.lex_state = 2},
  [10] = {.lex_state = 9},
  [11] = {.lex_state = 9},
  [12] = {.lex_state = 5},
  [13] = {.lex_state = 10},
  [14] = {.lex_state = 9},
  [15] = {.lex_state = 5},
  [16] = {.lex_state = 11},
  [17] = {.lex_state = 6},
  [18] = {.lex_state = 6},
  [19] = {.lex_state = 12},
  [20] = {.lex_state = 11},
  [21] = {.lex_state = 11},
  [22] = {.lex_state = 7},
  [23] = {.lex_state = 13},
  [24] = {.lex_state = 13},
  [25] = {.lex_state = 13},
  [26] = {.lex_state = 8},
  [27] = {.lex_state = 14},
  [28] = {.lex_state = 14},
  [29] = {.lex_state = 19},
  [30] = {.lex_state = 17},
  [31] = {.lex_state = 19},
  [32] = {.lex_state = 15},
  [33] = {.lex_state = 15},
  [34] = {.lex_state = 19},
  [35] = {.lex_state = 17},
  [36] = {.lex_state = 19},
  [37] = {.lex_state = 19},
  [38] = {.lex_state = 19},
  [39] = {.lex_state = 19},
  [40] = {.lex_state = 16},
  [41] = {.lex_state = 21},
  [42] = {.lex_state = 19},
  [43] = {.lex_state = 21},
  [44] = {.lex_state = 21},
  [45] = {.lex_state = 21},
  [46] = {.lex_state = 18},
  [47] = {.lex_state = 20},
  [48] = {.lex_state = 21},
  [49] = {.lex_state = 21},
  [50] = {.lex_state = 18},
  [51] = {.lex_state = 16},
  [52] = {.lex_state = 23},
  [53] = {.lex_state = 23},
  [54] = {.lex_state = 21},
  [55] = {.lex_state = 21},
  [56] = {.lex_state = 21},
  [57] = {.lex_state = 22},
  [58] = {.lex_state = 21},
  [59] = {.lex_state = 21},
  [60] = {.lex_state = 21},
  [61] = {.lex_state = 21},
  [62] = {.lex_state = 23},
  [63] = {.lex_state = 21},
  [64] = {.lex_state = 21},
  [65] = {.lex_state = 21},
  [66] = {.lex_state = 21},
  [67] = {.lex_state = 21},
  [68] = {.lex_state = 21},
  [69] = {.lex_state = 21},
  [70] = {.lex_state = 21},
  [71] = {.lex_state = 21},
  [72] = {.lex_state = 23},
  [73] = {.lex_state = 23},
  [74] = {.lex_state = 23},
  [75] = {.lex_state = 23},
  [76] = {.lex_state = 23},
  [77] = {.lex_state = 23},
  [78] = {.lex_state = 23},
  [79] = {.lex_state = 23},
  [80] = {.lex_state = 23},
  [81] = {.lex_state = 23},
  [82] = {.lex_state = 23},
  [83] = {.lex_state = 23},
  [84] = {.lex_state = 23},
  [85] = {.lex_state = 24},
  [86] = {.lex_state = 24},
  [87] = {.lex_state = 24},
  [88] = {.lex_state = 24},
  [89] = {.lex_state = 25},
  [90] = {.lex_state = 0},
  [91] = {.lex_state = 0},
  [92] = {.lex_state = 0},
};

static const uint16_t ts_parse_table[LARGE_STATE_COUNT][SYMBOL_COUNT] = {
  [0] = {
    [ts_builtin_sym_end] = ACTIONS(1),
    [anon_sym_PIPE_PIPE] = ACTIONS(1),
    [anon_sym_AMP_AMP] = ACTIONS(1),
    [anon_sym_BANG] = ACTIONS(1),
    [anon_sym_LPAREN] = ACTIONS(1),
    [anon_sym_RPAREN] = ACTIONS(1),
    [anon_sym_COMMA] = ACTIONS(1),
    [sym_or] = ACTIONS(1),
    [sym_and] = ACTIONS(1),
    [sym_not] = ACTIONS(1),
    [sym_is] = ACTIONS(1),
    [sym_in] = ACTIONS(1),
    [sym_same] = ACTIONS(1),
    [sym_different] = ACTIONS(1),
    [sym_string] = ACTIONS(1),
    [sym__word] = ACTIONS(1),
    [sym_rest] = ACTIONS(1),
  },
  [1] = {
    [sym_condition] = STATE(92),
    [sym__any] = STATE(89),
    [sym_disjunction] = STATE(89),
    [sym__all] = STATE(87),
    [sym_conjunction] = STATE(87),
    [sym__test] = STATE(53),
    [sym_negation] = STATE(53),
    [sym_group] = STATE(53),
    [sym_comparison] = STATE(53),
    [sym_identity] = STATE(53),
    [sym_membership] = STATE(53),
    [sym_correlation] = STATE(53),
    [sym__operand] = STATE(26),
    [sym_phrase] = STATE(26),
    [aux_sym_phrase_repeat1] = STATE(18),
    [ts_builtin_sym_end] = ACTIONS(3),
    [anon_sym_BANG] = ACTIONS(5),
    [anon_sym_LPAREN] = ACTIONS(7),
    [sym_not] = ACTIONS(9),
    [sym_same] = ACTIONS(11),
    [sym_different] = ACTIONS(11),
    [sym_string] = ACTIONS(13),
    [sym__word] = ACTIONS(15),
    [sym_rest] = ACTIONS(17),
  },
  [2] = {
    [sym__any] = STATE(71),
    [sym_disjunction] = STATE(71),
    [sym__all] = STATE(43),
    [sym_conjunction] = STATE(43),
    [sym__test] = STATE(44),
    [sym_negation] = STATE(44),
    [sym_group] = STATE(44),
    [sym_comparison] = STATE(44),
    [sym_identity] = STATE(44),
    [sym_membership] = STATE(44),
    [sym_correlation] = STATE(44),
    [sym__operand] = STATE(22),
    [sym_phrase] = STATE(22),
    [aux_sym_phrase_repeat1] = STATE(12),
    [ts_builtin_sym_end] = ACTIONS(19),
    [anon_sym_PIPE_PIPE] = ACTIONS(19),
    [anon_sym_AMP_AMP] = ACTIONS(19),
    [anon_sym_BANG] = ACTIONS(21),
    [anon_sym_LPAREN] = ACTIONS(23),
    [anon_sym_RPAREN] = ACTIONS(25),
    [sym_or] = ACTIONS(27),
    [sym_and] = ACTIONS(27),
    [sym_not] = ACTIONS(29),
    [sym_same] = ACTIONS(31),
    [sym_different] = ACTIONS(31),
    [sym_string] = ACTIONS(33),
    [sym__word] = ACTIONS(35),
    [sym_rest] = ACTIONS(27),
  },
  [3] = {
    [sym__any] = STATE(58),
    [sym_disjunction] = STATE(58),
    [sym__all] = STATE(43),
    [sym_conjunction] = STATE(43),
    [sym__test] = STATE(44),
    [sym_negation] = STATE(44),
    [sym_group] = STATE(44),
    [sym_comparison] = STATE(44),
    [sym_identity] = STATE(44),
    [sym_membership] = STATE(44),
    [sym_correlation] = STATE(44),
    [sym__operand] = STATE(22),
    [sym_phrase] = STATE(22),
    [aux_sym_phrase_repeat1] = STATE(12),
    [ts_builtin_sym_end] = ACTIONS(19),
    [anon_sym_PIPE_PIPE] = ACTIONS(19),
    [anon_sym_AMP_AMP] = ACTIONS(19),
    [anon_sym_BANG] = ACTIONS(21),
    [anon_sym_LPAREN] = ACTIONS(23),
    [anon_sym_RPAREN] = ACTIONS(37),
    [sym_or] = ACTIONS(27),
    [sym_and] = ACTIONS(27),
    [sym_not] = ACTIONS(29),
    [sym_same] = ACTIONS(31),
    [sym_different] = ACTIONS(31),
    [sym_string] = ACTIONS(33),
    [sym__word] = ACTIONS(35),
    [sym_rest] = ACTIONS(27),
  },
  [4] = {
    [sym__all] = STATE(60),
    [sym_conjunction] = STATE(60),
    [sym__test] = STATE(44),
    [sym_negation] = STATE(44),
    [sym_group] = STATE(44),
    [sym_comparison] = STATE(44),
    [sym_identity] = STATE(44),
    [sym_membership] = STATE(44),
    [sym_correlation] = STATE(44),
    [sym__operand] = STATE(22),
    [sym_phrase] = STATE(22),
    [aux_sym_phrase_repeat1] = STATE(12),
    [ts_builtin_sym_end] = ACTIONS(39),
    [anon_sym_PIPE_PIPE] = ACTIONS(39),
    [anon_sym_AMP_AMP] = ACTIONS(39),
    [anon_sym_BANG] = ACTIONS(21),
    [anon_sym_LPAREN] = ACTIONS(23),
    [anon_sym_RPAREN] = ACTIONS(39),
    [sym_or] = ACTIONS(41),
    [sym_and] = ACTIONS(41),
    [sym_not] = ACTIONS(29),
    [sym_same] = ACTIONS(31),
    [sym_different] = ACTIONS(31),
    [sym_string] = ACTIONS(33),
    [sym__word] = ACTIONS(35),
    [sym_rest] = ACTIONS(41),
  },
  [5] = {
    [sym__test] = STATE(61),
    [sym_negation] = STATE(61),
    [sym_group] = STATE(61),
    [sym_comparison] = STATE(61),
    [sym_identity] = STATE(61),
    [sym_membership] = STATE(61),
    [sym_correlation] = STATE(61),
    [sym__operand] = STATE(22),
    [sym_phrase] = STATE(22),
    [aux_sym_phrase_repeat1] = STATE(12),
    [ts_builtin_sym_end] = ACTIONS(43),
    [anon_sym_PIPE_PIPE] = ACTIONS(43),
    [anon_sym_AMP_AMP] = ACTIONS(43),
    [anon_sym_BANG] = ACTIONS(21),
    [anon_sym_LPAREN] = ACTIONS(23),
    [anon_sym_RPAREN] = ACTIONS(43),
    [sym_or] = ACTIONS(45),
    [sym_and] = ACTIONS(45),
    [sym_not] = ACTIONS(29),
    [sym_same] = ACTIONS(31),
    [sym_different] = ACTIONS(31),
    [sym_string] = ACTIONS(33),
    [sym__word] = ACTIONS(35),
    [sym_rest] = ACTIONS(45),
  },
  [6] = {
    [sym__test] = STATE(54),
    [sym_negation] = STATE(54),
    [sym_group] = STATE(54),
    [sym_comparison] = STATE(54),
    [sym_identity] = STATE(54),
    [sym_membership] = STATE(54),
    [sym_correlation] = STATE(54),
    [sym__operand] = STATE(22),
    [sym_phrase] = STATE(22),
    [aux_sym_phrase_repeat1] = STATE(12),
    [ts_builtin_sym_end] = ACTIONS(47),
    [anon_sym_PIPE_PIPE] = ACTIONS(47),
    [anon_sym_AMP_AMP] = ACTIONS(47),
    [anon_sym_BANG] = ACTIONS(21),
    [anon_sym_LPAREN] = ACTIONS(23),
    [anon_sym_RPAREN] = ACTIONS(47),
    [sym_or] = ACTIONS(49),
    [sym_and] = ACTIONS(49),
    [sym_not] = ACTIONS(29),
    [sym_same] = ACTIONS(31),
    [sym_different] = ACTIONS(31),
    [sym_string] = ACTIONS(33),
    [sym__word] = ACTIONS(35),
    [sym_rest] = ACTIONS(49),
  },
  [7] = {
    [sym__all] = STATE(88),
    [sym_conjunction] = STATE(88),
    [sym__test] = STATE(53),
    [sym_negation] = STATE(53),
    [sym_group] = STATE(53),
    [sym_comparison] = STATE(53),
    [sym_identity] = STATE(53),
    [sym_membership] = STATE(53),
    [sym_correlation] = STATE(53),
    [sym__operand] = STATE(26),
    [sym_phrase] = STATE(26),
    [aux_sym_phrase_repeat1] = STATE(18),
    [ts_builtin_sym_end] = ACTIONS(39),
    [anon_sym_PIPE_PIPE] = ACTIONS(39),
    [anon_sym_BANG] = ACTIONS(5),
    [anon_sym_LPAREN] = ACTIONS(7),
    [sym_or] = ACTIONS(41),
    [sym_not] = ACTIONS(9),
    [sym_same] = ACTIONS(11),
    [sym_different] = ACTIONS(11),
    [sym_string] = ACTIONS(13),
    [sym__word] = ACTIONS(15),
    [sym_rest] = ACTIONS(41),
  },
  [8] = {
    [sym__test] = STATE(76),
    [sym_negation] = STATE(76),
    [sym_group] = STATE(76),
    [sym_comparison] = STATE(76),
    [sym_identity] = STATE(76),
    [sym_membership] = STATE(76),
    [sym_correlation] = STATE(76),
    [sym__operand] = STATE(26),
    [sym_phrase] = STATE(26),
    [aux_sym_phrase_repeat1] = STATE(18),
    [ts_builtin_sym_end] = ACTIONS(43),
    [anon_sym_PIPE_PIPE] = ACTIONS(43),
    [anon_sym_AMP_AMP] = ACTIONS(43),
    [anon_sym_BANG] = ACTIONS(5),
    [anon_sym_LPAREN] = ACTIONS(7),
    [sym_or] = ACTIONS(45),
    [sym_and] = ACTIONS(45),
    [sym_not] = ACTIONS(9),
    [sym_same] = ACTIONS(11),
    [sym_different] = ACTIONS(11),
    [sym_string] = ACTIONS(13),
    [sym__word] = ACTIONS(15),
    [sym_rest] = ACTIONS(45),
  },
  [9] = {
    [sym__test] = STATE(77),
    [sym_negation] = STATE(77),
    [sym_group] = STATE(77),
    [sym_comparison] = STATE(77),
    [sym_identity] = STATE(77),
    [sym_membership] = STATE(77),
    [sym_correlation] = STATE(77),
    [sym__operand] = STATE(26),
    [sym_phrase] = STATE(26),
    [aux_sym_phrase_repeat1] = STATE(18),
    [ts_builtin_sym_end] = ACTIONS(47),
    [anon_sym_PIPE_PIPE] = ACTIONS(47),
    [anon_sym_AMP_AMP] = ACTIONS(47),
    [anon_sym_BANG] = ACTIONS(5),
    [anon_sym_LPAREN] = ACTIONS(7),
    [sym_or] = ACTIONS(49),
    [sym_and] = ACTIONS(49),
    [sym_not] = ACTIONS(9),
    [sym_same] = ACTIONS(11),
    [sym_different] = ACTIONS(11),
    [sym_string] = ACTIONS(13),
    [sym__word] = ACTIONS(15),
    [sym_rest] = ACTIONS(49),
  },
};

static const uint16_t ts_small_parse_table[] = {
  [0] = 9,
    ACTIONS(53), 1,
      anon_sym_RPAREN,
    ACTIONS(55), 1,
      anon_sym_COMMA,
    ACTIONS(59), 1,
      sym_string,
    ACTIONS(61), 1,
      sym__word,
    STATE(27), 1,
      aux_sym_phrase_repeat1,
    STATE(38), 1,
      aux_sym_set_repeat1,
    STATE(37), 2,
      sym__operand,
      sym_phrase,
    ACTIONS(51), 3,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
    ACTIONS(57), 3,
      sym_or,
      sym_and,
      sym_rest,
  [33] = 9,
    ACTIONS(55), 1,
      anon_sym_COMMA,
    ACTIONS(61), 1,
      sym__word,
    ACTIONS(63), 1,
      anon_sym_RPAREN,
    ACTIONS(65), 1,
      sym_string,
    STATE(27), 1,
      aux_sym_phrase_repeat1,
    STATE(31), 1,
      aux_sym_set_repeat1,
    STATE(29), 2,
      sym__operand,
      sym_phrase,
    ACTIONS(51), 3,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
    ACTIONS(57), 3,
      sym_or,
      sym_and,
      sym_rest,
  [66] = 4,
    ACTIONS(71), 1,
      sym__word,
    STATE(15), 1,
      aux_sym_phrase_repeat1,
    ACTIONS(67), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_sign,
    ACTIONS(69), 6,
      sym_or,
      sym_and,
      sym_not,
      sym_is,
      sym_in,
      sym_rest,
  [88] = 7,
    ACTIONS(77), 1,
      sym_not,
    ACTIONS(79), 1,
      sym_string,
    ACTIONS(81), 1,
      sym__word,
    STATE(32), 1,
      aux_sym_phrase_repeat1,
    STATE(63), 2,
      sym__operand,
      sym_phrase,
    ACTIONS(75), 3,
      sym_or,
      sym_and,
      sym_rest,
    ACTIONS(73), 4,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
  [116] = 6,
    ACTIONS(61), 1,
      sym__word,
    ACTIONS(87), 1,
      sym_string,
    STATE(27), 1,
      aux_sym_phrase_repeat1,
    STATE(42), 2,
      sym__operand,
      sym_phrase,
    ACTIONS(85), 3,
      sym_or,
      sym_and,
      sym_rest,
    ACTIONS(83), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      anon_sym_COMMA,
  [142] = 4,
    ACTIONS(93), 1,
      sym__word,
    STATE(15), 1,
      aux_sym_phrase_repeat1,
    ACTIONS(89), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_sign,
    ACTIONS(91), 6,
      sym_or,
      sym_and,
      sym_not,
      sym_is,
      sym_in,
      sym_rest,
  [164] = 6,
    ACTIONS(81), 1,
      sym__word,
    ACTIONS(100), 1,
      sym_string,
    STATE(32), 1,
      aux_sym_phrase_repeat1,
    STATE(55), 2,
      sym__operand,
      sym_phrase,
    ACTIONS(98), 3,
      sym_or,
      sym_and,
      sym_rest,
    ACTIONS(96), 4,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
  [189] = 4,
    ACTIONS(102), 1,
      sym__word,
    STATE(17), 1,
      aux_sym_phrase_repeat1,
    ACTIONS(89), 4,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_sign,
    ACTIONS(91), 6,
      sym_or,
      sym_and,
      sym_not,
      sym_is,
      sym_in,
      sym_rest,
  [210] = 4,
    ACTIONS(105), 1,
      sym__word,
    STATE(17), 1,
      aux_sym_phrase_repeat1,
    ACTIONS(67), 4,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_sign,
    ACTIONS(69), 6,
      sym_or,
      sym_and,
      sym_not,
      sym_is,
      sym_in,
      sym_rest,
  [231] = 7,
    ACTIONS(107), 1,
      sym_not,
    ACTIONS(109), 1,
      sym_string,
    ACTIONS(111), 1,
      sym__word,
    STATE(40), 1,
      aux_sym_phrase_repeat1,
    STATE(78), 2,
      sym__operand,
      sym_phrase,
    ACTIONS(73), 3,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
    ACTIONS(75), 3,
      sym_or,
      sym_and,
      sym_rest,
  [258] = 6,
    ACTIONS(81), 1,
      sym__word,
    ACTIONS(117), 1,
      sym_string,
    STATE(32), 1,
      aux_sym_phrase_repeat1,
    STATE(65), 2,
      sym__operand,
      sym_phrase,
    ACTIONS(115), 3,
      sym_or,
      sym_and,
      sym_rest,
    ACTIONS(113), 4,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
  [283] = 6,
    ACTIONS(81), 1,
      sym__word,
    ACTIONS(123), 1,
      sym_string,
    STATE(32), 1,
      aux_sym_phrase_repeat1,
    STATE(67), 2,
      sym__operand,
      sym_phrase,
    ACTIONS(121), 3,
      sym_or,
      sym_and,
      sym_rest,
    ACTIONS(119), 4,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
  [308] = 6,
    ACTIONS(127), 1,
      sym_not,
    ACTIONS(129), 1,
      sym_is,
    ACTIONS(131), 1,
      sym_in,
    ACTIONS(133), 1,
      sym_sign,
    ACTIONS(135), 1,
      sym_rest,
    ACTIONS(125), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [332] = 6,
    ACTIONS(111), 1,
      sym__word,
    ACTIONS(137), 1,
      sym_string,
    STATE(40), 1,
      aux_sym_phrase_repeat1,
    STATE(81), 2,
      sym__operand,
      sym_phrase,
    ACTIONS(113), 3,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
    ACTIONS(115), 3,
      sym_or,
      sym_and,
      sym_rest,
  [356] = 6,
    ACTIONS(111), 1,
      sym__word,
    ACTIONS(139), 1,
      sym_string,
    STATE(40), 1,
      aux_sym_phrase_repeat1,
    STATE(84), 2,
      sym__operand,
      sym_phrase,
    ACTIONS(119), 3,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
    ACTIONS(121), 3,
      sym_or,
      sym_and,
      sym_rest,
  [380] = 6,
    ACTIONS(111), 1,
      sym__word,
    ACTIONS(141), 1,
      sym_string,
    STATE(40), 1,
      aux_sym_phrase_repeat1,
    STATE(72), 2,
      sym__operand,
      sym_phrase,
    ACTIONS(96), 3,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
    ACTIONS(98), 3,
      sym_or,
      sym_and,
      sym_rest,
  [404] = 6,
    ACTIONS(135), 1,
      sym_rest,
    ACTIONS(143), 1,
      sym_not,
    ACTIONS(145), 1,
      sym_is,
    ACTIONS(147), 1,
      sym_in,
    ACTIONS(149), 1,
      sym_sign,
    ACTIONS(125), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [427] = 4,
    ACTIONS(151), 1,
      sym__word,
    STATE(28), 1,
      aux_sym_phrase_repeat1,
    ACTIONS(69), 3,
      sym_or,
      sym_and,
      sym_rest,
    ACTIONS(67), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      anon_sym_COMMA,
  [446] = 4,
    ACTIONS(153), 1,
      sym__word,
    STATE(28), 1,
      aux_sym_phrase_repeat1,
    ACTIONS(91), 3,
      sym_or,
      sym_and,
      sym_rest,
    ACTIONS(89), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      anon_sym_COMMA,
  [465] = 5,
    ACTIONS(55), 1,
      anon_sym_COMMA,
    ACTIONS(158), 1,
      anon_sym_RPAREN,
    ACTIONS(160), 1,
      sym_rest,
    STATE(34), 1,
      aux_sym_set_repeat1,
    ACTIONS(156), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [485] = 4,
    ACTIONS(164), 1,
      anon_sym_LPAREN,
    ACTIONS(166), 1,
      sym_rest,
    STATE(64), 1,
      sym_set,
    ACTIONS(162), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [503] = 5,
    ACTIONS(55), 1,
      anon_sym_COMMA,
    ACTIONS(158), 1,
      anon_sym_RPAREN,
    ACTIONS(160), 1,
      sym_rest,
    STATE(36), 1,
      aux_sym_set_repeat1,
    ACTIONS(156), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [523] = 4,
    ACTIONS(168), 1,
      sym__word,
    STATE(33), 1,
      aux_sym_phrase_repeat1,
    ACTIONS(69), 3,
      sym_or,
      sym_and,
      sym_rest,
    ACTIONS(67), 4,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
  [541] = 4,
    ACTIONS(170), 1,
      sym__word,
    STATE(33), 1,
      aux_sym_phrase_repeat1,
    ACTIONS(91), 3,
      sym_or,
      sym_and,
      sym_rest,
    ACTIONS(89), 4,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
  [559] = 5,
    ACTIONS(55), 1,
      anon_sym_COMMA,
    ACTIONS(175), 1,
      anon_sym_RPAREN,
    ACTIONS(177), 1,
      sym_rest,
    STATE(36), 1,
      aux_sym_set_repeat1,
    ACTIONS(173), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [579] = 4,
    ACTIONS(164), 1,
      anon_sym_LPAREN,
    ACTIONS(181), 1,
      sym_rest,
    STATE(66), 1,
      sym_set,
    ACTIONS(179), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [597] = 4,
    ACTIONS(185), 1,
      anon_sym_COMMA,
    ACTIONS(188), 1,
      sym_rest,
    STATE(36), 1,
      aux_sym_set_repeat1,
    ACTIONS(183), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [615] = 5,
    ACTIONS(55), 1,
      anon_sym_COMMA,
    ACTIONS(160), 1,
      sym_rest,
    ACTIONS(190), 1,
      anon_sym_RPAREN,
    STATE(39), 1,
      aux_sym_set_repeat1,
    ACTIONS(156), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [635] = 5,
    ACTIONS(55), 1,
      anon_sym_COMMA,
    ACTIONS(160), 1,
      sym_rest,
    ACTIONS(190), 1,
      anon_sym_RPAREN,
    STATE(36), 1,
      aux_sym_set_repeat1,
    ACTIONS(156), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [655] = 5,
    ACTIONS(55), 1,
      anon_sym_COMMA,
    ACTIONS(177), 1,
      sym_rest,
    ACTIONS(192), 1,
      anon_sym_RPAREN,
    STATE(36), 1,
      aux_sym_set_repeat1,
    ACTIONS(173), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [675] = 4,
    ACTIONS(194), 1,
      sym__word,
    STATE(51), 1,
      aux_sym_phrase_repeat1,
    ACTIONS(67), 3,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
    ACTIONS(69), 3,
      sym_or,
      sym_and,
      sym_rest,
  [692] = 4,
    ACTIONS(200), 1,
      sym_rest,
    STATE(49), 1,
      aux_sym_conjunction_repeat1,
    ACTIONS(198), 2,
      anon_sym_AMP_AMP,
      sym_and,
    ACTIONS(196), 4,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_RPAREN,
      sym_or,
  [709] = 2,
    ACTIONS(188), 1,
      sym_rest,
    ACTIONS(183), 7,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      anon_sym_COMMA,
      sym_or,
      sym_and,
  [722] = 4,
    ACTIONS(206), 1,
      sym_rest,
    STATE(45), 1,
      aux_sym_disjunction_repeat1,
    ACTIONS(204), 2,
      anon_sym_PIPE_PIPE,
      sym_or,
    ACTIONS(202), 4,
      ts_builtin_sym_end,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_and,
  [739] = 4,
    ACTIONS(210), 1,
      sym_rest,
    STATE(41), 1,
      aux_sym_conjunction_repeat1,
    ACTIONS(198), 2,
      anon_sym_AMP_AMP,
      sym_and,
    ACTIONS(208), 4,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_RPAREN,
      sym_or,
  [756] = 4,
    ACTIONS(214), 1,
      sym_rest,
    STATE(48), 1,
      aux_sym_disjunction_repeat1,
    ACTIONS(204), 2,
      anon_sym_PIPE_PIPE,
      sym_or,
    ACTIONS(212), 4,
      ts_builtin_sym_end,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_and,
  [773] = 4,
    ACTIONS(166), 1,
      sym_rest,
    ACTIONS(216), 1,
      anon_sym_LPAREN,
    STATE(80), 1,
      sym_set,
    ACTIONS(162), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [790] = 3,
    ACTIONS(166), 1,
      sym_rest,
    ACTIONS(218), 1,
      sym_in,
    ACTIONS(162), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [805] = 4,
    ACTIONS(225), 1,
      sym_rest,
    STATE(48), 1,
      aux_sym_disjunction_repeat1,
    ACTIONS(222), 2,
      anon_sym_PIPE_PIPE,
      sym_or,
    ACTIONS(220), 4,
      ts_builtin_sym_end,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_and,
  [822] = 4,
    ACTIONS(232), 1,
      sym_rest,
    STATE(49), 1,
      aux_sym_conjunction_repeat1,
    ACTIONS(229), 2,
      anon_sym_AMP_AMP,
      sym_and,
    ACTIONS(227), 4,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_RPAREN,
      sym_or,
  [839] = 4,
    ACTIONS(181), 1,
      sym_rest,
    ACTIONS(216), 1,
      anon_sym_LPAREN,
    STATE(82), 1,
      sym_set,
    ACTIONS(179), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [856] = 4,
    ACTIONS(234), 1,
      sym__word,
    STATE(51), 1,
      aux_sym_phrase_repeat1,
    ACTIONS(89), 3,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
    ACTIONS(91), 3,
      sym_or,
      sym_and,
      sym_rest,
  [873] = 4,
    ACTIONS(200), 1,
      sym_rest,
    STATE(62), 1,
      aux_sym_conjunction_repeat1,
    ACTIONS(237), 2,
      anon_sym_AMP_AMP,
      sym_and,
    ACTIONS(196), 3,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      sym_or,
  [889] = 4,
    ACTIONS(210), 1,
      sym_rest,
    STATE(52), 1,
      aux_sym_conjunction_repeat1,
    ACTIONS(237), 2,
      anon_sym_AMP_AMP,
      sym_and,
    ACTIONS(208), 3,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      sym_or,
  [905] = 2,
    ACTIONS(241), 1,
      sym_rest,
    ACTIONS(239), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [917] = 2,
    ACTIONS(245), 1,
      sym_rest,
    ACTIONS(243), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [929] = 2,
    ACTIONS(249), 1,
      sym_rest,
    ACTIONS(247), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [941] = 3,
    ACTIONS(166), 1,
      sym_rest,
    ACTIONS(251), 1,
      sym_in,
    ACTIONS(162), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [955] = 3,
    ACTIONS(249), 1,
      sym_rest,
    ACTIONS(253), 1,
      anon_sym_RPAREN,
    ACTIONS(247), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [969] = 2,
    ACTIONS(257), 1,
      sym_rest,
    ACTIONS(255), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [981] = 2,
    ACTIONS(225), 1,
      sym_rest,
    ACTIONS(220), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [993] = 2,
    ACTIONS(232), 1,
      sym_rest,
    ACTIONS(227), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [1005] = 4,
    ACTIONS(232), 1,
      sym_rest,
    STATE(62), 1,
      aux_sym_conjunction_repeat1,
    ACTIONS(259), 2,
      anon_sym_AMP_AMP,
      sym_and,
    ACTIONS(227), 3,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      sym_or,
  [1021] = 2,
    ACTIONS(121), 1,
      sym_rest,
    ACTIONS(119), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [1033] = 2,
    ACTIONS(181), 1,
      sym_rest,
    ACTIONS(179), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [1045] = 2,
    ACTIONS(264), 1,
      sym_rest,
    ACTIONS(262), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [1057] = 2,
    ACTIONS(268), 1,
      sym_rest,
    ACTIONS(266), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [1069] = 2,
    ACTIONS(272), 1,
      sym_rest,
    ACTIONS(270), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [1081] = 2,
    ACTIONS(160), 1,
      sym_rest,
    ACTIONS(156), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [1093] = 2,
    ACTIONS(177), 1,
      sym_rest,
    ACTIONS(173), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [1105] = 2,
    ACTIONS(276), 1,
      sym_rest,
    ACTIONS(274), 6,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      anon_sym_RPAREN,
      sym_or,
      sym_and,
  [1117] = 3,
    ACTIONS(249), 1,
      sym_rest,
    ACTIONS(278), 1,
      anon_sym_RPAREN,
    ACTIONS(247), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [1131] = 2,
    ACTIONS(245), 1,
      sym_rest,
    ACTIONS(243), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [1142] = 2,
    ACTIONS(276), 1,
      sym_rest,
    ACTIONS(274), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [1153] = 2,
    ACTIONS(257), 1,
      sym_rest,
    ACTIONS(255), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [1164] = 2,
    ACTIONS(177), 1,
      sym_rest,
    ACTIONS(173), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [1175] = 2,
    ACTIONS(232), 1,
      sym_rest,
    ACTIONS(227), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [1186] = 2,
    ACTIONS(241), 1,
      sym_rest,
    ACTIONS(239), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [1197] = 2,
    ACTIONS(121), 1,
      sym_rest,
    ACTIONS(119), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [1208] = 2,
    ACTIONS(249), 1,
      sym_rest,
    ACTIONS(247), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [1219] = 2,
    ACTIONS(181), 1,
      sym_rest,
    ACTIONS(179), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [1230] = 2,
    ACTIONS(264), 1,
      sym_rest,
    ACTIONS(262), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [1241] = 2,
    ACTIONS(268), 1,
      sym_rest,
    ACTIONS(266), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [1252] = 2,
    ACTIONS(160), 1,
      sym_rest,
    ACTIONS(156), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [1263] = 2,
    ACTIONS(272), 1,
      sym_rest,
    ACTIONS(270), 5,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      anon_sym_AMP_AMP,
      sym_or,
      sym_and,
  [1274] = 4,
    ACTIONS(212), 1,
      ts_builtin_sym_end,
    ACTIONS(214), 1,
      sym_rest,
    STATE(86), 1,
      aux_sym_disjunction_repeat1,
    ACTIONS(280), 2,
      anon_sym_PIPE_PIPE,
      sym_or,
  [1288] = 4,
    ACTIONS(220), 1,
      ts_builtin_sym_end,
    ACTIONS(225), 1,
      sym_rest,
    STATE(86), 1,
      aux_sym_disjunction_repeat1,
    ACTIONS(282), 2,
      anon_sym_PIPE_PIPE,
      sym_or,
  [1302] = 4,
    ACTIONS(202), 1,
      ts_builtin_sym_end,
    ACTIONS(206), 1,
      sym_rest,
    STATE(85), 1,
      aux_sym_disjunction_repeat1,
    ACTIONS(280), 2,
      anon_sym_PIPE_PIPE,
      sym_or,
  [1316] = 2,
    ACTIONS(225), 1,
      sym_rest,
    ACTIONS(220), 3,
      ts_builtin_sym_end,
      anon_sym_PIPE_PIPE,
      sym_or,
  [1325] = 2,
    ACTIONS(285), 1,
      ts_builtin_sym_end,
    ACTIONS(287), 1,
      sym_rest,
  [1332] = 1,
    ACTIONS(285), 1,
      ts_builtin_sym_end,
  [1336] = 1,
    ACTIONS(289), 1,
      ts_builtin_sym_end,
  [1340] = 1,
    ACTIONS(291), 1,
      ts_builtin_sym_end,
};

static const uint32_t ts_small_parse_table_map[] = {
  [SMALL_STATE(10)] = 0,
  [SMALL_STATE(11)] = 33,
  [SMALL_STATE(12)] = 66,
  [SMALL_STATE(13)] = 88,
  [SMALL_STATE(14)] = 116,
  [SMALL_STATE(15)] = 142,
  [SMALL_STATE(16)] = 164,
  [SMALL_STATE(17)] = 189,
  [SMALL_STATE(18)] = 210,
  [SMALL_STATE(19)] = 231,
  [SMALL_STATE(20)] = 258,
  [SMALL_STATE(21)] = 283,
  [SMALL_STATE(22)] = 308,
  [SMALL_STATE(23)] = 332,
  [SMALL_STATE(24)] = 356,
  [SMALL_STATE(25)] = 380,
  [SMALL_STATE(26)] = 404,
  [SMALL_STATE(27)] = 427,
  [SMALL_STATE(28)] = 446,
  [SMALL_STATE(29)] = 465,
  [SMALL_STATE(30)] = 485,
  [SMALL_STATE(31)] = 503,
  [SMALL_STATE(32)] = 523,
  [SMALL_STATE(33)] = 541,
  [SMALL_STATE(34)] = 559,
  [SMALL_STATE(35)] = 579,
  [SMALL_STATE(36)] = 597,
  [SMALL_STATE(37)] = 615,
  [SMALL_STATE(38)] = 635,
  [SMALL_STATE(39)] = 655,
  [SMALL_STATE(40)] = 675,
  [SMALL_STATE(41)] = 692,
  [SMALL_STATE(42)] = 709,
  [SMALL_STATE(43)] = 722,
  [SMALL_STATE(44)] = 739,
  [SMALL_STATE(45)] = 756,
  [SMALL_STATE(46)] = 773,
  [SMALL_STATE(47)] = 790,
  [SMALL_STATE(48)] = 805,
  [SMALL_STATE(49)] = 822,
  [SMALL_STATE(50)] = 839,
  [SMALL_STATE(51)] = 856,
  [SMALL_STATE(52)] = 873,
  [SMALL_STATE(53)] = 889,
  [SMALL_STATE(54)] = 905,
  [SMALL_STATE(55)] = 917,
  [SMALL_STATE(56)] = 929,
  [SMALL_STATE(57)] = 941,
  [SMALL_STATE(58)] = 955,
  [SMALL_STATE(59)] = 969,
  [SMALL_STATE(60)] = 981,
  [SMALL_STATE(61)] = 993,
  [SMALL_STATE(62)] = 1005,
  [SMALL_STATE(63)] = 1021,
  [SMALL_STATE(64)] = 1033,
  [SMALL_STATE(65)] = 1045,
  [SMALL_STATE(66)] = 1057,
  [SMALL_STATE(67)] = 1069,
  [SMALL_STATE(68)] = 1081,
  [SMALL_STATE(69)] = 1093,
  [SMALL_STATE(70)] = 1105,
  [SMALL_STATE(71)] = 1117,
  [SMALL_STATE(72)] = 1131,
  [SMALL_STATE(73)] = 1142,
  [SMALL_STATE(74)] = 1153,
  [SMALL_STATE(75)] = 1164,
  [SMALL_STATE(76)] = 1175,
  [SMALL_STATE(77)] = 1186,
  [SMALL_STATE(78)] = 1197,
  [SMALL_STATE(79)] = 1208,
  [SMALL_STATE(80)] = 1219,
  [SMALL_STATE(81)] = 1230,
  [SMALL_STATE(82)] = 1241,
  [SMALL_STATE(83)] = 1252,
  [SMALL_STATE(84)] = 1263,
  [SMALL_STATE(85)] = 1274,
  [SMALL_STATE(86)] = 1288,
  [SMALL_STATE(87)] = 1302,
  [SMALL_STATE(88)] = 1316,
  [SMALL_STATE(89)] = 1325,
  [SMALL_STATE(90)] = 1332,
  [SMALL_STATE(91)] = 1336,
  [SMALL_STATE(92)] = 1340,
};

static const TSParseActionEntry ts_parse_actions[] = {
  [0] = {.entry = {.count = 0, .reusable = false}},
  [1] = {.entry = {.count = 1, .reusable = false}}, RECOVER(),
  [3] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_condition, 0),
  [5] = {.entry = {.count = 1, .reusable = true}}, SHIFT(9),
  [7] = {.entry = {.count = 1, .reusable = true}}, SHIFT(3),
  [9] = {.entry = {.count = 1, .reusable = false}}, SHIFT(9),
  [11] = {.entry = {.count = 1, .reusable = false}}, SHIFT(25),
  [13] = {.entry = {.count = 1, .reusable = true}}, SHIFT(26),
  [15] = {.entry = {.count = 1, .reusable = false}}, SHIFT(18),
  [17] = {.entry = {.count = 1, .reusable = false}}, SHIFT(90),
  [19] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_group, 1),
  [21] = {.entry = {.count = 1, .reusable = true}}, SHIFT(6),
  [23] = {.entry = {.count = 1, .reusable = true}}, SHIFT(2),
  [25] = {.entry = {.count = 1, .reusable = true}}, SHIFT(56),
  [27] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_group, 1),
  [29] = {.entry = {.count = 1, .reusable = false}}, SHIFT(6),
  [31] = {.entry = {.count = 1, .reusable = false}}, SHIFT(16),
  [33] = {.entry = {.count = 1, .reusable = true}}, SHIFT(22),
  [35] = {.entry = {.count = 1, .reusable = false}}, SHIFT(12),
  [37] = {.entry = {.count = 1, .reusable = true}}, SHIFT(79),
  [39] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_disjunction_repeat1, 1),
  [41] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_disjunction_repeat1, 1),
  [43] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_conjunction_repeat1, 1),
  [45] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_conjunction_repeat1, 1),
  [47] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_negation, 1),
  [49] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_negation, 1),
  [51] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_set, 1),
  [53] = {.entry = {.count = 1, .reusable = true}}, SHIFT(68),
  [55] = {.entry = {.count = 1, .reusable = true}}, SHIFT(14),
  [57] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_set, 1),
  [59] = {.entry = {.count = 1, .reusable = true}}, SHIFT(37),
  [61] = {.entry = {.count = 1, .reusable = false}}, SHIFT(27),
  [63] = {.entry = {.count = 1, .reusable = true}}, SHIFT(83),
  [65] = {.entry = {.count = 1, .reusable = true}}, SHIFT(29),
  [67] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_phrase, 1),
  [69] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_phrase, 1),
  [71] = {.entry = {.count = 1, .reusable = false}}, SHIFT(15),
  [73] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_identity, 2),
  [75] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_identity, 2),
  [77] = {.entry = {.count = 1, .reusable = false}}, SHIFT(21),
  [79] = {.entry = {.count = 1, .reusable = true}}, SHIFT(63),
  [81] = {.entry = {.count = 1, .reusable = false}}, SHIFT(32),
  [83] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_set_repeat1, 1),
  [85] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_set_repeat1, 1),
  [87] = {.entry = {.count = 1, .reusable = true}}, SHIFT(42),
  [89] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_phrase_repeat1, 2),
  [91] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_phrase_repeat1, 2),
  [93] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_phrase_repeat1, 2), SHIFT_REPEAT(15),
  [96] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_correlation, 1),
  [98] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_correlation, 1),
  [100] = {.entry = {.count = 1, .reusable = true}}, SHIFT(55),
  [102] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_phrase_repeat1, 2), SHIFT_REPEAT(17),
  [105] = {.entry = {.count = 1, .reusable = false}}, SHIFT(17),
  [107] = {.entry = {.count = 1, .reusable = false}}, SHIFT(24),
  [109] = {.entry = {.count = 1, .reusable = true}}, SHIFT(78),
  [111] = {.entry = {.count = 1, .reusable = false}}, SHIFT(40),
  [113] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_comparison, 2),
  [115] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_comparison, 2),
  [117] = {.entry = {.count = 1, .reusable = true}}, SHIFT(65),
  [119] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_identity, 3),
  [121] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_identity, 3),
  [123] = {.entry = {.count = 1, .reusable = true}}, SHIFT(67),
  [125] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__test, 1),
  [127] = {.entry = {.count = 1, .reusable = true}}, SHIFT(47),
  [129] = {.entry = {.count = 1, .reusable = true}}, SHIFT(13),
  [131] = {.entry = {.count = 1, .reusable = true}}, SHIFT(30),
  [133] = {.entry = {.count = 1, .reusable = true}}, SHIFT(20),
  [135] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__test, 1),
  [137] = {.entry = {.count = 1, .reusable = true}}, SHIFT(81),
  [139] = {.entry = {.count = 1, .reusable = true}}, SHIFT(84),
  [141] = {.entry = {.count = 1, .reusable = true}}, SHIFT(72),
  [143] = {.entry = {.count = 1, .reusable = true}}, SHIFT(57),
  [145] = {.entry = {.count = 1, .reusable = true}}, SHIFT(19),
  [147] = {.entry = {.count = 1, .reusable = true}}, SHIFT(46),
  [149] = {.entry = {.count = 1, .reusable = true}}, SHIFT(23),
  [151] = {.entry = {.count = 1, .reusable = false}}, SHIFT(28),
  [153] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_phrase_repeat1, 2), SHIFT_REPEAT(28),
  [156] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_set, 2),
  [158] = {.entry = {.count = 1, .reusable = true}}, SHIFT(75),
  [160] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_set, 2),
  [162] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_membership, 2),
  [164] = {.entry = {.count = 1, .reusable = true}}, SHIFT(10),
  [166] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_membership, 2),
  [168] = {.entry = {.count = 1, .reusable = false}}, SHIFT(33),
  [170] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_phrase_repeat1, 2), SHIFT_REPEAT(33),
  [173] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_set, 3),
  [175] = {.entry = {.count = 1, .reusable = true}}, SHIFT(73),
  [177] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_set, 3),
  [179] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_membership, 3),
  [181] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_membership, 3),
  [183] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_set_repeat1, 2),
  [185] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_set_repeat1, 2), SHIFT_REPEAT(14),
  [188] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_set_repeat1, 2),
  [190] = {.entry = {.count = 1, .reusable = true}}, SHIFT(69),
  [192] = {.entry = {.count = 1, .reusable = true}}, SHIFT(70),
  [194] = {.entry = {.count = 1, .reusable = false}}, SHIFT(51),
  [196] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_conjunction, 2),
  [198] = {.entry = {.count = 1, .reusable = true}}, SHIFT(5),
  [200] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_conjunction, 2),
  [202] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__any, 1),
  [204] = {.entry = {.count = 1, .reusable = true}}, SHIFT(4),
  [206] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__any, 1),
  [208] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym__all, 1),
  [210] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym__all, 1),
  [212] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_disjunction, 2),
  [214] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_disjunction, 2),
  [216] = {.entry = {.count = 1, .reusable = true}}, SHIFT(11),
  [218] = {.entry = {.count = 1, .reusable = true}}, SHIFT(35),
  [220] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_disjunction_repeat1, 2),
  [222] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_disjunction_repeat1, 2), SHIFT_REPEAT(4),
  [225] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_disjunction_repeat1, 2),
  [227] = {.entry = {.count = 1, .reusable = true}}, REDUCE(aux_sym_conjunction_repeat1, 2),
  [229] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_conjunction_repeat1, 2), SHIFT_REPEAT(5),
  [232] = {.entry = {.count = 1, .reusable = false}}, REDUCE(aux_sym_conjunction_repeat1, 2),
  [234] = {.entry = {.count = 2, .reusable = false}}, REDUCE(aux_sym_phrase_repeat1, 2), SHIFT_REPEAT(51),
  [237] = {.entry = {.count = 1, .reusable = true}}, SHIFT(8),
  [239] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_negation, 2),
  [241] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_negation, 2),
  [243] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_correlation, 2),
  [245] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_correlation, 2),
  [247] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_group, 2),
  [249] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_group, 2),
  [251] = {.entry = {.count = 1, .reusable = true}}, SHIFT(50),
  [253] = {.entry = {.count = 1, .reusable = true}}, SHIFT(74),
  [255] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_group, 3),
  [257] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_group, 3),
  [259] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_conjunction_repeat1, 2), SHIFT_REPEAT(8),
  [262] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_comparison, 3),
  [264] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_comparison, 3),
  [266] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_membership, 4),
  [268] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_membership, 4),
  [270] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_identity, 4),
  [272] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_identity, 4),
  [274] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_set, 4),
  [276] = {.entry = {.count = 1, .reusable = false}}, REDUCE(sym_set, 4),
  [278] = {.entry = {.count = 1, .reusable = true}}, SHIFT(59),
  [280] = {.entry = {.count = 1, .reusable = true}}, SHIFT(7),
  [282] = {.entry = {.count = 2, .reusable = true}}, REDUCE(aux_sym_disjunction_repeat1, 2), SHIFT_REPEAT(7),
  [285] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_condition, 1),
  [287] = {.entry = {.count = 1, .reusable = true}}, SHIFT(91),
  [289] = {.entry = {.count = 1, .reusable = true}}, REDUCE(sym_condition, 2),
  [291] = {.entry = {.count = 1, .reusable = true}},  ACCEPT_INPUT(),
};

#ifdef __cplusplus
extern "C" {
#endif
#ifdef _WIN32
#define extern __declspec(dllexport)
#endif

extern const TSLanguage *tree_sitter_decl_condition(void) {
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
