namespace PvTwin.Model.Research;

/// <summary>
/// One coefficient of the linear model of a share, with the analysis of variance of the term that it belongs to.
/// </summary>
/// <param name="Level">
/// For <c>buildingType</c>, the type that is set against <c>referenceLevel</c>; otherwise null.
/// </param>
/// <param name="Estimate">The change of the share for one unit of the term, all others held.</param>
/// <param name="Low95">With <c>high95</c>, the 95 % confidence interval.</param>
/// <param name="AloneRSquared">
/// The share of the variance that the term explains on its own. Null for the intercept, like the fields after it.
/// </param>
/// <param name="AddedF">The F ratio for adding the term to all the others.</param>
public sealed record DriverRow(
    Measure Measure,
    double ModelRSquared,
    string Term,
    string? Level,
    string? ReferenceLevel,
    double Estimate,
    double StandardError,
    double Low95,
    double High95,
    double PValue,
    double? AloneRSquared = null,
    double? AloneF = null,
    double? AlonePValue = null,
    double? AddedF = null,
    double? AddedPValue = null
);
