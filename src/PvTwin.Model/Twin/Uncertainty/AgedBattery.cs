using PvTwin.Model.Batteries;

namespace PvTwin.Model.Twin.Uncertainty;

/// <summary>A battery at some age, with its forecast state of health and the standard error of that.</summary>
/// <param name="WindowKwh">What it cycles when new.</param>
internal sealed record AgedBattery(FadeCurve Fade, double AgeYears, double WindowKwh, double Health, double Error)
{
    /// <summary>What it cycles if its health lies this many standard errors above the curve.</summary>
    public double CapacityKwh(double zScore)
    {
        // No draw makes it better than new, unless its curve comes within a standard error of that.
        var maxHealth = double.MaxNative(1, Health + Error);
        var drawnHealth = double.MinNative(Health + (zScore * Error), maxHealth);
        return WindowKwh * Fade.HealthIfWorking(AgeYears, drawnHealth);
    }
}
