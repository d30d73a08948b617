namespace PvTwin.Model.Batteries;

/// <summary>
/// A run of at most <see cref="Dispatch.MaxSlots"/> quarter-hours as they would be without a battery, in kWh.
/// </summary>
internal readonly ref struct DispatchInput
{
    /// <summary>The PV profile. Each lane multiplies it by its own annual yield.</summary>
    public required ReadOnlySpan<float> Generation { get; init; }

    /// <summary>What the generation has to cover: the consumption, and any loss that the meters showed.</summary>
    public required ReadOnlySpan<float> Demand { get; init; }

    /// <summary>
    /// Sun and load can take turns within a quarter-hour, which then has both a surplus and a deficit. This is the
    /// smaller of the two, which generation less demand does not show.
    /// </summary>
    public required ReadOnlySpan<float> Overlap { get; init; }

    /// <summary>
    /// A factor for each quarter-hour's import; empty for none. The products are summed in
    /// <see cref="DispatchTotals.WeightedImport"/>. They may have any unit, and do not affect the dispatch.
    /// </summary>
    public ReadOnlySpan<float> ImportWeights { get; init; }

    /// <summary>
    /// One for each quarter-hour whose export is also to be summed in <see cref="DispatchTotals.WeightedExport"/>, and
    /// zero for the others; empty for none. The mask does not affect the dispatch.
    /// </summary>
    public ReadOnlySpan<float> ExportWeights { get; init; }
}
