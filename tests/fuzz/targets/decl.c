#include <tree_sitter/api.h>

#include "tests/fuzz/target.h"

const TSLanguage *tree_sitter_decl(void), *tree_sitter_decl_condition(void);

// The reader counts on it: tree-sitter's recovery is slow, and crosses lines.
static void require_grammar_accepts(const TSLanguage *language, const uint8_t *data, size_t size) {
    char *plain = duplicate_bytes(data, size);
    for (size_t i = 0; i < size; i++)
        plain[i] = (char)(data[i] == 0 || data[i] >= 0x80 ? 'x' : data[i]);
    TSParser *parser = ts_parser_new();
    ts_parser_set_language(parser, language);
    TSTree *tree = ts_parser_parse_string(parser, NULL, plain, (uint32_t)size);
    REQUIRE(!ts_node_has_error(ts_tree_root_node(tree)));
    ts_tree_delete(tree);
    ts_parser_delete(parser);
    free(plain);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    require_grammar_accepts(tree_sitter_decl(), data, size);
    require_grammar_accepts(tree_sitter_decl_condition(), data, size);
    return fuzz_reader(data, size, FORMAT_DECL);
}
