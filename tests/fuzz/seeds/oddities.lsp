Content-Type: x
Content-Length: 56

{"id":"\ud83d\u0000","params":{"position":{"line":1e9}}}Content-Length: 1

[junk

Content-Length: 99999999999

{