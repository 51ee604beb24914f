# The operators and functions of intervals and expressions.

const UNARY = (
    (:(-), Raw.SBX_OP_NEG),
    (:abs2, Raw.SBX_OP_SQR),
    (:sqrt, Raw.SBX_OP_SQRT),
    (:exp, Raw.SBX_OP_EXP),
    (:log, Raw.SBX_OP_LN),
    (:sin, Raw.SBX_OP_SIN),
    (:cos, Raw.SBX_OP_COS),
    (:tan, Raw.SBX_OP_TAN),
    (:asin, Raw.SBX_OP_ASIN),
    (:acos, Raw.SBX_OP_ACOS),
    (:atan, Raw.SBX_OP_ATAN),
    (:sinh, Raw.SBX_OP_SINH),
    (:cosh, Raw.SBX_OP_COSH),
    (:tanh, Raw.SBX_OP_TANH),
    (:asinh, Raw.SBX_OP_ASINH),
    (:acosh, Raw.SBX_OP_ACOSH),
    (:atanh, Raw.SBX_OP_ATANH),
    (:abs, Raw.SBX_OP_ABS),
    (:sign, Raw.SBX_OP_SIGN),
)

const BINARY = (
    (:(+), Raw.SBX_OP_ADD),
    (:(-), Raw.SBX_OP_SUB),
    (:(*), Raw.SBX_OP_MUL),
    (:(/), Raw.SBX_OP_DIV),
    (:(^), Raw.SBX_OP_POW),
    (:atan, Raw.SBX_OP_ATAN2),
    (:min, Raw.SBX_OP_MIN),
    (:max, Raw.SBX_OP_MAX),
)

for T in (:Interval, :Term)
    for (f, op) in UNARY
        @eval Base.$f(a::$T) = unary($op, a)
    end
    for (f, op) in BINARY
        @eval Base.$f(a::$T, b::$T) = binary($op, a, b)
    end
    @eval Base.:^(a::$T, n::Integer) = powi(a, n)
    @eval Base.:^(a::$T, exponent::Rational) = a^$T(exponent)
    @eval Base.promote_rule(::Type{$T}, ::Type{<:Union{AbstractFloat,Integer,Rational,AbstractIrrational}}) = $T
    # Base would otherwise promote an irrational through Float64.
    @eval Base.promote_rule(::Type{<:AbstractIrrational}, ::Type{$T}) = $T
end
