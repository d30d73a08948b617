using PvTwin.Model.Loads;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Plants;

/// <summary>A house's typical year of consumption, without heat pumps and cars.</summary>
/// <param name="Shares">The share of the year's consumption at each place in the year.</param>
/// <param name="AnnualKwh">The year's consumption that is assumed if the owner gave no figure.</param>
internal sealed record TypicalLoad(float[] Shares, double AnnualKwh, Message Source)
{
    /// <param name="recorded">The owner's own profile; null for a synthetic one.</param>
    public static TypicalLoad Of(LoadSpec spec, LoadProfileRecorded? recorded, LocalYear clock)
    {
        var kind = spec.Profile ?? LoadProfile.Household;
        var devices = spec.Devices ?? Devices.Mixed;
        var source = recorded?.Source is { } given ? Message.Verbatim(given) : SiteYearMessages.SyntheticLoad();

        if (recorded is null)
        {
            var usualHoliday = kind == LoadProfile.Household ? Holiday.None : Holiday.July;
            var year = SyntheticLoad.Year(kind, spec.Holiday ?? usualHoliday, devices, clock, (ulong)(spec.Seed ?? 0));
            return new TypicalLoad(Series.Normalised(year), SyntheticLoad.TypicalKwh(kind, devices), source);
        }

        var annualKwh =
            recorded.IsShapeOnly == true ? SyntheticLoad.TypicalKwh(kind, devices) : recorded.ConsumptionKwh.Sum();
        return new TypicalLoad(clock.Shares(recorded.ConsumptionKwh), annualKwh, source);
    }
}
