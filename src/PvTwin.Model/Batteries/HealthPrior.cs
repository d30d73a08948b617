namespace PvTwin.Model.Batteries;

/// <summary>An age, with the share of its capacity that the ageing model has lost by then.</summary>
internal readonly record struct ModelledAge(double Years, double Loss);

/// <summary>
/// The prior of <see cref="HealthFit"/>'s Gaussian process. Its mean is the ageing model, and its kernel says in which
/// ways a real battery departs from that. Every sigma is in shares of the registered capacity, unless it says
/// otherwise, and is PvTwin's own choice.
/// </summary>
/// <param name="LinearShare">How far the model's curve is straightened, from 0 to 1.</param>
/// <param name="StartSigma">How far the new battery may lie from its registered capacity.</param>
/// <param name="StepAges">The ages at which the health may jump.</param>
internal sealed record HealthPrior(Wear Wear, double LinearShare, double StartSigma, double[] StepAges)
{
    private const double TestedStartSigma = 0.02;

    /// <summary>What a house gets out of a battery lies further from the data sheet than a test does.</summary>
    private const double EstimatedStartSigma = 0.05;

    /// <summary>A first estimate with a larger z-score than this shows that the registered size is wrong.</summary>
    private const double MaxStartZScore = 3;

    /// <summary>A steady fade on top of the model's.</summary>
    private const double FadeSigmaPerYear = 0.01;

    /// <summary>Faster or slower wear, as a share of the model's loss.</summary>
    private const double RelativeWearSigma = 0.5;

    /// <summary>A random walk of the health.</summary>
    private const double DriftSigmaPerRootYear = 0.003;

    /// <summary>A random walk of the yearly fade, which bends the curve.</summary>
    private const double BendSigmaPerRootYear = 0.003;

    /// <summary>The prior of a jump is so wide that the measurements alone set its size.</summary>
    private const double JumpSigma = 0.5;

    /// <summary>
    /// Readings over this many years are a better guide to the curve's shape than a laboratory's cells.
    /// </summary>
    private const double YearsToStraighten = 2;

    /// <summary>The straight line meets the model's curve at this age.</summary>
    private const double LinearAnchorYears = 10;

    private readonly double linearLossPerYear = TypicalLoss(Wear, LinearAnchorYears) / LinearAnchorYears;

    /// <summary>The prior that suits these measurements, as yet without steps.</summary>
    /// <param name="points">In order of age; may be empty.</param>
    public static HealthPrior For(Wear wear, HealthPoint[] points)
    {
        var estimates = Array.FindAll(points, point => point.IsEstimate);
        if (estimates.Length == 0)
        {
            return new HealthPrior(wear, LinearShare: 0, TestedStartSigma, StepAges: []);
        }

        var observedYears = estimates[^1].AgeYears - estimates[0].AgeYears;
        var linearShare = Math.Min(1, observedYears / YearsToStraighten);
        var prior = new HealthPrior(wear, linearShare, EstimatedStartSigma, StepAges: []);

        var isSizeWrong = points[0].IsEstimate && prior.IsImplausible(points[0]);
        return isSizeWrong ? prior with { StartSigma = JumpSigma } : prior;
    }

    public HealthPrior WithStepAt(double ageYears) => this with { StepAges = [.. StepAges, ageYears] };

    public ModelledAge At(double ageYears) =>
        new(ageYears, Loss: double.Lerp(TypicalLoss(Wear, ageYears), linearLossPerYear * ageYears, LinearShare));

    /// <summary>How much healthier than the model the battery was measured.</summary>
    public double Residual(HealthPoint point) => point.StateOfHealth - 1 + At(point.AgeYears).Loss;

    /// <summary>
    /// The covariance of the true health at two ages: one term for each way of departing from the model.
    /// </summary>
    public double Kernel(ModelledAge one, ModelledAge other)
    {
        var earlier = Math.Min(one.Years, other.Years);
        var later = Math.Max(one.Years, other.Years);

        var start = StartSigma * StartSigma;
        var fade = FadeSigmaPerYear * FadeSigmaPerYear * one.Years * other.Years;
        var wear = RelativeWearSigma * RelativeWearSigma * one.Loss * other.Loss;

        // The kernels of a Wiener process, and of its integral.
        var drift = DriftSigmaPerRootYear * DriftSigmaPerRootYear * earlier;
        var bend = BendSigmaPerRootYear * BendSigmaPerRootYear * earlier * earlier * ((3 * later) - earlier) / 6;

        var covariance = start + fade + wear + drift + bend;
        foreach (var stepAge in StepAges)
        {
            var areBothAfterStep = earlier >= stepAge;
            if (areBothAfterStep)
            {
                covariance += JumpSigma * JumpSigma;
            }
        }

        return covariance;
    }

    private static double TypicalLoss(Wear wear, double ageYears) =>
        wear.Loss(ageYears, cycles: ageYears * FadeCurve.TypicalCyclesPerYear);

    private bool IsImplausible(HealthPoint point)
    {
        var age = At(point.AgeYears);
        var sigma = Math.Sqrt(Kernel(age, age));
        return Math.Abs(Residual(point)) > MaxStartZScore * sigma;
    }
}
