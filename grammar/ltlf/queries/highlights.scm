; Where two patterns match a node, the later one is meant to win.

(comment) @comment

["atoms" "activities" "let" "assert" "allow"] @keyword

(name) @variable
(quoted_name) @string
(label) @label
(constant) @constant.builtin
(bounds) @number

(connective) @operator
(modality) @keyword.operator

(definition name: (_) @function)
(parameters [(name) (quoted_name)] @variable.parameter)
(call callee: (_) @function.call)

["(" ")"] @punctuation.bracket
["," ";" ":" ":=" "="] @punctuation.delimiter
