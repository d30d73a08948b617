namespace PvTwin.Model.Twin.Plants;

/// <summary>What the arrays behind one inverter yield in the typical year, for each kWp.</summary>
/// <param name="Key">Identifies the orientations and losses from which the yield was worked out.</param>
/// <param name="KwhPerKwp">The yield at each place in the year.</param>
internal sealed record SpecificYield(string Key, float[] KwhPerKwp, double AnnualKwhPerKwp);
