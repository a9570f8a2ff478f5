const { configs } = require("@eslint/js");

// The functions that the tree-sitter generator provides to a grammar.
const DSL = "alias choice field grammar optional prec repeat repeat1 seq token".split(" ");

module.exports = [
  configs.recommended,
  {
    languageOptions: {
      sourceType: "commonjs",
      globals: Object.fromEntries([...DSL, "__dirname"].map((name) => [name, "readonly"])),
    },
  },
];
