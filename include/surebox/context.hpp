// Errors, owned handles and options.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>

#include "../surebox.h"

namespace surebox {

/// A failed call. "Could not prove" is never one.
class Error : public std::runtime_error {
public:
    Error(sbx_status status, const std::string &message) : std::runtime_error(message), status_(status) {}
    sbx_status status() const noexcept { return status_; }

private:
    sbx_status status_;
};

namespace detail {

template <class T>
using Owned = std::unique_ptr<T, void (*)(T *)>;

inline void require(bool condition, const char *message) {
    if (!condition) throw Error(SBX_ERROR_ARGUMENT, message);
}

}  // namespace detail

/// Options and threads, for one thread at a time.
class Context {
public:
    Context() : Context(sbx_context_new()) {}

    /// Stands for the calling thread's default context.
    static Context thread_default() { return Context(nullptr); }

    Context &tolerance(double absolute, double relative) { return set(sbx_context_set_tolerance, absolute, relative); }
    Context &time_limit(double seconds) { return set(sbx_context_set_time_limit, seconds); }
    Context &step_limit(uint64_t steps) { return set(sbx_context_set_step_limit, steps); }
    Context &memory_limit(size_t bytes) { return set(sbx_context_set_memory_limit, bytes); }
    Context &threads(size_t count) { return set(sbx_context_set_threads, count); }

    /// Safe from any thread.
    void interrupt() const noexcept { sbx_context_interrupt(get()); }

    /// Calls any fallible function of surebox.h with this context first, and throws if it fails.
    template <class Function, class... Arguments>
    void call(Function function, Arguments... arguments) const {
        const sbx_status status = function(get(), arguments...);
        if (status != SBX_OK) throw Error(status, sbx_context_error(get()));
    }

    /// `call` for a function whose last argument is a new handle, which `release` frees.
    template <class T, class Function, class... Arguments>
    detail::Owned<T> make(void (*release)(T *), Function function, Arguments... arguments) const {
        T *handle = nullptr;
        call(function, arguments..., &handle);
        return {handle, release};
    }

    sbx_context *get() const noexcept { return handle_.get(); }

private:
    explicit Context(sbx_context *handle) : handle_(handle, sbx_context_free) {}

    template <class... Arguments>
    Context &set(Arguments... arguments) {
        call(arguments...);
        return *this;
    }

    detail::Owned<sbx_context> handle_;
};

}  // namespace surebox
