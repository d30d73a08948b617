namespace PvTwin.Model.Twin.Uncertainty;

/// <summary>One way that a system's life may go.</summary>
/// <param name="Years">
/// The draw of each year, counted from <c>asOf</c> and beginning with the first that was asked for.
/// </param>
/// <param name="HealthZScore">How many standard errors the battery's health lies above its curve.</param>
internal sealed record LifeDraw(YearDraw[] Years, double HealthZScore);

/// <summary>How a year differs from the forecast. All but <paramref name="Match"/> are factors on it.</summary>
/// <param name="Match">By how much sun and load coincide better than the model has it, as a share.</param>
/// <param name="Price">The factor on the price of electricity.</param>
/// <param name="Running">The factor on the time for which the system runs.</param>
internal readonly record struct YearDraw(
    double Yield,
    double Load,
    double Match,
    double Price = 1,
    double BatteryPrice = 1,
    double Running = 1
);
