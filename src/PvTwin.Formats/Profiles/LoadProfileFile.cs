using PvTwin.Formats.Meters;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Profiles;

/// <summary>
/// Reads a year of consumption by the quarter-hour: one of BDEW's standard load profiles of 2025, or any meter file
/// with a consumption column.
/// </summary>
public static class LoadProfileFile
{
    /// <summary>Energies are rounded to a tenth of a watt-hour.</summary>
    private const int KwhDecimals = 4;

    /// <param name="isDynamised">
    /// For a standard profile: whether to apply BDEW's seasonal factor, as H25, P25 and S25 need.
    /// </param>
    /// <exception cref="InvalidInputException">It is neither, or covers too little of a year.</exception>
    public static LoadProfileRecorded Read(
        byte[] bytes,
        LocalCalendar calendar,
        DateOnly today,
        bool? isDynamised,
        ImportOptions? options = null
    )
    {
        if (StandardLoadProfile.FindTable(bytes) is { } table)
        {
            return new LoadProfileRecorded
            {
                EffectiveOn = today,
                Source = "BDEW standard load profile",
                IsShapeOnly = true,
                ConsumptionKwh = Rounded(StandardLoadProfile.Read(table, isDynamised, options?.DecimalMark)),
            };
        }

        var readings = MeterFile.Read(bytes, calendar, options).Readings;
        return new LoadProfileRecorded
        {
            EffectiveOn = today,
            Source = "A meter file",
            IsShapeOnly = false,
            ConsumptionKwh = Rounded(MeteredLoadProfile.From(readings, calendar)),
        };
    }

    private static double[] Rounded(double[] consumptionKwh) =>
        Array.ConvertAll(consumptionKwh, kwh => Math.Round(kwh, KwhDecimals));
}
