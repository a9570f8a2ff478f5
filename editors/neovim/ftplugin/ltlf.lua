require("ltlf-lint.buffer").set_up("ltlf", "s1:/*,mb:*,ex:*/,://,:#,:--")
