"The number type that a traced function is called with. It has no comparisons: use `min`, `max` and `abs`."
struct Term <: Real
    builder::Handle
    id::Int32
end

function current_builder()
    builder = get(task_local_storage(), :surebox_builder, nothing)
    builder === nothing && throw(ArgumentError("an expression exists only inside the function that a model traces"))
    builder::Handle
end

function id(a::Term)
    a.builder === current_builder() || throw(ArgumentError("this expression belongs to another model"))
    a.id
end

function add_term(f, arguments...)
    builder, out = current_builder(), Ref{Int32}(0)
    call(DEFAULT, f, builder, arguments..., out)
    Term(builder, out[])
end

Term(x::Real) = add_term(Raw.sbx_builder_number, exactly(x))
Term(x::Term) = x
Term(x::Rational) = Term(numerator(x)) / Term(denominator(x))
Term(::Irrational{:π}) = add_term(Raw.sbx_builder_pi)
Term(::Irrational{:ℯ}) = exp(Term(1))

"One unknown number in `[lo, hi]`, for use inside a traced function."
uncertain(lo::Real, hi::Real) = add_term(Raw.sbx_builder_parameter, C_NULL, exactly(lo), exactly(hi))

unary(op, a::Term) = add_term(Raw.sbx_builder_unary, op, id(a))
binary(op, a::Term, b::Term) = add_term(Raw.sbx_builder_binary, op, id(a), id(b))
powi(a::Term, n) = add_term(Raw.sbx_builder_powi, id(a), n)
