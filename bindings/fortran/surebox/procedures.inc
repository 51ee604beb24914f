! The bodies of interfaces.inc, from the including module's `unary`, `binary`, `powi` and `constant`.
  impure elemental type(number) function add_numbers(a, b) result(y)
    type(number), intent(in) :: a, b
    y = binary(SBX_OP_ADD, a, b)
  end function

  impure elemental type(number) function add_real(a, b) result(y)
    type(number), intent(in) :: a
    real(c_double), intent(in) :: b
    y = binary(SBX_OP_ADD, a, constant(b, a))
  end function

  impure elemental type(number) function real_add(a, b) result(y)
    real(c_double), intent(in) :: a
    type(number), intent(in) :: b
    y = binary(SBX_OP_ADD, constant(a, b), b)
  end function

  impure elemental type(number) function add_integer(a, b) result(y)
    type(number), intent(in) :: a
    integer, intent(in) :: b
    y = add_real(a, real(b, c_double))
  end function

  impure elemental type(number) function integer_add(a, b) result(y)
    integer, intent(in) :: a
    type(number), intent(in) :: b
    y = real_add(real(a, c_double), b)
  end function

  impure elemental type(number) function sub_numbers(a, b) result(y)
    type(number), intent(in) :: a, b
    y = binary(SBX_OP_SUB, a, b)
  end function

  impure elemental type(number) function sub_real(a, b) result(y)
    type(number), intent(in) :: a
    real(c_double), intent(in) :: b
    y = binary(SBX_OP_SUB, a, constant(b, a))
  end function

  impure elemental type(number) function real_sub(a, b) result(y)
    real(c_double), intent(in) :: a
    type(number), intent(in) :: b
    y = binary(SBX_OP_SUB, constant(a, b), b)
  end function

  impure elemental type(number) function sub_integer(a, b) result(y)
    type(number), intent(in) :: a
    integer, intent(in) :: b
    y = sub_real(a, real(b, c_double))
  end function

  impure elemental type(number) function integer_sub(a, b) result(y)
    integer, intent(in) :: a
    type(number), intent(in) :: b
    y = real_sub(real(a, c_double), b)
  end function

  impure elemental type(number) function negate(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_NEG, a)
  end function

  impure elemental type(number) function mul_numbers(a, b) result(y)
    type(number), intent(in) :: a, b
    y = binary(SBX_OP_MUL, a, b)
  end function

  impure elemental type(number) function mul_real(a, b) result(y)
    type(number), intent(in) :: a
    real(c_double), intent(in) :: b
    y = binary(SBX_OP_MUL, a, constant(b, a))
  end function

  impure elemental type(number) function real_mul(a, b) result(y)
    real(c_double), intent(in) :: a
    type(number), intent(in) :: b
    y = binary(SBX_OP_MUL, constant(a, b), b)
  end function

  impure elemental type(number) function mul_integer(a, b) result(y)
    type(number), intent(in) :: a
    integer, intent(in) :: b
    y = mul_real(a, real(b, c_double))
  end function

  impure elemental type(number) function integer_mul(a, b) result(y)
    integer, intent(in) :: a
    type(number), intent(in) :: b
    y = real_mul(real(a, c_double), b)
  end function

  impure elemental type(number) function div_numbers(a, b) result(y)
    type(number), intent(in) :: a, b
    y = binary(SBX_OP_DIV, a, b)
  end function

  impure elemental type(number) function div_real(a, b) result(y)
    type(number), intent(in) :: a
    real(c_double), intent(in) :: b
    y = binary(SBX_OP_DIV, a, constant(b, a))
  end function

  impure elemental type(number) function real_div(a, b) result(y)
    real(c_double), intent(in) :: a
    type(number), intent(in) :: b
    y = binary(SBX_OP_DIV, constant(a, b), b)
  end function

  impure elemental type(number) function div_integer(a, b) result(y)
    type(number), intent(in) :: a
    integer, intent(in) :: b
    y = div_real(a, real(b, c_double))
  end function

  impure elemental type(number) function integer_div(a, b) result(y)
    integer, intent(in) :: a
    type(number), intent(in) :: b
    y = real_div(real(a, c_double), b)
  end function

  impure elemental type(number) function pow_numbers(a, b) result(y)
    type(number), intent(in) :: a, b
    y = binary(SBX_OP_POW, a, b)
  end function

  impure elemental type(number) function pow_real(a, b) result(y)
    type(number), intent(in) :: a
    real(c_double), intent(in) :: b
    y = binary(SBX_OP_POW, a, constant(b, a))
  end function

  impure elemental type(number) function real_pow(a, b) result(y)
    real(c_double), intent(in) :: a
    type(number), intent(in) :: b
    y = binary(SBX_OP_POW, constant(a, b), b)
  end function

  impure elemental type(number) function integer_pow(a, b) result(y)
    integer, intent(in) :: a
    type(number), intent(in) :: b
    y = real_pow(real(a, c_double), b)
  end function

  impure elemental type(number) function atan2_numbers(a, b) result(y)
    type(number), intent(in) :: a, b
    y = binary(SBX_OP_ATAN2, a, b)
  end function

  impure elemental type(number) function atan2_real(a, b) result(y)
    type(number), intent(in) :: a
    real(c_double), intent(in) :: b
    y = binary(SBX_OP_ATAN2, a, constant(b, a))
  end function

  impure elemental type(number) function real_atan2(a, b) result(y)
    real(c_double), intent(in) :: a
    type(number), intent(in) :: b
    y = binary(SBX_OP_ATAN2, constant(a, b), b)
  end function

  impure elemental type(number) function min_numbers(a, b) result(y)
    type(number), intent(in) :: a, b
    y = binary(SBX_OP_MIN, a, b)
  end function

  impure elemental type(number) function min_real(a, b) result(y)
    type(number), intent(in) :: a
    real(c_double), intent(in) :: b
    y = binary(SBX_OP_MIN, a, constant(b, a))
  end function

  impure elemental type(number) function real_min(a, b) result(y)
    real(c_double), intent(in) :: a
    type(number), intent(in) :: b
    y = binary(SBX_OP_MIN, constant(a, b), b)
  end function

  impure elemental type(number) function max_numbers(a, b) result(y)
    type(number), intent(in) :: a, b
    y = binary(SBX_OP_MAX, a, b)
  end function

  impure elemental type(number) function max_real(a, b) result(y)
    type(number), intent(in) :: a
    real(c_double), intent(in) :: b
    y = binary(SBX_OP_MAX, a, constant(b, a))
  end function

  impure elemental type(number) function real_max(a, b) result(y)
    real(c_double), intent(in) :: a
    type(number), intent(in) :: b
    y = binary(SBX_OP_MAX, constant(a, b), b)
  end function

  impure elemental type(number) function sqrt_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_SQRT, a)
  end function

  impure elemental type(number) function exp_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_EXP, a)
  end function

  impure elemental type(number) function log_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_LN, a)
  end function

  impure elemental type(number) function sin_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_SIN, a)
  end function

  impure elemental type(number) function cos_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_COS, a)
  end function

  impure elemental type(number) function tan_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_TAN, a)
  end function

  impure elemental type(number) function asin_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_ASIN, a)
  end function

  impure elemental type(number) function acos_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_ACOS, a)
  end function

  impure elemental type(number) function atan_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_ATAN, a)
  end function

  impure elemental type(number) function sinh_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_SINH, a)
  end function

  impure elemental type(number) function cosh_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_COSH, a)
  end function

  impure elemental type(number) function tanh_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_TANH, a)
  end function

  impure elemental type(number) function asinh_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_ASINH, a)
  end function

  impure elemental type(number) function acosh_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_ACOSH, a)
  end function

  impure elemental type(number) function atanh_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_ATANH, a)
  end function

  impure elemental type(number) function abs_number(a) result(y)
    type(number), intent(in) :: a
    y = unary(SBX_OP_ABS, a)
  end function
