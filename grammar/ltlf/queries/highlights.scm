; Where two patterns match a node, the later one is meant to win.

(comment) @comment

["atoms" "activities" "let" "assert" "allow"
 "var" "const" "inputs" "outputs" "assume" "accept" "reject"] @keyword

(name) @variable
((name) @number (#match? @number "^[0-9][-+0-9.eE]*$"))
(quoted_name) @string
(label) @label
(constant) @constant.builtin
(bounds) @number

[(connective) (sign)] @operator
(step "*" @operator)
(domain) @type
(modality) @keyword.operator

(definition name: (_) @function)
(parameters [(name) (quoted_name)] @variable.parameter)
(call callee: (_) @function.call)

["(" ")" "{" "}"] @punctuation.bracket
["," ";" ":" ":=" "="] @punctuation.delimiter
