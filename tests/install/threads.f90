! Threads get texts and error messages of different lengths at once, and each must get its own.
program threads
  use surebox
  implicit none
  integer, parameter :: kinds = 4
  character(200) :: expected(3, kinds), found(3)
  integer :: k, wrong

  do k = 1, kinds
    call get_texts(k, expected(:, k))
  end do
  if (expected(1, 1) /= '[1, 10]' .or. any(expected == '')) error stop 'a text is missing'

  wrong = 0
  !$omp parallel do num_threads(kinds) schedule(static, 1) private(found) reduction(+:wrong)
  do k = 0, 99999
    call get_texts(mod(k, kinds) + 1, found)
    wrong = wrong + count(found /= expected(:, mod(k, kinds) + 1))
  end do
  if (wrong > 0) error stop 'a text is garbled'

contains

  subroutine get_texts(k, texts)
    integer, intent(in) :: k
    character(*), intent(out) :: texts(3)
    character(:), allocatable :: text
    type(sbx_interval) :: a
    type(sbx_builder) :: builder
    type(sbx_model) :: model
    integer :: stat
    texts = ''
    a = sbx_interval(1, 10**k)
    call a%get_text(text)
    texts(1) = text
    call a%parse(repeat('?', 4*k), stat, texts(2))
    call builder%start()
    call builder%minimize(builder%decimal(repeat('?', 4*k)))
    call builder%build(model, stat, texts(3))
  end subroutine
end program threads
