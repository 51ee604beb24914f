! Options, errors and strings.
module surebox_contexts
  use, intrinsic :: iso_fortran_env, only: error_unit
  use surebox_raw
  implicit none
  private
  public :: sbx_context, sbx_string, sbx_get_string, handle_of, failed, refused, chosen

  !> Options and threads, for one thread at a time. A copy shares the original's; free one of them.
  type :: sbx_context
    type(c_ptr) :: handle = c_null_ptr
  contains
    procedure :: set, interrupt, free
  end type

contains

  !> Changes the options that are given. `tolerance` is [absolute, relative].
  subroutine set(self, tolerance, time_limit, step_limit, threads, stat, errmsg)
    class(sbx_context), intent(inout) :: self
    real(c_double), intent(in), optional :: tolerance(2), time_limit
    integer, intent(in), optional :: step_limit, threads
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (refused(chosen(step_limit, 0) < 0 .or. chosen(threads, 0) < 0, 'a count is negative', stat, errmsg)) return
    if (.not. c_associated(self%handle)) self%handle = sbx_context_new()
    if (present(tolerance)) then
      if (failed(sbx_context_set_tolerance(self%handle, tolerance(1), tolerance(2)), stat, errmsg, self)) return
    end if
    if (present(time_limit)) then
      if (failed(sbx_context_set_time_limit(self%handle, time_limit), stat, errmsg, self)) return
    end if
    if (present(step_limit)) then
      if (failed(sbx_context_set_step_limit(self%handle, int(step_limit, c_int64_t)), stat, errmsg, self)) return
    end if
    if (present(threads)) then
      if (failed(sbx_context_set_threads(self%handle, int(threads, c_size_t)), stat, errmsg, self)) return
    end if
  end subroutine

  subroutine interrupt(self)
    class(sbx_context), intent(in) :: self
    call sbx_context_interrupt(self%handle)
  end subroutine

  subroutine free(self)
    class(sbx_context), intent(inout) :: self
    call sbx_context_free(self%handle)
    self%handle = c_null_ptr
  end subroutine

  !> Copies a C string. `text` is first because gfortran passes a stray length for c_loc of characters.
  subroutine sbx_get_string(text, address)
    type(c_ptr), intent(in) :: address
    character(:), allocatable, intent(out) :: text
    character(kind=c_char), pointer :: letters(:)
    call c_f_pointer(address, letters, [huge(0)])
    text = ''
    do while (letters(len(text) + 1) /= c_null_char)
      text = text // letters(len(text) + 1)
    end do
  end subroutine

  !> The same, for one thread at a time: gfortran keeps the length of such a result in a static variable of the caller.
  function sbx_string(address) result(text)
    type(c_ptr), intent(in) :: address
    character(:), allocatable :: text
    call sbx_get_string(text, address)
  end function

  type(c_ptr) function handle_of(context)
    type(sbx_context), intent(in), optional :: context
    handle_of = c_null_ptr
    if (present(context)) handle_of = context%handle
  end function

  pure integer(c_int32_t) function chosen(given, default)
    integer, intent(in), optional :: given
    integer, intent(in) :: default
    chosen = default
    if (present(given)) chosen = given
  end function

  !> Reports a call's status as `allocate` does: in `stat` and `errmsg`, or else by stopping.
  logical function failed(status, stat, errmsg, context)
    integer(c_int32_t), intent(in) :: status
    type(sbx_context), intent(in), optional :: context
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(:), allocatable :: message
    failed = status /= SBX_OK
    if (present(stat)) stat = status
    if (.not. failed) return
    call sbx_get_string(message, sbx_context_error(handle_of(context)))
    call report(message, present(stat), errmsg)
  end function

  !> `failed` for a fault that this layer finds.
  logical function refused(is_faulty, message, stat, errmsg)
    logical, intent(in) :: is_faulty
    character(*), intent(in) :: message
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    refused = is_faulty
    if (present(stat)) stat = merge(SBX_ERROR_ARGUMENT, SBX_OK, is_faulty)
    if (is_faulty) call report(message, present(stat), errmsg)
  end function

  subroutine report(message, is_handled, errmsg)
    character(*), intent(in) :: message
    logical, intent(in) :: is_handled
    character(*), intent(inout), optional :: errmsg
    if (present(errmsg)) errmsg = message
    if (is_handled) return
    write (error_unit, '(2a)') 'surebox: ', message
    error stop 1
  end subroutine
end module surebox_contexts
