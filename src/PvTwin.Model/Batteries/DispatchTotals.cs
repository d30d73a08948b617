namespace PvTwin.Model.Batteries;

/// <summary>What one lane's system did, in kWh.</summary>
/// <param name="Export">What is left after the feed-in cap.</param>
/// <param name="Charge">Includes the battery's losses and standby.</param>
/// <param name="Curtailed">What the feed-in cap cut off.</param>
/// <param name="WeightedImport">The sum of import times <see cref="DispatchInput.ImportWeights"/>.</param>
/// <param name="WeightedExport">
/// The export in the quarter-hours that <see cref="DispatchInput.ExportWeights"/> marks.
/// </param>
internal readonly record struct DispatchTotals(
    double Import,
    double Export,
    double Charge,
    double Discharge,
    double Curtailed,
    double WeightedImport,
    double WeightedExport
)
{
    /// <summary>These totals plus a multiple of the other's.</summary>
    public DispatchTotals Plus(DispatchTotals other, double weight) =>
        new(
            Import + (weight * other.Import),
            Export + (weight * other.Export),
            Charge + (weight * other.Charge),
            Discharge + (weight * other.Discharge),
            Curtailed + (weight * other.Curtailed),
            WeightedImport + (weight * other.WeightedImport),
            WeightedExport + (weight * other.WeightedExport)
        );
}
