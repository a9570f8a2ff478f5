#pragma once

// CSS for light and dark screens of any width, and for paper.
extern const char STYLE_SHEET[];
