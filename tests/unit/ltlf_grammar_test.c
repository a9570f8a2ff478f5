// Editors give the grammar whole files, where the reader gives it one statement at a time.
#include <tree_sitter/api.h>

#include "tests/support/ltlf_text.h"
#include "tests/unit/harness.h"

const TSLanguage *tree_sitter_ltlf(void);

static bool has_same_statements(TSNode root, const Spec *spec) {
    uint32_t found = 0;
    for (uint32_t i = 0; i < ts_node_named_child_count(root); i++) {
        TSNode node = ts_node_named_child(root, i);
        if (ts_node_is_extra(node))
            continue;
        if (found == spec->statements.count ||
            ts_node_start_byte(node) != spec->statements.items[found++].span.start)
            return false;
    }
    return found == spec->statements.count;
}

TEST(the_grammar_ends_statements_where_the_reader_does) {
    TSParser *parser = ts_parser_new();
    EXPECT(ts_parser_set_language(parser, tree_sitter_ltlf()));
    Random random = {17};
    for (int round = 0; round < 1000; round++) {
        Text text = {0};
        ltlf_text_random(&random, &text);
        Spec *spec = ltlf_text_read(text_string(&text));
        TSTree *tree = ts_parser_parse_string(parser, NULL, text.bytes, (uint32_t)text.length);
        TSNode root = ts_tree_root_node(tree);
        if (ts_node_has_error(root) || !has_same_statements(root, spec))
            FAIL("they disagree on\n%s", text_string(&text));
        ts_tree_delete(tree);
        spec_delete(spec);
        text_free(&text);
    }
    ts_parser_delete(parser);
}
