namespace PvTwin.Model.Twin.Facts;

public sealed record TariffSpec
{
    /// <summary>
    /// The price outside the windows of <c>timeOfUse</c>; for a dynamic tariff, where no day-ahead price is known.
    /// </summary>
    public decimal? PriceEurPerKwh { get; init; }

    public decimal? BaseFeeEurPerMonth { get; init; }

    public IReadOnlyList<PriceWindow>? TimeOfUse { get; init; }

    /// <summary>Makes the tariff dynamic: the day-ahead price with VAT, plus this gross amount.</summary>
    public decimal? MarkUpEurPerKwh { get; init; }
}

public enum WindowDays
{
    All,
    Weekdays,
    Weekends,
}

/// <summary>A price for some hours of the day. Where windows overlap, the first one counts.</summary>
/// <param name="FromHour">Local time, in quarters of an hour, such as 22 or 6.5.</param>
/// <param name="ToHour">Excluded. Below <c>fromHour</c>, the window runs over midnight.</param>
public sealed record PriceWindow(double FromHour, double ToHour, decimal PriceEurPerKwh, WindowDays? Days = null);
