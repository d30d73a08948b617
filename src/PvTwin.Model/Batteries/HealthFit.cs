namespace PvTwin.Model.Batteries;

/// <summary>Where a capacity is known from, the surest first.</summary>
public enum CapacitySource
{
    /// <summary>A test that someone recorded as <c>batteryCapacityMeasured</c>.</summary>
    Test,

    /// <summary>Delivered energy against the fall in the state of charge.</summary>
    StateOfCharge,

    /// <summary>The energy delivered between feeding in and buying. A reserve that is not registered looks like lost capacity.</summary>
    EnergyAlone,
}

/// <summary>A battery's state of health at some age: its usable capacity as a share of the registered one.</summary>
/// <param name="Error">The standard error of this point alone.</param>
internal readonly record struct HealthPoint(
    double AgeYears,
    double StateOfHealth,
    double Error = 0.002,
    CapacitySource Source = CapacitySource.Test
);

/// <summary>A change of health too sudden to be fade; negative for a loss.</summary>
internal readonly record struct HealthStep(double AgeYears, double Change);

/// <summary>
/// Moves an ageing model towards measurements by Gaussian process regression (Rasmussen and Williams 2006, algorithm 2.1). A battery
/// may start off its rating, wear faster or slower than the model, drift, and jump. Every spread is PvTwin's own choice.
/// </summary>
internal sealed class HealthFit
{
    private const double RateSpread = 0.01,
        WearSpread = 0.5,
        DriftPerRootYear = 0.003,
        BendPerRootYear = 0.003,
        JumpSpread = 0.5,
        OffsetSpread = 0.15;

    /// <summary>A step is at least this large, and this many standard errors from zero. In the latest month alone it needs twice as many.</summary>
    private const double MinStep = 0.08,
        MinStepErrors = 4;

    /// <summary>Between two measurements, this much a year may still be fade.</summary>
    private const double FastestFadePerYear = 0.1;

    /// <summary>Cold cells, and standby in long light nights, make readings swing this much with the season.</summary>
    private const double SeasonSpread = 0.025;

    /// <summary>Readings over this many years are a better guide to the curve's shape than a laboratory's cells.</summary>
    private const double YearsToStraighten = 2;

    private const int MaxSteps = 6;

    private readonly Wear wear;
    private readonly HealthPoint[] points;
    private readonly double[] losses,
        weights;
    private readonly List<double> stepAges = [];
    private readonly CapacitySource surest;
    private readonly double startSpread,
        scatter,
        straightShare,
        straightLossPerYear;
    private readonly Cholesky covariance;

    /// <param name="measured">In order of age; may be empty.</param>
    /// <param name="swings">The single cycles behind the points. They date a step to the day.</param>
    public HealthFit(Wear wear, HealthPoint[] measured, IReadOnlyList<HealthPoint> swings)
    {
        (this.wear, points) = (wear, [.. measured.Where((_, index) => !IsStray(measured, index))]);
        surest = points.Select(point => point.Source).DefaultIfEmpty().Min();
        HealthPoint[] months = [.. points.Where(point => point.Source != CapacitySource.Test)];
        (scatter, straightLossPerYear) = (Scatter(months), wear.Loss(10, 10 * FadeCurve.TypicalCyclesPerYear) / 10);
        straightShare =
            months.Length == 0 ? 0 : Math.Min(1, (months[^1].AgeYears - months[0].AgeYears) / YearsToStraighten);
        losses = Array.ConvertAll(points, point => Loss(point.AgeYears));
        double[] residuals = [.. points.Select((point, index) => point.StateOfHealth - 1 + losses[index])];

        // What a house gets out of a battery is further from the data sheet than a test is. Far off, the registered size is wrong.
        startSpread = months.Length == 0 ? 0.02 : 0.05;
        if (
            points is [{ Source: not CapacitySource.Test } first, ..]
            && Math.Abs(residuals[0]) > 3 * Math.Sqrt(Shared(first.AgeYears, losses[0], first.AgeYears, losses[0]))
        )
        {
            startSpread = JumpSpread;
        }

        covariance = new Cholesky(points.Length, Covariance);
        while (stepAges.Count < MaxSteps && ClearestStep(covariance.Whitened(residuals)) is { } after)
        {
            stepAges.Add(AgeOfStep(points[after - 1], points[after], swings));
            covariance = new Cholesky(points.Length, Covariance);
        }

        weights = covariance.Solve(residuals);
        Steps =
        [
            .. stepAges.Order().Select(age => new HealthStep(age, HealthAt(age) - HealthAt(Math.BitDecrement(age)))),
        ];
    }

    public IReadOnlyList<HealthStep> Steps { get; }

    public double HealthAt(double ageYears)
    {
        var loss = Loss(ageYears);
        var health = 1 - loss;
        for (var index = 0; index < points.Length; index++)
        {
            health += weights[index] * Shared(ageYears, loss, points[index].AgeYears, losses[index]);
        }

        return health;
    }

    /// <summary>The standard error of <see cref="HealthAt"/>, with that of the method.</summary>
    public double ErrorAt(double ageYears)
    {
        var loss = Loss(ageYears);
        var explained = covariance.Whitened([
            .. points.Select((point, index) => Shared(ageYears, loss, point.AgeYears, losses[index])),
        ]);
        return double.Hypot(
            Math.Sqrt(Math.Max(0, Shared(ageYears, loss, ageYears, loss) - Cholesky.Dot(explained, explained))),
            Bias(surest)
        );
    }

    /// <summary>How far a method may be off in every month alike.</summary>
    private static double Bias(CapacitySource source) =>
        source switch
        {
            CapacitySource.Test => 0,
            CapacitySource.StateOfCharge => 0.01,
            _ => 0.04,
        };

    /// <summary>Whether a month's estimate lies a step's height beyond both its neighbours.</summary>
    private static bool IsStray(HealthPoint[] points, int index) =>
        index > 0
        && index < points.Length - 1
        && points[index] is { Source: not CapacitySource.Test, StateOfHealth: var health }
        && (points[index - 1].StateOfHealth, points[index + 1].StateOfHealth) is var (before, after)
        && (health < Math.Min(before, after) - MinStep || health > Math.Max(before, after) + MinStep);

    /// <summary>
    /// How far a month typically lies from the mean of its neighbours. A gauge that errs for weeks makes that more than its swings
    /// suggest.
    /// </summary>
    private static double Scatter(HealthPoint[] months)
    {
        double Miss(int month) =>
            months[month].StateOfHealth - ((months[month - 1].StateOfHealth + months[month + 1].StateOfHealth) / 2);
        return months.Length < 8
            ? 0
            : Statistics.Spread([.. Enumerable.Range(1, months.Length - 2).Select(Miss)]) / Math.Sqrt(1.5);
    }

    /// <summary>The split that leaves the most swings on the side that they resemble; without swings, halfway.</summary>
    private static double AgeOfStep(HealthPoint before, HealthPoint after, IReadOnlyList<HealthPoint> swings)
    {
        List<HealthPoint> run =
        [
            before,
            .. swings.Where(swing => swing.AgeYears > before.AgeYears && swing.AgeYears < after.AgeYears),
            after,
        ];
        var (lead, bestLead, last) = (0, 0, 0);
        for (var index = 1; index < run.Count - 1; index++)
        {
            lead +=
                Math.Abs(run[index].StateOfHealth - before.StateOfHealth)
                < Math.Abs(run[index].StateOfHealth - after.StateOfHealth)
                    ? 1
                    : -1;
            (bestLead, last) = lead > bestLead ? (lead, index) : (bestLead, last);
        }

        return (run[last].AgeYears + run[last + 1].AgeYears) / 2;
    }

    /// <summary>The model's. Its bend gives way to a straight line as the readings grow.</summary>
    private double Loss(double ageYears) =>
        double.Lerp(
            wear.Loss(ageYears, ageYears * FadeCurve.TypicalCyclesPerYear),
            straightLossPerYear * ageYears,
            straightShare
        );

    /// <summary>The covariance of the true health at two ages.</summary>
    private double Shared(double age, double loss, double otherAge, double otherLoss)
    {
        var (early, late) = age < otherAge ? (age, otherAge) : (otherAge, age);
        var sum =
            (startSpread * startSpread)
            + (RateSpread * RateSpread * age * otherAge)
            + (WearSpread * WearSpread * loss * otherLoss)
            + (DriftPerRootYear * DriftPerRootYear * early)
            + (BendPerRootYear * BendPerRootYear * early * early * ((3 * late) - early) / 6);
        foreach (var stepAge in stepAges)
        {
            sum += early >= stepAge ? JumpSpread * JumpSpread : 0;
        }

        return sum;
    }

    /// <summary>That of two points. The surest method sets the level, and the others only the shape.</summary>
    private double Covariance(int row, int column)
    {
        var (one, other) = (points[row], points[column]);
        var isSameMethod = one.Source == other.Source && one.Source != CapacitySource.Test;
        var error =
            row != column ? 0
            : one.Source == CapacitySource.Test ? one.Error
            : Math.Max(one.Error, scatter);
        return Shared(one.AgeYears, losses[row], other.AgeYears, losses[column])
            + (error * error)
            + (isSameMethod && one.Source != surest ? OffsetSpread * OffsetSpread : 0)
            + (isSameMethod ? SeasonSpread * SeasonSpread * double.CosPi(2 * (one.AgeYears - other.AgeYears)) : 0);
    }

    /// <summary>Tries a jump before each point by generalised least squares.</summary>
    /// <returns>The first point after it.</returns>
    private int? ClearestStep(double[] whitenedResiduals)
    {
        var (clearest, mostErrors) = ((int?)null, MinStepErrors);
        for (var after = 1; after < points.Length; after++)
        {
            var (from, to) = (points[after - 1].AgeYears, points[after].AgeYears);
            if (to == from || stepAges.Exists(age => age > from && age <= to))
            {
                continue;
            }

            var jump = new double[points.Length];
            jump.AsSpan(after).Fill(1);
            jump = covariance.Whitened(jump);
            var precision = Cholesky.Dot(jump, jump);
            var size = Math.Abs(Cholesky.Dot(jump, whitenedResiduals)) / precision;
            var errors =
                size
                * Math.Sqrt(precision)
                / (after == points.Length - 1 && points[after].Source != CapacitySource.Test ? 2 : 1);
            if (size >= MinStep + (FastestFadePerYear * (to - from)) && errors > mostErrors)
            {
                (clearest, mostErrors) = (after, errors);
            }
        }

        return clearest;
    }
}
