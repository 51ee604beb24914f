"A failed call. \"Could not prove\" is never one."
struct SureboxError <: Exception
    status::Int32
    message::String
end

Base.showerror(io::IO, fault::SureboxError) = print(io, "SureboxError: ", fault.message)

"Owns a C handle. `ccall` keeps it alive for the length of a call that it is passed to."
mutable struct Handle
    address::Ptr{Cvoid}

    Handle(address, free) = finalizer(handle -> free(handle.address), new(address))
end

Base.unsafe_convert(::Type{Ptr{Cvoid}}, handle::Handle) = handle.address

"""
    Context(; absolute=1e-8, relative=1e-8, time_limit=Inf, step_limit=0, threads=nothing)

Options and threads, for one task at a time. Without one, a call uses its thread's default context.
"""
struct Context
    handle::Union{Handle,Ptr{Cvoid}}
end

const DEFAULT = Context(C_NULL)

function Context(; absolute=1e-8, relative=1e-8, time_limit=Inf, step_limit=0, threads=nothing)
    context = Context(Handle(Raw.sbx_context_new(), Raw.sbx_context_free))
    call(context, Raw.sbx_context_set_tolerance, absolute, relative)
    call(context, Raw.sbx_context_set_time_limit, time_limit)
    call(context, Raw.sbx_context_set_step_limit, step_limit)
    threads === nothing || call(context, Raw.sbx_context_set_threads, threads)
    context
end

"Stops the context's search, which then returns valid bounds. Safe from any thread."
interrupt(context::Context) = Raw.sbx_context_interrupt(context.handle)

"Calls a fallible function of `Raw` with the context first, and throws if it fails."
function call(context::Context, f, arguments...)
    handle = context.handle
    status = f(handle, arguments...)
    status == Raw.SBX_OK && return
    message = GC.@preserve handle unsafe_string(Raw.sbx_context_error(handle))
    throw(SureboxError(status, message))
end

"`call` for a function whose last argument is a new handle, which `free` releases."
function make(context::Context, f, free, arguments...)
    out = Ref{Ptr{Cvoid}}(C_NULL)
    call(context, f, arguments..., out)
    Handle(out[], free)
end

"The double that equals `x`. Rounding a user's data would void every proof about it."
function exactly(x::Real)
    double = Float64(x)
    double == x || isnan(double) || throw(ArgumentError("$x is not a Float64"))
    double
end

"An `Array{Float64}` is used in place, and any other array is copied."
doubles(x::Array{Float64}) = x
doubles(x::AbstractArray) = Float64[exactly(entry) for entry in x]

function ends(lo::AbstractArray, hi::AbstractArray)
    size(lo) == size(hi) || throw(DimensionMismatch("the lower ends have size $(size(lo)), and the upper $(size(hi))"))
    doubles(lo), doubles(hi)
end
