namespace PvTwin.Model.Batteries;

/// <summary>State of health over age: the model's, or once there are measurements, the model as <see cref="HealthFit"/> moves it.</summary>
internal sealed class FadeCurve
{
    /// <summary>For where no simulation tells. The batteries of Aniello et al. 2021 make 110 to 270.</summary>
    public const double TypicalCyclesPerYear = 200;

    /// <summary>A maker's reserve can hide fade for years, but no battery keeps its capacity for good.</summary>
    private const double MinFittedFadePerYear = 0.005;

    /// <summary>A battery that was seen working is given this much longer, whatever its age and health.</summary>
    private const double GraceYears = 1;

    private const double YearsPerKnot = 0.5;
    private const int KnotsAhead = 100;

    private readonly Ageing ageing;
    private readonly HealthFit fit;
    private readonly double safeYears;

    /// <summary>The fitted curve, which is straight between these; empty without measurements.</summary>
    private readonly double[] knotAges = [],
        knotHealths = [];

    /// <param name="lastSeenWorkingYears">The age at which the meters last showed a discharge.</param>
    /// <param name="swings">The single cycles behind the points that come from readings.</param>
    public FadeCurve(
        Ageing ageing,
        IEnumerable<HealthPoint> measured,
        double lastSeenWorkingYears = 0,
        IReadOnlyList<HealthPoint>? swings = null
    )
    {
        HealthPoint[] points = [.. measured.OrderBy(point => point.AgeYears)];
        var lastYears = points is [.., var last] ? last.AgeYears : 0;
        (this.ageing, fit) = (ageing, new HealthFit(ageing.Wear, points, swings ?? []));
        safeYears = Math.Max(lastYears, lastSeenWorkingYears) + GraceYears;
        if (points.Length == 0)
        {
            return;
        }

        knotAges =
        [
            .. points
                .Select(point => point.AgeYears)
                .Append(0)
                .Concat(Steps.SelectMany(step => (double[])[Math.BitDecrement(step.AgeYears), step.AgeYears]))
                .Concat(Enumerable.Range(1, KnotsAhead).Select(knot => lastYears + (knot * YearsPerKnot)))
                .Distinct()
                .Order(),
        ];
        knotHealths = Array.ConvertAll(knotAges, fit.HealthAt);
        for (var knot = knotAges.Length - KnotsAhead; knot < knotAges.Length; knot++)
        {
            knotHealths[knot] = Math.Min(
                knotHealths[knot],
                knotHealths[knot - 1] - (MinFittedFadePerYear * YearsPerKnot)
            );
        }
    }

    public bool IsMeasured => knotAges.Length > 0;

    public IReadOnlyList<HealthStep> Steps => fit.Steps;

    /// <summary>Zero from the end of life on.</summary>
    /// <param name="cycles">The energy delivered so far, over the registered capacity.</param>
    public double HealthAt(double ageYears, double cycles) => Working(ageYears, Unbounded(ageYears, cycles));

    /// <summary>That health if a battery of this age still runs with it, else zero.</summary>
    public double Working(double ageYears, double health) =>
        ageYears >= safeYears && (ageYears >= ageing.LifeYears || health <= ageing.EndOfLifeHealth)
            ? 0
            : Math.Max(0, health);

    /// <summary>The standard error of the health. It grows with the distance from the measurements.</summary>
    public double ErrorAt(double ageYears) => fit.ErrorAt(ageYears);

    /// <summary>The share of the registered capacity that is lost in the coming year.</summary>
    public double FadePerYear(double ageYears, double cycles, double cyclesPerYear) =>
        Unbounded(ageYears, cycles) - Unbounded(ageYears + 1, cycles + cyclesPerYear);

    /// <summary>The age from which health stays at or below a level, or at which the battery stops, if it goes on cycling at this rate.</summary>
    public double AgeAt(double health, double cyclesPerYear)
    {
        bool IsAbove(double age) => HealthAt(age, age * cyclesPerYear) > health;
        return Roots.Bisect(IsAbove, knotAges.LastOrDefault(IsAbove), Math.Max(safeYears, ageing.LifeYears), 1e-4);
    }

    /// <summary>The health as if the battery never stopped.</summary>
    public double Unbounded(double ageYears, double cycles)
    {
        if (!IsMeasured)
        {
            return 1 - ageing.Wear.Loss(ageYears, cycles);
        }

        var found = Array.BinarySearch(knotAges, ageYears);
        var knot = Math.Clamp(found < 0 ? ~found - 1 : found, 0, knotAges.Length - 2);
        return double.Lerp(
            knotHealths[knot],
            knotHealths[knot + 1],
            (ageYears - knotAges[knot]) / (knotAges[knot + 1] - knotAges[knot])
        );
    }
}
