! The operators and intrinsics of a type called `number`. procedures.inc has their bodies.
  public :: operator(+)
  interface operator(+)
    module procedure add_numbers, add_real, real_add, add_integer, integer_add
  end interface

  public :: operator(-)
  interface operator(-)
    module procedure sub_numbers, sub_real, real_sub, sub_integer, integer_sub, negate
  end interface

  public :: operator(*)
  interface operator(*)
    module procedure mul_numbers, mul_real, real_mul, mul_integer, integer_mul
  end interface

  public :: operator(/)
  interface operator(/)
    module procedure div_numbers, div_real, real_div, div_integer, integer_div
  end interface

  public :: operator(**)
  interface operator(**)
    module procedure pow_numbers, pow_real, real_pow, powi, integer_pow
  end interface

  public :: atan2
  interface atan2
    module procedure atan2_numbers, atan2_real, real_atan2
  end interface

  public :: min
  interface min
    module procedure min_numbers, min_real, real_min
  end interface

  public :: max
  interface max
    module procedure max_numbers, max_real, real_max
  end interface

  public :: sqrt
  interface sqrt
    module procedure sqrt_number
  end interface

  public :: exp
  interface exp
    module procedure exp_number
  end interface

  public :: log
  interface log
    module procedure log_number
  end interface

  public :: sin
  interface sin
    module procedure sin_number
  end interface

  public :: cos
  interface cos
    module procedure cos_number
  end interface

  public :: tan
  interface tan
    module procedure tan_number
  end interface

  public :: asin
  interface asin
    module procedure asin_number
  end interface

  public :: acos
  interface acos
    module procedure acos_number
  end interface

  public :: atan
  interface atan
    module procedure atan_number
  end interface

  public :: sinh
  interface sinh
    module procedure sinh_number
  end interface

  public :: cosh
  interface cosh
    module procedure cosh_number
  end interface

  public :: tanh
  interface tanh
    module procedure tanh_number
  end interface

  public :: asinh
  interface asinh
    module procedure asinh_number
  end interface

  public :: acosh
  interface acosh
    module procedure acosh_number
  end interface

  public :: atanh
  interface atanh
    module procedure atanh_number
  end interface

  public :: abs
  interface abs
    module procedure abs_number
  end interface
