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
    procedure :: parameters, parameter_name, parameter_ranges, with_constant, with_constants, with_parameter_ranges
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

  !> The number of uncertain constants.
  integer function parameters(self)
    class(sbx_model), intent(in) :: self
    integer(c_size_t), target :: k
    parameters = 0
    if (sbx_model_parameter_count(c_null_ptr, self%handle, c_loc(k)) == SBX_OK) parameters = int(k)
  end function

  !> The name of the uncertain constant j, counted from 1.
  subroutine parameter_name(self, j, name, stat, errmsg)
    class(sbx_model), intent(in) :: self
    integer, intent(in) :: j
    character(:), allocatable, intent(out) :: name
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr), target :: address
    integer :: k
    k = self%parameters()
    if (refused(j < 1 .or. j > k, 'j is not the number of an uncertain constant', stat, errmsg)) return
    if (failed(sbx_model_parameter_name(c_null_ptr, self%handle, int(j - 1, c_size_t), c_loc(address)), stat, errmsg)) return
    call sbx_get_string(name, address)
  end subroutine

  subroutine parameter_ranges(self, p_lo, p_hi, stat, errmsg)
    class(sbx_model), intent(in) :: self
    real(c_double), intent(out), allocatable, target :: p_lo(:), p_hi(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    allocate (p_lo(self%parameters()), p_hi(self%parameters()))
    if (failed(sbx_model_parameter_ranges(c_null_ptr, self%handle, size(p_lo, kind=c_size_t), c_loc(p_lo), c_loc(p_hi)), &
               stat, errmsg)) return
  end subroutine

  !> Makes the model as if the constant `name` had been declared in [lo, hi]. It replaces any earlier one in
  !> `changed`, which must be another variable than the model itself.
  subroutine with_constant(self, name, lo, hi, changed, stat, errmsg)
    class(sbx_model), intent(in) :: self
    character(*), intent(in) :: name
    real(c_double), intent(in) :: lo, hi
    type(sbx_model), intent(inout) :: changed
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr), target :: made
    if (failed(sbx_model_with_constant(c_null_ptr, self%handle, trim(name) // c_null_char, lo, hi, c_loc(made)), &
               stat, errmsg)) return
    call changed%free()
    changed%handle = made
  end subroutine

  !> The same for a list such as 'a = 0.1; b = [1, 2]; c = 5 +/- 0.1', whose decimals are exact.
  subroutine with_constants(self, settings, changed, stat, errmsg)
    class(sbx_model), intent(in) :: self
    character(*), intent(in) :: settings
    type(sbx_model), intent(inout) :: changed
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr), target :: made
    if (failed(sbx_model_with_constants(c_null_ptr, self%handle, settings // c_null_char, c_loc(made)), stat, errmsg)) return
    call changed%free()
    changed%handle = made
  end subroutine

  !> The same for all uncertain constants, in their order.
  subroutine with_parameter_ranges(self, p_lo, p_hi, changed, stat, errmsg)
    class(sbx_model), intent(in) :: self
    real(c_double), intent(in), contiguous, target :: p_lo(:), p_hi(:)
    type(sbx_model), intent(inout) :: changed
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr), target :: made
    if (refused(size(p_lo) /= size(p_hi), 'p_lo and p_hi differ in size', stat, errmsg)) return
    if (failed(sbx_model_with_parameter_ranges(c_null_ptr, self%handle, size(p_lo, kind=c_size_t), c_loc(p_lo), c_loc(p_hi), &
                                               c_loc(made)), stat, errmsg)) return
    call changed%free()
    changed%handle = made
  end subroutine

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
