"Boxes `lo[:, k]`, `hi[:, k]` that hold every solution in the model's domain. Returns `(lo, hi, verdicts, stop_reason)`."
function solve(model::Model; max_roots=0, context=DEFAULT)
    n = model.variables
    search = make(context, Raw.sbx_roots_find, Raw.sbx_roots_free, model.handle, n, C_NULL, C_NULL, max_roots)
    boxes, stop_reason = Ref{Csize_t}(0), Ref{Int32}(0)
    call(context, Raw.sbx_roots_summary, search, boxes, C_NULL, stop_reason)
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
