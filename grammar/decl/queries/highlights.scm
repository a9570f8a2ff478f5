(comment) @comment

["activity" "bind" "trace"] @keyword

(template) @function.builtin
(name) @variable
(attribute) @property
(values) @string
(condition) @string.special

"!" @operator
["[" "]"] @punctuation.bracket
["," ":" "|"] @punctuation.delimiter
