using PvTwin.Model.Twin.Facts;

namespace PvTwin.Demo;

/// <summary>What is chosen for a sample system. The <see cref="SampleCatalogue"/> makes up the rest.</summary>
/// <param name="AgeYears">The calendar years since that of its commissioning.</param>
/// <param name="LoadKwh">The building's consumption in a year.</param>
internal sealed record SampleDesign(
    BuildingType Building,
    SampleTown Town,
    int AgeYears,
    double PeakKwp,
    double LoadKwh,
    SampleBattery? Battery = null
);

internal sealed record SampleTown(string Name, double Latitude, double Longitude)
{
    public static readonly SampleTown Stuttgart = new("Stuttgart", Latitude: 48.78, Longitude: 9.18);
    public static readonly SampleTown Hanover = new("Hanover", Latitude: 52.37, Longitude: 9.73);
    public static readonly SampleTown Cologne = new("Cologne", Latitude: 50.94, Longitude: 6.96);
    public static readonly SampleTown Leipzig = new("Leipzig", Latitude: 51.34, Longitude: 12.37);
}

/// <summary>A battery of one of three made-up models, which differ in how fast they age.</summary>
/// <param name="FadePerYear">The share of its capacity that it really loses. The warranty allows for 0.02.</param>
internal sealed record SampleBattery(string Model, double UsableKwh, double FadePerYear)
{
    public static SampleBattery Steady(double kwh) => new("Sample Store A", kwh, FadePerYear: 0.012);

    public static SampleBattery Fair(double kwh) => new("Sample Store B", kwh, FadePerYear: 0.017);

    public static SampleBattery Weak(double kwh) => new("Sample Store C", kwh, FadePerYear: 0.045);
}
