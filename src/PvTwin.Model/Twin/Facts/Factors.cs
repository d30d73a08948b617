namespace PvTwin.Model.Twin.Facts;

/// <summary>Scales whole kinds of input, whichever facts or tables they come from, to see how much they matter.</summary>
/// <param name="YieldByMonth">By the first day of the month.</param>
/// <param name="CostsRiseFrom">The year up to which running costs stand as recorded, if not that of <c>asOf</c>.</param>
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
