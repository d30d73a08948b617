using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Plants;

/// <summary>A local day with its quarter-hours and its equipment.</summary>
/// <param name="Battery">The battery's limits at a typical number of cycles for its age.</param>
internal sealed record PlantDay(DateOnly Date, SlotRange Slots, Equipment Equipment, BatteryLimits Battery)
{
    public EnergyProfile Profile => Equipment.Profile;

    /// <summary>Whether a battery serves the house. Under full feed-in none does.</summary>
    public bool HasWorkingBattery => Battery.CapacityKwh > 0 && !Profile.IsFullFeedIn;
}
