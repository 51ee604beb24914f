! Builds models from expressions.
module surebox_expression_type
  use surebox_raw
  use surebox_contexts
  use surebox_models
  implicit none
  private
  public :: sbx_builder, sbx_expr, unary, binary, powi, constant

  !> An operator cannot return an error, so the first one waits here for `build`.
  type :: builder_state
    type(c_ptr) :: handle = c_null_ptr
    integer :: variables = 0, parameters = 0
    character(:), allocatable :: fault
  end type

  !> A model under construction, from `start` until `build`, which ends the life of its expressions.
  type :: sbx_builder
    type(builder_state), pointer, private :: state => null()
  contains
    procedure :: start, variable, uncertain, number, decimal, pi, constrain, minimize, build
  end type

  type :: sbx_expr
    private
    type(sbx_builder) :: builder
    integer(c_int32_t) :: id = -1
  end type

contains

  subroutine start(self)
    class(sbx_builder), intent(inout), target :: self
    call discard(self)
    allocate (self%state)
    call note(self, sbx_builder_new(c_null_ptr, c_loc(self%state%handle)))
  end subroutine

  !> The next variable, with its domain.
  impure elemental function variable(self, lo, hi) result(y)
    class(sbx_builder), intent(in) :: self
    real(c_double), intent(in) :: lo, hi
    type(sbx_expr), target :: y
    y%builder = self
    call note(self, sbx_builder_variable(c_null_ptr, handle(self), next_name(self, 'x'), lo, hi, c_loc(y%id)))
  end function

  !> One unknown number in [lo, hi].
  impure elemental function uncertain(self, lo, hi) result(y)
    class(sbx_builder), intent(in) :: self
    real(c_double), intent(in) :: lo, hi
    type(sbx_expr), target :: y
    y%builder = self
    call note(self, sbx_builder_parameter(c_null_ptr, handle(self), next_name(self, 'p'), lo, hi, c_loc(y%id)))
  end function

  !> Exactly this double.
  impure elemental function number(self, value) result(y)
    class(sbx_builder), intent(in) :: self
    real(c_double), intent(in) :: value
    type(sbx_expr), target :: y
    y%builder = self
    call note(self, sbx_builder_number(c_null_ptr, handle(self), value, c_loc(y%id)))
  end function

  !> The exact value of a numeral such as '0.1'.
  impure elemental function decimal(self, text) result(y)
    class(sbx_builder), intent(in) :: self
    character(*), intent(in) :: text
    type(sbx_expr), target :: y
    y%builder = self
    call note(self, sbx_builder_decimal(c_null_ptr, handle(self), text // c_null_char, c_loc(y%id)))
  end function

  !> The exact number pi.
  impure elemental function pi(self) result(y)
    class(sbx_builder), intent(in) :: self
    type(sbx_expr), target :: y
    y%builder = self
    call note(self, sbx_builder_pi(c_null_ptr, handle(self), c_loc(y%id)))
  end function

  !> Adds f = 0, or with SBX_RELATION_AT_MOST or SBX_RELATION_AT_LEAST an inequality.
  impure elemental subroutine constrain(self, f, relation)
    class(sbx_builder), intent(in) :: self
    type(sbx_expr), intent(in) :: f
    integer, intent(in), optional :: relation
    type(sbx_expr) :: zero
    zero = number(self, 0.0_c_double)
    call note(self, sbx_builder_constrain(c_null_ptr, handle(self), chosen(relation, SBX_RELATION_EQUAL), id(self, f), zero%id))
  end subroutine

  subroutine minimize(self, f)
    class(sbx_builder), intent(in) :: self
    type(sbx_expr), intent(in) :: f
    call note(self, sbx_builder_minimize(c_null_ptr, handle(self), id(self, f)))
  end subroutine

  !> Replaces `model`, or reports the first error since `start`. Either way it frees the builder.
  subroutine build(self, model, stat, errmsg)
    class(sbx_builder), intent(inout) :: self
    type(sbx_model), intent(inout), target :: model
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(:), allocatable :: fault
    if (refused(.not. associated(self%state), 'the builder was not started', stat, errmsg)) return
    call model%free()
    if (.not. allocated(self%state%fault)) call note(self, sbx_builder_build(c_null_ptr, handle(self), c_loc(model%handle)))
    call move_alloc(self%state%fault, fault)
    call discard(self)
    if (.not. allocated(fault)) return
    if (refused(.true., fault, stat, errmsg)) return
  end subroutine

  subroutine discard(self)
    type(sbx_builder), intent(inout) :: self
    if (.not. associated(self%state)) return
    call sbx_builder_free(self%state%handle)
    deallocate (self%state)
  end subroutine

  type(c_ptr) function handle(self)
    type(sbx_builder), intent(in) :: self
    handle = c_null_ptr
    if (associated(self%state)) handle = self%state%handle
  end function

  !> The library refuses the -1 that stands for an expression of another builder.
  integer(c_int32_t) function id(self, a)
    type(sbx_builder), intent(in) :: self
    type(sbx_expr), intent(in) :: a
    id = merge(a%id, -1_c_int32_t, associated(self%state, a%builder%state))
  end function

  !> x(1), x(2), ... or p(1), p(2), ...
  character(16) function next_name(self, stem)
    type(sbx_builder), intent(in) :: self
    character, intent(in) :: stem
    integer, pointer :: used
    next_name = c_null_char
    if (.not. associated(self%state)) return
    used => self%state%variables
    if (stem == 'p') used => self%state%parameters
    used = used + 1
    write (next_name, '(2a, i0, 2a)') stem, '(', used, ')', c_null_char
  end function

  subroutine note(self, status)
    type(sbx_builder), intent(in) :: self
    integer(c_int32_t), intent(in) :: status
    type(builder_state), pointer :: state
    state => self%state
    if (status == SBX_OK .or. .not. associated(state)) return
    if (.not. allocated(state%fault)) call sbx_get_string(state%fault, sbx_context_error(c_null_ptr))
  end subroutine

  function unary(op, a) result(y)
    integer(c_int32_t), intent(in) :: op
    type(sbx_expr), intent(in) :: a
    type(sbx_expr), target :: y
    y%builder = a%builder
    call note(a%builder, sbx_builder_unary(c_null_ptr, handle(a%builder), op, a%id, c_loc(y%id)))
  end function

  function binary(op, a, b) result(y)
    integer(c_int32_t), intent(in) :: op
    type(sbx_expr), intent(in) :: a, b
    type(sbx_expr), target :: y
    y%builder = a%builder
    call note(a%builder, sbx_builder_binary(c_null_ptr, handle(a%builder), op, a%id, id(a%builder, b), c_loc(y%id)))
  end function

  impure elemental function powi(a, exponent) result(y)
    type(sbx_expr), intent(in) :: a
    integer, intent(in) :: exponent
    type(sbx_expr), target :: y
    y%builder = a%builder
    call note(a%builder, sbx_builder_powi(c_null_ptr, handle(a%builder), a%id, exponent, c_loc(y%id)))
  end function

  type(sbx_expr) function constant(value, like)
    real(c_double), intent(in) :: value
    type(sbx_expr), intent(in) :: like
    constant = number(like%builder, value)
  end function
end module surebox_expression_type

module surebox_expressions
  use surebox_raw
  use surebox_expression_type, only: number => sbx_expr, unary, binary, powi, constant, sbx_expr, sbx_builder
  implicit none
  private
  public :: sbx_expr, sbx_builder

  include 'surebox/interfaces.inc'
contains
  include 'surebox/procedures.inc'
end module surebox_expressions
