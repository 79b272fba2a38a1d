using static Lupine.Problems.Shape;

namespace Lupine.Problems;

/// <summary>The CEC2017 and CEC2022 bound-constrained suites, numbered as the organisers' C evaluators number them.</summary>
internal sealed class CecSuite
{
    private readonly string name;
    private readonly int[] dimensions;
    private readonly int defaultDimension;
    private readonly CecDefinition[] definitions;

    private CecSuite(string name, int[] dimensions, int defaultDimension, CecDefinition[] definitions, CecData data) =>
        (this.name, this.dimensions, this.defaultDimension, this.definitions, Data) = (name, dimensions, defaultDimension, definitions, data);

    public static IEnumerable<CecSuite> All =>
    [
        new("cec2017", [10, 30, 50, 100], 30, Cec2017(), new CecData(
            "cec2017",
            "https://raw.githubusercontent.com/P-N-Suganthan/CEC2017-BoundContrained/2c54cad22f015e803edb09ea86d4c961f5bab644/CEC17_fast_pow-C%2B%2B.zip",
            "51e7f55dc5cddf263ec128771dee1db6a2d0e2816b3d650160eb51960f269a1e")),
        new("cec2022", [10, 20], 10, Cec2022(), new CecData(
            "cec2022",
            "https://raw.githubusercontent.com/P-N-Suganthan/2022-SO-BO/de20505283b76ec6bf17a2e8fc6052e655830691/CEC2022.zip",
            "dd46b9efcfe79253c1dc0cb0f09c7f0ed0e24d5eb235ee14ca09be29f7def626")),
    ];

    public CecData Data { get; }

    public IEnumerable<ProblemEntry> Entries() =>
        definitions.Select(definition => new ProblemEntry(
            $"{name}/f{definition.Number}",
            $"{definition.Summary}; D = {string.Join(", ", dimensions)}",
            options => Open(definition, options))
        {
            Suite = name,
        });

    private static CecDefinition[] Cec2017()
    {
        Group[][] hybrids =
        [
            [new(Zakharov, 2), new(Rosenbrock, 4), new(Rastrigin, 4)],
            [new(Elliptic, 3), new(Schwefel, 3), new(Cigar, 4)],
            [new(Cigar, 3), new(Rosenbrock, 3), new(Lunacek, 4)],
            [new(Elliptic, 2), new(Ackley, 2), new(SchafferF7, 2), new(Rastrigin, 4)],
            [new(Cigar, 2), new(HgBat, 2), new(Rastrigin, 3), new(Rosenbrock, 3)],
            [new(SchafferF6, 2), new(HgBat, 2), new(Rosenbrock, 3), new(Schwefel, 3)],
            [new(Katsuura, 1), new(Ackley, 2), new(GrieRosen, 2), new(Schwefel, 2), new(Rastrigin, 3)],
            [new(Elliptic, 2), new(Ackley, 2), new(Rastrigin, 2), new(HgBat, 2), new(Discus, 2)],
            [new(Cigar, 2), new(Rastrigin, 2), new(GrieRosen, 2), new(Weierstrass, 2), new(SchafferF6, 2)],
            [new(HgBat, 1), new(Katsuura, 1), new(Ackley, 2), new(Rastrigin, 2), new(Schwefel, 2), new(SchafferF7, 2)],
        ];
        Component Hybrid(int number, double sigma) => new(hybrids[number - 11], sigma);
        Component[][] functions =
        [
            [Of(Cigar)],
            [],
            [Of(Zakharov)],
            [Of(Rosenbrock)],
            [Of(Rastrigin)],
            [Unrotated(SchafferF7)],
            [Of(Lunacek)],
            [Of(Rastrigin)],
            [Of(Levy2017)],
            [Of(Schwefel)],
            .. hybrids.Select(groups => new Component[] { new(groups) }),
            [Of(Rosenbrock, 10), Of(Elliptic, 20, 1e-6), Of(Rastrigin, 30)],
            [Of(Rastrigin, 10), Of(Griewank, 20, 10), Of(Schwefel, 30)],
            [Of(Rosenbrock, 10), Of(Ackley, 20, 10), Of(Schwefel, 30), Of(Rastrigin, 40)],
            [Of(Ackley, 10, 10), Of(Elliptic, 20, 1e-6), Of(Griewank, 30, 10), Of(Rastrigin, 40)],
            [Of(Rastrigin, 10, 10), Of(HappyCat, 20), Of(Ackley, 30, 10), Of(Discus, 40, 1e-6), Of(Rosenbrock, 50)],
            [Of(SchafferF6, 10, 5e-4), Of(Schwefel, 20), Of(Griewank, 20, 10), Of(Rosenbrock, 30), Of(Rastrigin, 40, 10)],
            [Of(HgBat, 10, 10), Of(Rastrigin, 20, 10), Of(Schwefel, 30, 2.5), Of(Cigar, 40, 1e-26), Of(Elliptic, 50, 1e-6), Of(SchafferF6, 60, 5e-4)],
            [Of(Ackley, 10, 10), Of(Griewank, 20, 10), Of(Discus, 30, 1e-6), Of(Rosenbrock, 40), Of(HappyCat, 50), Of(SchafferF6, 60, 5e-4)],
            [Hybrid(15, 10), Hybrid(16, 30), Hybrid(17, 50)],
            [Hybrid(15, 10), Hybrid(18, 30), Hybrid(19, 50)],
        ];

        // f2 was withdrawn.
        return
        [
            .. functions
                .Select(
                    (components, i) =>
                        new CecDefinition(i + 1, 100 * (i + 1), [.. components.Select((component, k) => component with { Bias = 100 * k })]))
                .Where(definition => definition.Components.Length > 0),
        ];
    }

    private static CecDefinition[] Cec2022() =>
    [
        new(1, 300, [Of(Zakharov)]),
        new(2, 400, [Of(Rosenbrock)]),
        new(3, 600, [Unrotated(SchafferF7)]),
        new(4, 800, [Of(Rastrigin)]),
        new(5, 900, [Of(Levy2022)]),
        new(6, 1800, [new([new(Cigar, 4), new(HgBat, 4), new(Rastrigin, 2)])]),
        new(7, 2000, [new([new(HgBat, 1), new(Katsuura, 2), new(Ackley, 2), new(Rastrigin, 2), new(Schwefel, 1), new(SchafferF7, 2)])]),
        new(8, 2200, [new([new(Katsuura, 3), new(HappyCat, 2), new(GrieRosen, 2), new(Schwefel, 1), new(Ackley, 2)])]),
        new(9, 2300, [Of(Rosenbrock, 10), Of(Elliptic, 20, 1e-6, 200), Of(Cigar, 30, 1e-26, 300), Of(Discus, 40, 1e-6, 100), Unrotated(Elliptic, 50, 1e-6, 400)]),
        new(10, 2400, [Unrotated(Schwefel, 20), Of(Rastrigin, 10, 1, 200), Of(HgBat, 10, 1, 100)]),
        new(11, 2600, [Of(SchafferF6, 20, 5e-4), Of(Schwefel, 20, 1, 200), Of(Griewank, 30, 10, 300), Of(Rosenbrock, 30, 1, 400), Of(Rastrigin, 20, 10, 200)]),
        new(12, 2700, [Of(HgBat, 10, 10), Of(Rastrigin, 20, 10, 300), Of(Schwefel, 30, 2.5, 500), Of(Cigar, 40, 1e-26, 100), Of(Elliptic, 50, 1e-6, 400), Of(SchafferF6, 60, 5e-4, 200)]),
    ];

    private static Component Of(Shape shape, double sigma = 0, double lambda = 1, double bias = 0) => new([new(shape, 10)], sigma, lambda, bias);

    private static Component Unrotated(Shape shape, double sigma = 0, double lambda = 1, double bias = 0) =>
        Of(shape, sigma, lambda, bias) with
        {
            IsRotated = false,
        };

    private CecProblem Open(CecDefinition definition, ProblemOptions options)
    {
        int d = options.Dimension ?? defaultDimension, number = definition.Number;
        if (!dimensions.Contains(d))
            throw new InputException($"{name} is defined for D = {string.Join(", ", dimensions)}, not {d}. Choose one of those.");
        double[] shifts = Data.Read(options, $"shift_data_{number}.txt"), matrices = Data.Read(options, $"M_{number}_D{d}.txt");
        double[] shuffles = definition.Components[0].IsHybrid ? Data.Read(options, $"shuffle_data_{number}_D{d}.txt") : [];

        // A line of a shift file holds 100 numbers whatever the dimension.
        Landscape[] landscapes =
        [
            .. definition.Components.Select(
                (component, k) =>
                    new Landscape(
                        component,
                        shifts[(100 * k)..(100 * k + d)],
                        matrices.AsSpan(k * d * d, d * d),
                        component.IsHybrid ? shuffles[(k * d)..((k + 1) * d)] : null)),
        ];
        return new CecProblem($"{name}/f{number}", d, landscapes, definition.Optimum)
        {
            OptimalValue = definition.Optimum,
            OptimalPoint = definition.Components[0].Groups[0].Shape == Levy2017 ? null : shifts[..d],
            HoldsOutsideBox = true,
        };
    }
}
