namespace PvTwin.Model.Twin.Facts;

/// <summary>
/// Multipliers for a sensitivity analysis. Each scales one kind of input, whether it comes from the facts or from a
/// table; 1 leaves it as it is.
/// </summary>
/// <param name="Cost">The factor on running costs.</param>
/// <param name="Retail">The factor on the electricity price.</param>
/// <param name="YieldByMonth">A further factor on the yield of single months, by the first day of the month.</param>
/// <param name="CostsRiseFrom">
/// The year up to which running costs stand as recorded, if not that of <c>asOf</c>.
/// </param>
internal sealed record Factors(
    double Yield = 1,
    double Investment = 1,
    double Cost = 1,
    double Retail = 1,
    double FeedIn = 1,
    double Vat = 1,
    IReadOnlyDictionary<DateOnly, double>? YieldByMonth = null,
    int? CostsRiseFrom = null
);
