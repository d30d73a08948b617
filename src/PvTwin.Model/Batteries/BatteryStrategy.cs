namespace PvTwin.Model.Batteries;

public enum BatteryStrategy
{
    /// <summary>Charges as soon as there is a surplus.</summary>
    SelfConsumption,

    /// <summary>Keeps room for the surplus that a feed-in cap would cut, as if it knew the weather.</summary>
    LeastPeak,
}
