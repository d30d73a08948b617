namespace PvTwin.Model.Twin.Uncertainty;

/// <summary>A year's self-consumption and export.</summary>
internal readonly record struct YearFlows(double SelfConsumedKwh, double ExportKwh)
{
    /// <summary>The point at that share of the way from one to the other.</summary>
    public static YearFlows Lerp(YearFlows from, YearFlows to, double share) =>
        new(
            from.SelfConsumedKwh + ((to.SelfConsumedKwh - from.SelfConsumedKwh) * share),
            from.ExportKwh + ((to.ExportKwh - from.ExportKwh) * share)
        );
}
