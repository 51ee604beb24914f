! Surebox for Fortran 2008. Compile this one file with your program, and `use surebox`.
include 'surebox/raw.f90'
include 'surebox/context.f90'
include 'surebox/interval.f90'
include 'surebox/model.f90'
include 'surebox/expression.f90'
include 'surebox/linear.f90'
include 'surebox/search.f90'

module surebox
  use surebox_raw
  use surebox_contexts, only: sbx_context, sbx_string, sbx_get_string
  use surebox_intervals
  use surebox_models
  use surebox_expressions
  use surebox_linear
  use surebox_search
  implicit none
end module surebox
