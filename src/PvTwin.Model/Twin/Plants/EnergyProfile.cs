using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Plants;

/// <summary>
/// What shapes a system's quarter-hours, apart from its size and age. It is immutable, and serves as a dictionary key.
/// The series are compared by reference, as a <see cref="SiteYear"/> makes each of them only once.
/// </summary>
/// <param name="ExtraLoadKwh">What heat pumps and cars use at each place in the year; null without any.</param>
internal sealed record EnergyProfile(YieldShape Yield, float[]? ExtraLoadKwh, double ExtraKwhPerYear, bool IsFullFeedIn)
{
    public float ExtraKwh(SlotOfYear place) => ExtraLoadKwh?[place.Index] ?? 0;
}
