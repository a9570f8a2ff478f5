require("ltlf-lint.buffer").set_up("decl", "://,:#")
