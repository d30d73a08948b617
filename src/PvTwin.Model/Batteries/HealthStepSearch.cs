namespace PvTwin.Model.Batteries;

/// <summary>
/// Finds sudden changes in a battery's measured health, as when a module fails. The limits are PvTwin's own choice.
/// </summary>
internal static class HealthStepSearch
{
    /// <summary>A step is at least this share of the registered capacity, beyond what fade can explain.</summary>
    public const double MinStep = 0.08;

    /// <summary>Between two measurements, this much a year may still be fade.</summary>
    private const double FastestFadePerYear = 0.1;

    /// <summary>A step lies more than this many standard errors from zero.</summary>
    private const double MinZScore = 4;

    /// <summary>A step that only the latest month's estimate shows needs this many times the z-score.</summary>
    private const double UnconfirmedPenalty = 2;

    /// <summary>Tries a step before each point, and takes the one with the highest z-score.</summary>
    /// <param name="points">In order of age.</param>
    /// <param name="residuals">Each point less the ageing model.</param>
    /// <param name="covariance">Of the points, with the known steps in it.</param>
    /// <returns>The index of the first point after the step; null if there is no further step.</returns>
    public static int? Clearest(HealthPoint[] points, double[] residuals, Cholesky covariance, double[] knownStepAges)
    {
        var whitenedResiduals = covariance.Whitened(residuals);
        int? clearest = null;
        var highestZScore = MinZScore;
        for (var after = 1; after < points.Length; after++)
        {
            var fromAge = points[after - 1].AgeYears;
            var toAge = points[after].AgeYears;
            var hasStepAlready = Array.Exists(knownStepAges, age => age > fromAge && age <= toAge);
            if (toAge == fromAge || hasStepAlready)
            {
                continue;
            }

            var (size, zScore) = FitStep(after, covariance, whitenedResiduals);
            var isUnconfirmed = after == points.Length - 1 && points[after].IsEstimate;
            if (isUnconfirmed)
            {
                zScore /= UnconfirmedPenalty;
            }

            var isBeyondFade = size >= MinStep + (FastestFadePerYear * (toAge - fromAge));
            if (isBeyondFade && zScore > highestZScore)
            {
                clearest = after;
                highestZScore = zScore;
            }
        }

        return clearest;
    }

    /// <summary>
    /// Dates a step between two points by the single discharge cycles in between. Each cycle resembles the earlier
    /// point or the later one, and the step is put where it leaves the most cycles on their own side. Without cycles it
    /// is put halfway.
    /// </summary>
    public static double AgeOfStep(HealthPoint before, HealthPoint after, IReadOnlyList<HealthPoint> cycles)
    {
        var between = cycles.Where(cycle => cycle.AgeYears > before.AgeYears && cycle.AgeYears < after.AgeYears);
        List<HealthPoint> sequence = [before, .. between, after];

        // The lead is the number of cycles so far that resemble the earlier point, less the number that do not.
        var lead = 0;
        var bestLead = 0;
        var lastBeforeStep = 0;
        for (var index = 1; index < sequence.Count - 1; index++)
        {
            var health = sequence[index].StateOfHealth;
            var resemblesBefore = Math.Abs(health - before.StateOfHealth) < Math.Abs(health - after.StateOfHealth);
            lead = resemblesBefore ? lead + 1 : lead - 1;
            if (lead > bestLead)
            {
                bestLead = lead;
                lastBeforeStep = index;
            }
        }

        return (sequence[lastBeforeStep].AgeYears + sequence[lastBeforeStep + 1].AgeYears) / 2;
    }

    /// <summary>The unsigned size of a step just before a point, by generalised least squares.</summary>
    private static (double Size, double ZScore) FitStep(int after, Cholesky covariance, double[] whitenedResiduals)
    {
        var unitStep = new double[whitenedResiduals.Length];
        unitStep.AsSpan(after).Fill(1);
        var whitenedStep = covariance.Whitened(unitStep);

        // The precision is one over the variance of the size.
        var precision = Cholesky.Dot(whitenedStep, whitenedStep);
        var size = Math.Abs(Cholesky.Dot(whitenedStep, whitenedResiduals)) / precision;
        return (size, ZScore: size * Math.Sqrt(precision));
    }
}
