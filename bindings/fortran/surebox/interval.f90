! Intervals. The library does all arithmetic, so compiler options cannot change a bound.
module surebox_interval_type
  use surebox_raw
  use surebox_contexts, only: failed, sbx_get_string
  implicit none
  private
  public :: sbx_interval, unary, binary, powi, constant

  !> The real numbers from lo to hi. An operation on ends that form no interval stops the program.
  type :: sbx_interval
    real(c_double) :: lo, hi
  contains
    procedure :: parse, get_text, text, mid, rad, width, hull, intersect
  end type

contains

  !> Reads "0.1", "[1, 2]" or "3.14 +/- 0.01", rounded outward.
  subroutine parse(a, string, stat, errmsg)
    class(sbx_interval), intent(inout), target :: a
    character(*), intent(in) :: string
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (failed(sbx_interval_parse(c_null_ptr, string // c_null_char, c_loc(a%lo), c_loc(a%hi)), stat, errmsg)) return
  end subroutine

  !> "[lo, hi]", rounded outward.
  subroutine get_text(a, string)
    class(sbx_interval), intent(in) :: a
    character(:), allocatable, intent(out) :: string
    character(kind=c_char), target :: letters(SBX_INTERVAL_TEXT_SIZE)
    if (failed(sbx_interval_format(c_null_ptr, a%lo, a%hi, 0_c_size_t, size(letters, kind=c_size_t), c_loc(letters)))) return
    call sbx_get_string(string, c_loc(letters))
  end subroutine

  !> The same, for one thread at a time: see sbx_string.
  function text(a)
    class(sbx_interval), intent(in) :: a
    character(:), allocatable :: text
    call get_text(a, text)
  end function

  impure elemental real(c_double) function mid(a)
    class(sbx_interval), intent(in) :: a
    mid = measure(SBX_MEASURE_MIDPOINT, a)
  end function

  impure elemental real(c_double) function rad(a)
    class(sbx_interval), intent(in) :: a
    rad = measure(SBX_MEASURE_RADIUS, a)
  end function

  impure elemental real(c_double) function width(a)
    class(sbx_interval), intent(in) :: a
    width = measure(SBX_MEASURE_WIDTH, a)
  end function

  impure elemental function hull(a, b) result(y)
    class(sbx_interval), intent(in) :: a
    type(sbx_interval), intent(in) :: b
    type(sbx_interval), target :: y
    if (failed(sbx_interval_hull(c_null_ptr, a%lo, a%hi, b%lo, b%hi, c_loc(y%lo), c_loc(y%hi)))) return
  end function

  impure elemental function intersect(a, b) result(y)
    class(sbx_interval), intent(in) :: a
    type(sbx_interval), intent(in) :: b
    type(sbx_interval), target :: y
    if (failed(sbx_interval_intersect(c_null_ptr, a%lo, a%hi, b%lo, b%hi, c_loc(y%lo), c_loc(y%hi)))) return
  end function

  function measure(which, a) result(y)
    integer(c_int32_t), intent(in) :: which
    type(sbx_interval), intent(in) :: a
    real(c_double), target :: y
    if (failed(sbx_interval_measure(c_null_ptr, which, a%lo, a%hi, c_loc(y)))) return
  end function

  function unary(op, a) result(y)
    integer(c_int32_t), intent(in) :: op
    type(sbx_interval), intent(in) :: a
    type(sbx_interval), target :: y
    if (failed(sbx_interval_unary(c_null_ptr, op, a%lo, a%hi, c_loc(y%lo), c_loc(y%hi), c_null_ptr))) return
  end function

  function binary(op, a, b) result(y)
    integer(c_int32_t), intent(in) :: op
    type(sbx_interval), intent(in) :: a, b
    type(sbx_interval), target :: y
    if (failed(sbx_interval_binary(c_null_ptr, op, a%lo, a%hi, b%lo, b%hi, c_loc(y%lo), c_loc(y%hi), c_null_ptr))) return
  end function

  impure elemental function powi(a, exponent) result(y)
    type(sbx_interval), intent(in) :: a
    integer, intent(in) :: exponent
    type(sbx_interval), target :: y
    if (failed(sbx_interval_powi(c_null_ptr, a%lo, a%hi, exponent, c_loc(y%lo), c_loc(y%hi), c_null_ptr))) return
  end function

  function constant(value, like) result(y)
    real(c_double), intent(in) :: value
    type(sbx_interval), intent(in) :: like
    type(sbx_interval) :: y
    y = like
    y%lo = value
    y%hi = value
  end function
end module surebox_interval_type

module surebox_intervals
  use surebox_raw
  use surebox_interval_type, only: number => sbx_interval, unary, binary, powi, constant, sbx_interval
  implicit none
  private
  public :: sbx_interval

  include 'surebox/interfaces.inc'
contains
  include 'surebox/procedures.inc'
end module surebox_intervals
