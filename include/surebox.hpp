// Surebox for C++17: a header-only layer on surebox.h, which says what each result proves.
#pragma once

#include "surebox/context.hpp"
#include "surebox/expression.hpp"
#include "surebox/interval.hpp"
#include "surebox/linear.hpp"
#include "surebox/model.hpp"
#include "surebox/search.hpp"
