// Document URIs. Clients spell them differently, so they are echoed as given and decoded only to
// look for files.
#pragma once

// The path of a local `file:` URI, which the caller frees; NULL for any other.
char *uri_to_path(const char *uri);
