[(or) (and) (not) (is) (in) (same) (different)] @keyword.operator

(sign) @operator
(string) @string

["(" ")"] @punctuation.bracket
"," @punctuation.delimiter
