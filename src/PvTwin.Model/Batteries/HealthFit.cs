namespace PvTwin.Model.Batteries;

/// <summary>
/// Moves an ageing model towards a battery's measured health, by Gaussian process regression (Rasmussen and Williams
/// 2006, algorithm 2.1). <see cref="HealthPrior"/> holds the mean and the kernel, <see cref="HealthNoise"/> the errors
/// of the measurements, and <see cref="HealthStepSearch"/> finds the ages at which the health jumps.
/// </summary>
internal sealed class HealthFit
{
    private const int MaxSteps = 6;

    private readonly HealthPrior prior;
    private readonly HealthNoise noise;
    private readonly ModelledAge[] measuredAges;

    /// <summary>The covariance matrix of the measurements.</summary>
    private readonly Cholesky covariance;

    /// <summary>The inverse of that matrix times the residuals: the book's α.</summary>
    private readonly double[] weights;

    private HealthFit(
        HealthPrior prior,
        HealthNoise noise,
        ModelledAge[] measuredAges,
        Cholesky covariance,
        double[] weights
    )
    {
        this.prior = prior;
        this.noise = noise;
        this.measuredAges = measuredAges;
        this.covariance = covariance;
        this.weights = weights;
    }

    /// <summary>The sudden changes of health that were found, in order of age.</summary>
    public IReadOnlyList<HealthStep> Steps => field ??= [.. prior.StepAges.Order().Select(StepAt)];

    /// <param name="measured">In order of age; may be empty.</param>
    /// <param name="cycles">
    /// The single discharge cycles behind the monthly estimates. They date a step to the day.
    /// </param>
    public static HealthFit Of(Wear wear, HealthPoint[] measured, IReadOnlyList<HealthPoint> cycles)
    {
        HealthPoint[] points = [.. measured.Where((_, index) => !IsOutlier(measured, index))];
        var prior = HealthPrior.For(wear, points);
        var noise = HealthNoise.Of(points);
        var ages = Array.ConvertAll(points, point => prior.At(point.AgeYears));
        var residuals = Array.ConvertAll(points, prior.Residual);

        // Each step that is found goes into the kernel, and the search for the next one starts from there.
        var covariance = CovarianceOf(points, ages, prior, noise);
        while (prior.StepAges.Length < MaxSteps)
        {
            if (HealthStepSearch.Clearest(points, residuals, covariance, prior.StepAges) is not { } after)
            {
                break;
            }

            prior = prior.WithStepAt(HealthStepSearch.AgeOfStep(points[after - 1], points[after], cycles));
            covariance = CovarianceOf(points, ages, prior, noise);
        }

        return new HealthFit(prior, noise, ages, covariance, weights: covariance.Solve(residuals));
    }

    /// <summary>The posterior mean of the state of health.</summary>
    public double HealthAt(double ageYears)
    {
        var age = prior.At(ageYears);
        var health = 1 - age.Loss;
        for (var index = 0; index < measuredAges.Length; index++)
        {
            health += weights[index] * prior.Kernel(age, measuredAges[index]);
        }

        return health;
    }

    /// <summary>The standard error of <see cref="HealthAt"/>, including the bias that the method may have.</summary>
    public double ErrorAt(double ageYears)
    {
        var age = prior.At(ageYears);
        var kernelToMeasurements = Array.ConvertAll(measuredAges, measured => prior.Kernel(age, measured));
        var whitened = covariance.Whitened(kernelToMeasurements);

        var explainedVariance = Cholesky.Dot(whitened, whitened);
        var posteriorVariance = Math.Max(0, prior.Kernel(age, age) - explainedVariance);
        return double.Hypot(Math.Sqrt(posteriorVariance), noise.BiasSigma);
    }

    /// <summary>Whether a month's estimate lies a step's height above both its neighbours, or below both.</summary>
    private static bool IsOutlier(HealthPoint[] points, int index)
    {
        var hasBothNeighbours = index > 0 && index < points.Length - 1;
        if (!hasBothNeighbours || !points[index].IsEstimate)
        {
            return false;
        }

        var health = points[index].StateOfHealth;
        var before = points[index - 1].StateOfHealth;
        var after = points[index + 1].StateOfHealth;
        return health < Math.Min(before, after) - HealthStepSearch.MinStep
            || health > Math.Max(before, after) + HealthStepSearch.MinStep;
    }

    private static Cholesky CovarianceOf(HealthPoint[] points, ModelledAge[] ages, HealthPrior prior, HealthNoise noise)
    {
        return new Cholesky(points.Length, Entry);

        double Entry(int row, int column)
        {
            var trueCovariance = prior.Kernel(ages[row], ages[column]);
            return noise.AddTo(trueCovariance, points[row], points[column], isSamePoint: row == column);
        }
    }

    private HealthStep StepAt(double ageYears)
    {
        var justBefore = Math.BitDecrement(ageYears);
        return new HealthStep(ageYears, Change: HealthAt(ageYears) - HealthAt(justBefore));
    }
}
