! Interval linear systems A x = b.
module surebox_linear
  use surebox_raw
  use surebox_contexts
  implicit none
  private
  public :: sbx_enclose, sbx_hull

contains

  !> A box x that holds every solution, by one of the fast methods SBX_ENCLOSE_*.
  subroutine sbx_enclose(a_lo, a_hi, b_lo, b_hi, x_lo, x_hi, outcome, method, context, stat, errmsg)
    real(c_double), intent(in), contiguous, target :: a_lo(:, :), a_hi(:, :), b_lo(:), b_hi(:)
    real(c_double), intent(out), allocatable, target :: x_lo(:), x_hi(:)
    integer, intent(out), optional :: outcome
    integer, intent(in), optional :: method
    type(sbx_context), intent(in), optional :: context
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: system
    integer(c_int32_t), target :: status, proved
    if (.not. loaded(a_lo, a_hi, b_lo, b_hi, system, stat, errmsg)) return
    allocate (x_lo(size(a_lo, 2)), x_hi(size(a_lo, 2)))
    status = sbx_linear_enclose(handle_of(context), system, chosen(method, SBX_ENCLOSE_AUTO), c_loc(x_lo), c_loc(x_hi), &
                                c_loc(proved))
    call sbx_linear_free(system)
    if (failed(status, stat, errmsg, context)) return
    if (present(outcome)) outcome = proved
  end subroutine

  !> The hull of the solutions: the least x(i) lies in [x_lo(i), inner_lo(i)], the greatest in [inner_hi(i), x_hi(i)].
  subroutine sbx_hull(a_lo, a_hi, b_lo, b_hi, x_lo, x_hi, outcome, method, inner_lo, inner_hi, context, stat, errmsg)
    real(c_double), intent(in), contiguous, target :: a_lo(:, :), a_hi(:, :), b_lo(:), b_hi(:)
    real(c_double), intent(out), allocatable, target :: x_lo(:), x_hi(:)
    integer, intent(out), optional :: outcome
    integer, intent(in), optional :: method
    real(c_double), intent(out), allocatable, optional :: inner_lo(:), inner_hi(:)
    type(sbx_context), intent(in), optional :: context
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr), target :: system, hull
    integer(c_int32_t), target :: status, proved
    real(c_double), allocatable, target :: lo(:), hi(:)
    if (.not. loaded(a_lo, a_hi, b_lo, b_hi, system, stat, errmsg)) return
    status = sbx_linear_hull(handle_of(context), system, chosen(method, SBX_HULL_AUTO), c_loc(hull))
    call sbx_linear_free(system)
    if (failed(status, stat, errmsg, context)) return
    allocate (x_lo(size(a_lo, 2)), x_hi(size(a_lo, 2)), lo(size(a_lo, 2)), hi(size(a_lo, 2)))
    status = sbx_hull_bounds(handle_of(context), hull, c_loc(x_lo), c_loc(x_hi), c_loc(lo), c_loc(hi), c_loc(proved))
    call sbx_hull_result_free(hull)
    if (failed(status, stat, errmsg, context)) return
    if (present(outcome)) outcome = proved
    if (present(inner_lo)) call move_alloc(lo, inner_lo)
    if (present(inner_hi)) call move_alloc(hi, inner_hi)
  end subroutine

  logical function loaded(a_lo, a_hi, b_lo, b_hi, system, stat, errmsg)
    real(c_double), intent(in), contiguous, target :: a_lo(:, :), a_hi(:, :), b_lo(:), b_hi(:)
    type(c_ptr), intent(out), target :: system
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_size_t) :: rows
    rows = size(a_lo, 1, c_size_t)
    loaded = .not. refused(any(shape(a_hi) /= shape(a_lo)) .or. size(b_lo) /= rows .or. size(b_hi) /= rows, &
                           'the shapes of a_lo, a_hi, b_lo and b_hi do not agree', stat, errmsg)
    if (.not. loaded) return
    loaded = .not. failed(sbx_linear_new(c_null_ptr, SBX_COL_MAJOR, rows, size(a_lo, 2, c_size_t), c_loc(a_lo), c_loc(a_hi), &
                                         rows, c_loc(b_lo), c_loc(b_hi), c_loc(system)), stat, errmsg)
  end function
end module surebox_linear
