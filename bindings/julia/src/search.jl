"Boxes `lo[:, k]`, `hi[:, k]` that hold every solution in the model's domain. Returns `(lo, hi, verdicts, stop_reason)`."
function solve(model::Model; max_roots=0, context=DEFAULT)
    n = model.variables
    search = make(context, Raw.sbx_roots_find, Raw.sbx_roots_free, model.handle, n, C_NULL, C_NULL, max_roots)
    boxes, stop_reason = Ref{Csize_t}(0), Ref{Int32}(0)
    call(context, Raw.sbx_roots_statistics, search, C_NULL, stop_reason)
    call(context, Raw.sbx_roots_count, search, boxes)
    k = Int(boxes[])
    lo, hi, verdicts = zeros(n, k), zeros(n, k), zeros(Int32, k)
    call(context, Raw.sbx_roots_boxes, search, n, k, lo, hi, verdicts)
    finalize(search)
    (lo=lo, hi=hi, verdicts=verdicts, stop_reason=stop_reason[])
end

"Bounds the global minimum. Returns `(value, lo, hi, outcome)`, whose box holds a feasible point, or is empty."
function minimize(model::Model; equality_slack=0.0, context=DEFAULT)
    n = model.variables
    search = make(context, Raw.sbx_optimum_find, Raw.sbx_optimum_free, model.handle, Raw.SBX_GOAL_MINIMUM, n, C_NULL,
                  C_NULL, equality_slack)
    least, most, outcome = Ref(0.0), Ref(0.0), Ref{Int32}(0)
    lo, hi = zeros(n), zeros(n)
    call(context, Raw.sbx_optimum_bounds, search, least, most, outcome)
    call(context, Raw.sbx_optimum_point, search, n, lo, hi)
    finalize(search)
    (value=Interval(least[], most[]), lo=lo, hi=hi, outcome=outcome[])
end

"The hull of the solutions in the box `x` of equations with uncertain constants. Returns what `hull` does."
function zero_set(model::Model, x_lo, x_hi; context=DEFAULT)
    lo, hi = ends(x_lo, x_hi)
    band = make(context, Raw.sbx_strip_new, Raw.sbx_strip_free, model.handle, C_NULL)
    y_lo, y_hi, inner_lo, inner_hi = ntuple(_ -> similar(lo), 4)
    outcome = Ref{Int32}(0)
    call(context, Raw.sbx_strip_hull, band, length(lo), lo, hi, y_lo, y_hi, inner_lo, inner_hi, outcome, C_NULL)
    finalize(band)
    (lo=y_lo, hi=y_hi, inner_lo=inner_lo, inner_hi=inner_hi, outcome=outcome[])
end
