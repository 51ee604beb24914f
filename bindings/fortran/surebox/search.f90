! All solutions, their hull under uncertain constants, and the global minimum, in a model's domain.
module surebox_search
  use surebox_raw
  use surebox_contexts
  use surebox_models
  implicit none
  private
  public :: sbx_solve, sbx_zeros, sbx_minimize

contains

  !> Boxes x(:, k) that hold every solution, however the search stopped, each with its SBX_BOX_* verdict.
  subroutine sbx_solve(model, x_lo, x_hi, verdicts, stop_reason, context, stat, errmsg)
    type(sbx_model), intent(in) :: model
    real(c_double), intent(out), allocatable, target :: x_lo(:, :), x_hi(:, :)
    integer(c_int32_t), intent(out), allocatable, target :: verdicts(:)
    integer, intent(out), optional :: stop_reason
    type(sbx_context), intent(in), optional :: context
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr), target :: roots
    integer(c_size_t), target :: n, boxes
    integer(c_int32_t), target :: status, reason
    n = model%variables()
    status = sbx_roots_find(handle_of(context), model%handle, n, c_null_ptr, c_null_ptr, 0_c_size_t, c_loc(roots))
    if (failed(status, stat, errmsg, context)) return
    status = sbx_roots_statistics(handle_of(context), roots, c_null_ptr, c_loc(reason))
    if (status == SBX_OK) status = sbx_roots_count(handle_of(context), roots, c_loc(boxes))
    if (status == SBX_OK) then
      allocate (x_lo(n, boxes), x_hi(n, boxes), verdicts(boxes))
      if (boxes > 0) status = sbx_roots_boxes(handle_of(context), roots, n, boxes, c_loc(x_lo), c_loc(x_hi), c_loc(verdicts))
    end if
    call sbx_roots_free(roots)
    if (failed(status, stat, errmsg, context)) return
    if (present(stop_reason)) stop_reason = reason
  end subroutine

  !> The hull y of the solutions in the box x of equations with uncertain constants.
  subroutine sbx_zeros(model, x_lo, x_hi, y_lo, y_hi, outcome, context, stat, errmsg)
    type(sbx_model), intent(in) :: model
    real(c_double), intent(in), contiguous, target :: x_lo(:), x_hi(:)
    real(c_double), intent(out), allocatable, target :: y_lo(:), y_hi(:)
    integer, intent(out), optional :: outcome
    type(sbx_context), intent(in), optional :: context
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr), target :: strip
    integer(c_int32_t), target :: status, proved
    if (refused(size(x_lo) /= size(x_hi), 'x_lo and x_hi differ in size', stat, errmsg)) return
    if (failed(sbx_strip_new(handle_of(context), model%handle, c_null_ptr, c_loc(strip)), stat, errmsg, context)) return
    allocate (y_lo(size(x_lo)), y_hi(size(x_lo)))
    status = sbx_strip_hull(handle_of(context), strip, size(x_lo, kind=c_size_t), c_loc(x_lo), c_loc(x_hi), c_loc(y_lo), &
                            c_loc(y_hi), c_null_ptr, c_null_ptr, c_loc(proved), c_null_ptr)
    call sbx_strip_free(strip)
    if (failed(status, stat, errmsg, context)) return
    if (present(outcome)) outcome = proved
  end subroutine

  !> Bounds f on the global minimum, and a box x that holds a feasible point within them, or is empty.
  subroutine sbx_minimize(model, f_lo, f_hi, x_lo, x_hi, outcome, equality_slack, context, stat, errmsg)
    type(sbx_model), intent(in) :: model
    real(c_double), intent(out), target :: f_lo, f_hi
    real(c_double), intent(out), allocatable, target :: x_lo(:), x_hi(:)
    integer, intent(out), optional :: outcome
    real(c_double), intent(in), optional :: equality_slack
    type(sbx_context), intent(in), optional :: context
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr), target :: optimum
    integer(c_size_t) :: n
    integer(c_int32_t), target :: status, proved
    real(c_double) :: slack
    slack = 0
    if (present(equality_slack)) slack = equality_slack
    n = model%variables()
    status = sbx_optimum_find(handle_of(context), model%handle, SBX_GOAL_MINIMUM, n, c_null_ptr, c_null_ptr, slack, c_loc(optimum))
    if (failed(status, stat, errmsg, context)) return
    allocate (x_lo(n), x_hi(n))
    status = sbx_optimum_bounds(handle_of(context), optimum, c_loc(f_lo), c_loc(f_hi), c_loc(proved))
    if (status == SBX_OK) status = sbx_optimum_point(handle_of(context), optimum, n, c_loc(x_lo), c_loc(x_hi))
    call sbx_optimum_free(optimum)
    if (failed(status, stat, errmsg, context)) return
    if (present(outcome)) outcome = proved
  end subroutine
end module surebox_search
