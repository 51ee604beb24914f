"""
Verified interval computation. `Surebox.Raw` has all of `surebox.h`, which says what each result proves.
"""
module Surebox

export Context, Interval, Model, Raw, SureboxError
export enclose, equations, hull, interrupt, krawczyk, minimize, objective, objective_range, ranges, solve, uncertain
export with_constant, with_constants, with_parameter_ranges, zero_set

# A path, or a name for the system to search. It is fixed when the package is precompiled.
const libsurebox = get(ENV, "SUREBOX_LIBRARY", "libsurebox")

include("raw.jl")
include("context.jl")
include("interval.jl")
include("expression.jl")
include("operators.jl")
include("model.jl")
include("linear.jl")
include("search.jl")

end
