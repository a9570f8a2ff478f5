// Turns the syntax tree of one statement into a draft, in one walk of a cursor.
#pragma once

#include <tree_sitter/api.h>

#include "core/spec/ltlf/reader.h"

typedef struct TreeWalk TreeWalk;

TreeWalk *tree_walk_new(Reader *reader, const TSLanguage *language);
void tree_walk_delete(TreeWalk *walk);

// The tree has no error, and its offsets count from the start of the draft's span. False if the
// statement is wrong all the same; an error is recorded unless mistake_report can tell it.
bool tree_walk_statement(TreeWalk *walk, TSNode root, Draft *draft);
