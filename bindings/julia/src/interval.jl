"""
    Interval(lo, hi=lo)
    parse(Interval, "3.14 +/- 0.01")

The real numbers from `lo` to `hi`. The empty interval has `lo = Inf` and `hi = -Inf`.
"""
struct Interval <: Real
    lo::Float64
    hi::Float64

    Interval(lo::Real, hi::Real) = new(exactly(lo), exactly(hi))
end

Interval(x::Real) = Interval(x, x)
Interval(x::Interval) = x
Interval(x::AbstractIrrational) = Interval(Float64(x, RoundDown), Float64(x, RoundUp))
Interval(x::Rational) = Interval(numerator(x)) / Interval(denominator(x))

function evaluate(f, arguments...)
    lo, hi = Ref(0.0), Ref(0.0)
    call(DEFAULT, f, arguments..., lo, hi, C_NULL)
    Interval(lo[], hi[])
end

unary(op, a::Interval) = evaluate(Raw.sbx_interval_unary, op, a.lo, a.hi)
binary(op, a::Interval, b::Interval) = evaluate(Raw.sbx_interval_binary, op, a.lo, a.hi, b.lo, b.hi)
powi(a::Interval, n) = evaluate(Raw.sbx_interval_powi, a.lo, a.hi, n)

Base.:(==)(a::Interval, b::Interval) = a.lo == b.lo && a.hi == b.hi
Base.hash(a::Interval, seed::UInt) = a.lo == a.hi ? hash(a.lo, seed) : hash((a.lo + 0.0, a.hi + 0.0), seed)
Base.in(x::Real, a::Interval) = a.lo <= x <= a.hi
Base.isempty(a::Interval) = a.lo > a.hi

function Base.parse(::Type{Interval}, text::AbstractString)
    lo, hi = Ref(0.0), Ref(0.0)
    call(DEFAULT, Raw.sbx_interval_parse, text, lo, hi)
    Interval(lo[], hi[])
end

function Base.show(io::IO, a::Interval)
    text = zeros(Cchar, Raw.SBX_INTERVAL_TEXT_SIZE)
    call(DEFAULT, Raw.sbx_interval_format, a.lo, a.hi, 0, length(text), text)
    written = GC.@preserve text unsafe_string(pointer(text))
    print(io, written)
end
