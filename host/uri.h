// Document URIs. Clients spell them differently, so they are echoed as given and decoded only to
// look for files and extensions.
#pragma once

// The path of a local `file:` URI, which the caller frees; NULL for any other.
char *uri_to_path(const char *uri);
// Any URI without its query and fragment, and with its escapes undone. The caller frees it.
char *uri_decode(const char *uri);
