namespace PvTwin.Model.Batteries;

/// <summary>
/// How the measurements of a battery's health err. Every sigma is in shares of the registered capacity, and is PvTwin's
/// own choice.
/// </summary>
/// <param name="SurestSource">The best method among the measurements.</param>
/// <param name="ScatterSigma">The least error of a monthly estimate.</param>
internal sealed record HealthNoise(CapacitySource SurestSource, double ScatterSigma)
{
    /// <summary>
    /// Each method but the surest may be off by a constant of about this size. So the surest one sets the curve's
    /// level, and the others only its shape.
    /// </summary>
    private const double OffsetSigma = 0.15;

    /// <summary>Cold cells, and standby in long light nights, make estimates vary this much with the season.</summary>
    private const double SeasonSigma = 0.025;

    private const double StateOfChargeBiasSigma = 0.01;
    private const double EnergyAloneBiasSigma = 0.04;

    private const int MinMonthsForScatter = 8;

    /// <summary>How far even the surest method may be off in every month alike.</summary>
    public double BiasSigma =>
        SurestSource switch
        {
            CapacitySource.Test => 0,
            CapacitySource.StateOfCharge => StateOfChargeBiasSigma,
            _ => EnergyAloneBiasSigma,
        };

    /// <param name="points">In order of age; may be empty.</param>
    public static HealthNoise Of(HealthPoint[] points)
    {
        var surest = points.Select(point => point.Source).DefaultIfEmpty(CapacitySource.Test).Min();
        var months = Array.FindAll(points, point => point.IsEstimate);
        return new HealthNoise(surest, ScatterOf(months));
    }

    /// <summary>The covariance of two measurements, from that of the true health at their ages.</summary>
    public double AddTo(double trueCovariance, HealthPoint one, HealthPoint other, bool isSamePoint)
    {
        var covariance = trueCovariance;
        if (isSamePoint)
        {
            var sigma = one.IsEstimate ? Math.Max(one.Error, ScatterSigma) : one.Error;
            covariance += sigma * sigma;
        }

        // Estimates by the same method err together.
        if (one.IsEstimate && one.Source == other.Source)
        {
            if (one.Source != SurestSource)
            {
                covariance += OffsetSigma * OffsetSigma;
            }

            var yearsApart = one.AgeYears - other.AgeYears;
            covariance += SeasonSigma * SeasonSigma * double.CosPi(2 * yearsApart);
        }

        return covariance;
    }

    /// <summary>
    /// The sigma of a month's estimate, from the median absolute deviation (MAD) of the months from their neighbours.
    /// It exceeds a month's own standard error if the battery's gauge errs the same way for weeks.
    /// </summary>
    private static double ScatterOf(HealthPoint[] months)
    {
        // A value less the mean of two others has 1 + ¼ + ¼ times the variance of each.
        const double VarianceFactor = 1.5;

        if (months.Length < MinMonthsForScatter)
        {
            return 0;
        }

        List<double> deviations = [];
        for (var month = 1; month < months.Length - 1; month++)
        {
            var neighboursMean = (months[month - 1].StateOfHealth + months[month + 1].StateOfHealth) / 2;
            deviations.Add(months[month].StateOfHealth - neighboursMean);
        }

        return Statistics.RobustSigma(deviations) / Math.Sqrt(VarianceFactor);
    }
}
