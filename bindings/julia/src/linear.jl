function linear_system(a_lo::AbstractMatrix, a_hi::AbstractMatrix, b_lo::AbstractVector, b_hi::AbstractVector)
    a, b = ends(a_lo, a_hi), ends(b_lo, b_hi)
    rows, cols = size(a_lo)
    length(b_lo) == rows || throw(DimensionMismatch("A has $rows rows, and b has $(length(b_lo)) entries"))
    make(DEFAULT, Raw.sbx_linear_new, Raw.sbx_linear_free, Raw.SBX_COL_MAJOR, rows, cols, a[1], a[2], rows, b[1], b[2])
end

"A box that holds every solution of `A x = b`, by a fast method. Returns `(lo, hi, outcome)`."
function enclose(a_lo, a_hi, b_lo, b_hi; method=Raw.SBX_ENCLOSE_AUTO, context=DEFAULT)
    system = linear_system(a_lo, a_hi, b_lo, b_hi)
    lo, hi, outcome = zeros(size(a_lo, 2)), zeros(size(a_lo, 2)), Ref{Int32}(0)
    call(context, Raw.sbx_linear_enclose, system, method, lo, hi, outcome)
    finalize(system)
    (lo=lo, hi=hi, outcome=outcome[])
end

"""
The hull of the solutions of `A x = b`. Returns `(lo, hi, inner_lo, inner_hi, outcome)`: the least `x[i]` lies
in `[lo[i], inner_lo[i]]`, and the greatest in `[inner_hi[i], hi[i]]`.
"""
function hull(a_lo, a_hi, b_lo, b_hi; method=Raw.SBX_HULL_AUTO, context=DEFAULT)
    system = linear_system(a_lo, a_hi, b_lo, b_hi)
    search = make(context, Raw.sbx_linear_hull, Raw.sbx_hull_result_free, system, method)
    lo, hi, inner_lo, inner_hi = ntuple(_ -> zeros(size(a_lo, 2)), 4)
    outcome = Ref{Int32}(0)
    call(context, Raw.sbx_hull_bounds, search, lo, hi, inner_lo, inner_hi, outcome)
    foreach(finalize, (system, search))
    (lo=lo, hi=hi, inner_lo=inner_lo, inner_hi=inner_hi, outcome=outcome[])
end
