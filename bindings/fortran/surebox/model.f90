! Models, their ranges, and proofs that a box holds a root.
module surebox_models
  use surebox_raw
  use surebox_contexts
  implicit none
  private
  public :: sbx_model

  !> Variables, constraints and an optional objective. A copy shares the original's data; free one of them.
  type :: sbx_model
    type(c_ptr) :: handle = c_null_ptr
  contains
    procedure :: parse, variables, constraints, range => constraint_ranges, objective_range, krawczyk, free
  end type

contains

  !> Reads Minibex text, in place of any earlier model.
  subroutine parse(self, text, stat, errmsg)
    class(sbx_model), intent(inout), target :: self
    character(*), intent(in) :: text
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call self%free()
    if (failed(sbx_model_parse(c_null_ptr, text // c_null_char, c_loc(self%handle)), stat, errmsg)) return
  end subroutine

  integer function variables(self)
    class(sbx_model), intent(in) :: self
    integer(c_size_t), target :: n
    variables = 0
    if (sbx_model_size(c_null_ptr, self%handle, c_loc(n), c_null_ptr) == SBX_OK) variables = int(n)
  end function

  integer function constraints(self)
    class(sbx_model), intent(in) :: self
    integer(c_size_t), target :: m
    constraints = 0
    if (sbx_model_size(c_null_ptr, self%handle, c_null_ptr, c_loc(m)) == SBX_OK) constraints = int(m)
  end function

  !> Bounds each constraint's function on the box x. `flags` gets SBX_RANGE_* bits.
  subroutine constraint_ranges(self, x_lo, x_hi, f_lo, f_hi, form, flags, context, stat, errmsg)
    class(sbx_model), intent(in) :: self
    real(c_double), intent(in), contiguous, target :: x_lo(:), x_hi(:)
    real(c_double), intent(out), allocatable, target :: f_lo(:), f_hi(:)
    integer, intent(in), optional :: form
    integer, intent(out), allocatable, optional :: flags(:)
    type(sbx_context), intent(in), optional :: context
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int32_t), allocatable, target :: bits(:)
    if (refused(size(x_lo) /= size(x_hi), 'x_lo and x_hi differ in size', stat, errmsg)) return
    allocate (f_lo(self%constraints()), f_hi(self%constraints()), bits(self%constraints()))
    if (failed(sbx_model_range(handle_of(context), self%handle, chosen(form, SBX_FORM_NATURAL), size(x_lo, kind=c_size_t), &
                               c_loc(x_lo), c_loc(x_hi), size(bits, kind=c_size_t), c_loc(f_lo), c_loc(f_hi), c_loc(bits)), &
               stat, errmsg, context)) return
    if (present(flags)) flags = bits
  end subroutine

  subroutine objective_range(self, x_lo, x_hi, f_lo, f_hi, form, flags, context, stat, errmsg)
    class(sbx_model), intent(in) :: self
    real(c_double), intent(in), contiguous, target :: x_lo(:), x_hi(:)
    real(c_double), intent(out), target :: f_lo, f_hi
    integer, intent(in), optional :: form
    integer, intent(out), optional :: flags
    type(sbx_context), intent(in), optional :: context
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int32_t), target :: bits
    if (refused(size(x_lo) /= size(x_hi), 'x_lo and x_hi differ in size', stat, errmsg)) return
    if (failed(sbx_model_objective_range(handle_of(context), self%handle, chosen(form, SBX_FORM_NATURAL), &
                                         size(x_lo, kind=c_size_t), c_loc(x_lo), c_loc(x_hi), c_loc(f_lo), c_loc(f_hi), &
                                         c_loc(bits)), stat, errmsg, context)) return
    if (present(flags)) flags = bits
  end subroutine

  !> Tests the box x for roots. The box k holds them all.
  subroutine krawczyk(self, x_lo, x_hi, k_lo, k_hi, verdict, variant, context, stat, errmsg)
    class(sbx_model), intent(in) :: self
    real(c_double), intent(in), contiguous, target :: x_lo(:), x_hi(:)
    real(c_double), intent(out), allocatable, target :: k_lo(:), k_hi(:)
    integer(c_int32_t), intent(out), target :: verdict
    integer, intent(in), optional :: variant
    type(sbx_context), intent(in), optional :: context
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    verdict = SBX_UNKNOWN
    if (refused(size(x_lo) /= size(x_hi), 'x_lo and x_hi differ in size', stat, errmsg)) return
    allocate (k_lo(size(x_lo)), k_hi(size(x_lo)))
    if (failed(sbx_krawczyk(handle_of(context), self%handle, chosen(variant, SBX_KRAWCZYK_AUTO), size(x_lo, kind=c_size_t), &
                            c_loc(x_lo), c_loc(x_hi), c_loc(k_lo), c_loc(k_hi), c_loc(verdict)), stat, errmsg, context)) return
  end subroutine

  subroutine free(self)
    class(sbx_model), intent(inout) :: self
    call sbx_model_free(self%handle)
    self%handle = c_null_ptr
  end subroutine
end module surebox_models
