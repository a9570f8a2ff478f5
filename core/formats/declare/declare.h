// Declare models: .decl files, MINERful's JSON and Declare Designer's XML.
#pragma once

#include "core/model/format.h"

extern const Format DECL_FORMAT, MINERFUL_FORMAT, DECLARE_XML_FORMAT;
