"""
    Model(minibex_text)

Variables, constraints and an optional objective. `equations` and `objective` make one from a Julia function.
"""
struct Model
    handle::Handle
    variables::Int
    constraints::Int
end

function Model(handle::Handle)
    n, m = Ref{Csize_t}(0), Ref{Csize_t}(0)
    call(DEFAULT, Raw.sbx_model_size, handle, n, m)
    Model(handle, n[], m[])
end

Model(text::AbstractString) = Model(make(DEFAULT, Raw.sbx_model_parse, Raw.sbx_model_free, text))

"The uncertain constants. Returns `(names, lo, hi)`."
function parameters(model::Model)
    number, name = Ref{Csize_t}(0), Ref{Cstring}(C_NULL)
    call(DEFAULT, Raw.sbx_model_parameter_count, model.handle, number)
    k = Int(number[])
    lo, hi = zeros(k), zeros(k)
    call(DEFAULT, Raw.sbx_model_parameter_ranges, model.handle, k, lo, hi)
    labels = String[]
    for j in 1:k
        call(DEFAULT, Raw.sbx_model_parameter_name, model.handle, j - 1, name)
        push!(labels, GC.@preserve model unsafe_string(name[]))
    end
    (names=labels, lo=lo, hi=hi)
end

"The model as if the constant `name` had been declared in `[lo, hi]`, or as the one number `lo`."
function with_constant(model::Model, name::AbstractString, lo, hi=lo)
    p_lo, p_hi = ends([lo], [hi])
    Model(make(DEFAULT, Raw.sbx_model_with_constant, Raw.sbx_model_free, model.handle, name, p_lo[1], p_hi[1]))
end

"`with_constant` for a list such as `a = 0.1; b = [1, 2]; c = 5 +/- 0.1`, whose decimals are exact."
function with_constants(model::Model, settings::AbstractString)
    Model(make(DEFAULT, Raw.sbx_model_with_constants, Raw.sbx_model_free, model.handle, settings))
end

"`with_constant` for all uncertain constants, in their order."
function with_parameter_ranges(model::Model, p_lo, p_hi=p_lo)
    lo, hi = ends(p_lo, p_hi)
    Model(make(DEFAULT, Raw.sbx_model_with_parameter_ranges, Raw.sbx_model_free, model.handle, length(lo), lo, hi))
end

function trace(body, x_lo, x_hi)
    lo, hi = ends(x_lo, x_hi)
    builder = make(DEFAULT, Raw.sbx_builder_new, Raw.sbx_builder_free)
    task_local_storage(:surebox_builder, builder) do
        body([add_term(Raw.sbx_builder_variable, C_NULL, lo[i], hi[i]) for i in eachindex(lo)])
    end
    Model(make(DEFAULT, Raw.sbx_builder_build, Raw.sbx_model_free, builder))
end

function constrain(relation, functions)
    for f in functions
        call(DEFAULT, Raw.sbx_builder_constrain, current_builder(), relation, id(Term(f)), id(Term(0)))
    end
end

"The model `f(x) = 0` on the box `x`. `f` is called once, and returns a number or a collection of them."
equations(f, x_lo, x_hi) = trace(x -> constrain(Raw.SBX_RELATION_EQUAL, f(x)), x_lo, x_hi)

"The objective `f(x)` on the box `x`, subject to `nonpositive(x) <= 0` and `vanishing(x) = 0`."
function objective(f, x_lo, x_hi; nonpositive=Returns(()), vanishing=Returns(()))
    trace(x_lo, x_hi) do x
        call(DEFAULT, Raw.sbx_builder_minimize, current_builder(), id(Term(f(x))))
        constrain(Raw.SBX_RELATION_AT_MOST, nonpositive(x))
        constrain(Raw.SBX_RELATION_EQUAL, vanishing(x))
    end
end

"Bounds each constraint's function on the box `x`. Returns `(lo, hi, flags)`."
function ranges(model::Model, x_lo, x_hi; form=Raw.SBX_FORM_NATURAL, context=DEFAULT)
    lo, hi = ends(x_lo, x_hi)
    m = model.constraints
    f_lo, f_hi, flags = zeros(m), zeros(m), zeros(Int32, m)
    call(context, Raw.sbx_model_range, model.handle, form, length(lo), lo, hi, m, f_lo, f_hi, flags)
    (lo=f_lo, hi=f_hi, flags=flags)
end

"Bounds the objective on the box `x`. Returns `(lo, hi, flags)`."
function objective_range(model::Model, x_lo, x_hi; form=Raw.SBX_FORM_NATURAL, context=DEFAULT)
    lo, hi = ends(x_lo, x_hi)
    f_lo, f_hi, flags = Ref(0.0), Ref(0.0), Ref{Int32}(0)
    call(context, Raw.sbx_model_objective_range, model.handle, form, length(lo), lo, hi, f_lo, f_hi, flags)
    (lo=f_lo[], hi=f_hi[], flags=flags[])
end

"Tests the box `x` for roots. Returns `(verdict, lo, hi)`, whose box holds them all."
function krawczyk(model::Model, x_lo, x_hi; variant=Raw.SBX_KRAWCZYK_AUTO, context=DEFAULT)
    lo, hi = ends(x_lo, x_hi)
    k_lo, k_hi, verdict = similar(lo), similar(hi), Ref{Int32}(0)
    call(context, Raw.sbx_krawczyk, model.handle, variant, length(lo), lo, hi, k_lo, k_hi, verdict)
    (verdict=verdict[], lo=k_lo, hi=k_hi)
end
