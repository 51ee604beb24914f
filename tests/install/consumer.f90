! The problems of consumer.c, and the rest of the Fortran layer.
program consumer
  use surebox
  implicit none
  integer, parameter :: dp = c_double
  real(dp), allocatable :: lo(:), hi(:)
  integer :: proved, stat
  character(200) :: message

  call models()
  call linear_systems()
  call intervals()
  deallocate (lo, hi)

contains

  subroutine check(condition, what)
    logical, intent(in) :: condition
    character(*), intent(in) :: what
    if (condition) return
    print '(2a)', 'failed: ', what
    error stop 1
  end subroutine

  impure elemental subroutine expect(x_lo, x_hi, lower, upper, slack)
    real(dp), intent(in) :: x_lo, x_hi, lower, upper, slack
    print '(2z17)', transfer([x_lo, x_hi], [0_c_int64_t])
    call check(x_lo <= lower .and. upper <= x_hi .and. lower - x_lo <= slack .and. x_hi - upper <= slack, 'bounds')
  end subroutine

  subroutine models()
    type(sbx_builder) :: builder
    type(sbx_expr) :: x(2)
    type(sbx_model) :: model, changed
    character(:), allocatable :: name
    type(sbx_context) :: context
    real(dp), allocatable :: boxes_lo(:, :), boxes_hi(:, :)
    integer, allocatable :: verdicts(:)
    real(dp) :: f_lo, f_hi

    call builder%start()
    x = builder%variable([-2.0_dp, -2.0_dp], 2.0_dp)
    call builder%constrain([x(1)**2 + x(2)**2 - 1, x(2) - x(1)*x(1)])
    call builder%build(model)
    call model%krawczyk([0.7_dp, 0.55_dp], [0.85_dp, 0.7_dp], lo, hi, proved)
    call check(proved == SBX_UNIQUE_ROOT, 'Krawczyk')
    call expect(lo(2), hi(2), 0.6180339887498948_dp, 0.6180339887498949_dp, 0.05_dp)
    call model%range([0.0_dp, 0.0_dp], [1.0_dp, 1.0_dp], lo, hi, form=SBX_FORM_AFFINE)
    call expect(lo, hi, -1.0_dp, 1.0_dp, 1e-12_dp)
    call context%set(tolerance=[1e-10_dp, 0.0_dp], threads=1)
    call sbx_solve(model, boxes_lo, boxes_hi, verdicts, context=context)
    call check(size(verdicts) == 2 .and. all(verdicts == SBX_BOX_UNIQUE), 'all roots')
    call context%free()

    call builder%start()
    x(1) = builder%variable(0.0_dp, 4.0_dp)
    call builder%minimize(cos(x(1)) + builder%decimal('0.1')*10 + 2*abs(x(1) - builder%pi()))
    call builder%build(model)
    call sbx_minimize(model, f_lo, f_hi, lo, hi)
    call expect(f_lo, f_hi, 0.0_dp, 0.0_dp, 1e-6_dp)
    call model%objective_range([0.0_dp], [0.0_dp], f_lo, f_hi)
    call expect(f_lo, f_hi, 8.283185307179586_dp, 8.283185307179586_dp, 1e-12_dp)

    call builder%start()
    call builder%constrain(sqrt(builder%variable(2.0_dp, 1.0_dp)) - builder%uncertain(0.0_dp, 1.0_dp))
    call builder%build(model, stat, message)
    call check(stat /= 0 .and. index(message, 'x(1)') > 0, 'the first error is kept')
    call model%parse('constants p in [4, 9]; variables x; constraints x^2 = p; end')
    call sbx_zeros(model, [1.0_dp], [5.0_dp], lo, hi)
    call expect(lo, hi, 2.0_dp, 3.0_dp, 1e-6_dp)
    call model%parse('constants p in [1, 2]; variables x in [1, 2]; minimize p*x;')
    call model%parameter_name(1, name)
    call model%with_constants('p = 0.1', changed)
    call check(name == 'p', 'the constant has its name')
    call check(changed%parameters() == 0, 'a constant is set to a number')
    call model%with_parameter_ranges([5.0_dp], [6.0_dp], changed)
    call changed%parameter_ranges(lo, hi)
    call expect(lo, hi, 5.0_dp, 6.0_dp, 0.0_dp)
    call model%with_constant('p', 3.0_dp, 4.0_dp, changed)
    call sbx_minimize(changed, f_lo, f_hi, lo, hi)
    call expect(f_lo, f_hi, 3.0_dp, 4.0_dp, 1e-6_dp)
    call changed%free()
    call model%parse('variables x; constraints y = 1; end', stat, message)
    call check(stat == SBX_ERROR_PARSE .and. index(message, 'line 1') > 0, 'a parse error')
    call model%free()
  end subroutine

  subroutine linear_systems()
    real(dp) :: a(2, 2, 2), b(2, 2)
    real(dp), allocatable :: inner(:)

    ! The first index picks the end, so every argument is a section with a stride.
    a = reshape([2, 4, 0, 0, -1, 1, 2, 4], shape(a))
    b = reshape([4, 8, 2, 4], shape(b))
    call sbx_enclose(a(1, :, :), a(2, :, :), b(1, :), b(2, :), lo, hi, proved, SBX_ENCLOSE_HBR)
    call check(proved == SBX_EXACT, 'HBR')
    call expect(lo, hi, 0.5_dp, [5.0_dp, 2.0_dp], 1e-9_dp)

    a = reshape([2, 4, -1, 2, -2, 1, 2, 4], shape(a))
    b = reshape([-2, 2, -2, 2], shape(b))
    call sbx_hull(a(1, :, :), a(2, :, :), b(1, :), b(2, :), lo, hi, proved, SBX_HULL_PSS, inner_hi=inner)
    call check(proved == SBX_EXACT .and. all(inner > 3.99_dp), 'PSS')
    call expect(lo, hi, -4.0_dp, 4.0_dp, 1e-6_dp)

    call sbx_hull(a(1, :, :), a(2, :, :), b(1, :1), b(2, :), lo, hi, stat=stat, errmsg=message)
    call check(stat == SBX_ERROR_ARGUMENT .and. index(message, 'shapes') > 0, 'a short b')
    call sbx_hull(a(1, :, :), a(2, :, :), b(1, :), b(2, :), lo, hi, stat=stat)
    call check(stat == 0, 'the shortest call')
  end subroutine

  subroutine intervals()
    type(sbx_interval) :: x
    call x%parse('1 +/- 3')
    x = sqrt(x)**2/2 + max(x, 3.0_dp)
    call check(x%text() == '[3, 6]', 'interval arithmetic')
    x = x%hull(1/sbx_interval(-1.0_dp, 1.0_dp))
    x = x%intersect(sbx_interval(0.0_dp, 2.0_dp))
    call expect(x%rad(), x%mid(), 1.0_dp, 1.0_dp, 0.0_dp)
  end subroutine
end program consumer
