using Surebox
using Test

@testset "intervals" begin
    @test parse(Interval, "0.1") == Interval(prevfloat(0.1), 0.1)
    @test 1 // 3 in Interval(1) / 3
    @test Interval(-1, 2)^2 == Interval(0, 4)
    @test repr(sqrt(Interval(-1, 4))) == "[0, 2]"
    @test_throws SureboxError parse(Interval, "[2, 1]")
end

@testset "models" begin
    model = equations(x -> [x[1]^2 + x[2]^2 - 1, x[2] - x[1]^2], [-2, -2], [2, 2])
    @test krawczyk(model, [0.7, 0.55], [0.85, 0.7]).verdict == Raw.SBX_UNIQUE_ROOT
    @test ranges(model, [0, 0], [1, 1]).hi == [1, 1]
    @test solve(model; context=Context(threads=1)).verdicts == fill(Raw.SBX_BOX_UNIQUE, 2)
    @test 0.75 in minimize(objective(x -> x[1]^2 - x[1] + 1, [-2], [1])).value
    @test isapprox(zero_set(equations(x -> x[1]^2 - uncertain(4, 9), [1], [5]), [1], [5]).hi, [3])
    priced = Model("constants p in [1, 2]; variables x in [1, 2]; minimize p*x;")
    @test Surebox.parameters(with_parameter_ranges(priced, [5], [6])) == (names=["p"], lo=[5.0], hi=[6.0])
    @test isempty(Surebox.parameters(with_constants(priced, "p = 0.1")).names)
    @test 4 in minimize(with_constant(priced, "p", 3, 4)).value
    @test_throws SureboxError Model("variables x; constraints y = 1; end")
end

@testset "linear systems" begin
    system = ([2 -2; -1 2], [4 1; 2 4], [-2, -2], [2, 2])
    @test isapprox(hull(system...; method=Raw.SBX_HULL_PSS).hi, [4, 4]; atol=1e-6)
    @test all(enclose(system...).hi .>= 4)
    @test_throws DimensionMismatch hull(ones(2, 2), ones(2, 2), [1], [1])
end
