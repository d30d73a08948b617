namespace PvTwin.Model.Batteries;

/// <summary>Where a capacity is known from, the surest first.</summary>
public enum CapacitySource
{
    /// <summary>A test that someone recorded as <c>batteryCapacityMeasured</c>.</summary>
    Test,

    /// <summary>Delivered energy against the fall in the state of charge.</summary>
    StateOfCharge,

    /// <summary>
    /// The energy delivered between feeding in and buying. A reserve that is not registered looks like lost capacity.
    /// </summary>
    EnergyAlone,
}

/// <summary>A battery's state of health at some age: its usable capacity as a share of the registered one.</summary>
/// <param name="Error">The standard error of this point alone.</param>
internal readonly record struct HealthPoint(
    double AgeYears,
    double StateOfHealth,
    double Error = HealthPoint.TestStandardError,
    CapacitySource Source = CapacitySource.Test
)
{
    private const double TestStandardError = 0.002;

    /// <summary>Whether it is estimated from meter readings, and not the result of a capacity test.</summary>
    public bool IsEstimate => Source != CapacitySource.Test;
}

/// <summary>A change of health too sudden to be fade; negative for a loss.</summary>
internal readonly record struct HealthStep(double AgeYears, double Change);
