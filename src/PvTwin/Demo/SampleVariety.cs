using PvTwin.Model.Loads;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Demo;

/// <summary>
/// The details in which the sample systems differ. Each follows from the system's number, so it needs no random draw.
/// </summary>
/// <param name="number">The system's place in the fleet, counted from 1.</param>
internal sealed class SampleVariety(int number)
{
    private const int CommissioningDay = 12;
    private const int SouthDeg = 180;

    /// <summary>About the golden angle, which spreads the sites evenly around their town.</summary>
    private const double BearingStepRad = 2.4;

    private const double KmPerDegreeOfLatitude = 111;

    /// <summary>At the latitude of Germany.</summary>
    private const double KmPerDegreeOfLongitude = 70;

    private const int CoordinateDigits = 3;

    private static readonly LoadProfile[] HomeProfiles =
    [
        LoadProfile.WorkingFamily,
        LoadProfile.FamilyAtHome,
        LoadProfile.RetiredCouple,
        LoadProfile.WorkingCouple,
    ];

    /// <summary>From 25 to 45 degrees.</summary>
    public int TiltDeg => 25 + (5 * Pick(choices: 5));

    /// <summary>From south-east to south-west.</summary>
    public int AzimuthDeg => SouthDeg - 45 + (15 * Pick(choices: 7, stride: 3));

    /// <summary>From 8 to 14 %.</summary>
    public double LossShare => 0.08 + (0.01 * Pick(choices: 7, stride: 4));

    /// <summary>From 33 to 36 cents.</summary>
    public decimal LatestPriceEurPerKwh => 0.33m + (0.01m * Pick(choices: 4));

    public LoadProfile HomeProfile => HomeProfiles[Pick(HomeProfiles.Length)];

    /// <summary>From 4 to 15 km.</summary>
    private int DistanceFromTownKm => 4 + Pick(choices: 12, stride: 7);

    /// <summary>From March to September.</summary>
    private int CommissioningMonth => 3 + Pick(choices: 7, stride: 5);

    public DateOnly CommissioningIn(int year) => new(year, CommissioningMonth, CommissioningDay);

    public Site SiteNear(SampleTown town)
    {
        var bearingRad = number * BearingStepRad;
        var northKm = DistanceFromTownKm * Math.Sin(bearingRad);
        var eastKm = DistanceFromTownKm * Math.Cos(bearingRad);
        return new Site
        {
            Latitude = Math.Round(town.Latitude + (northKm / KmPerDegreeOfLatitude), CoordinateDigits),
            Longitude = Math.Round(town.Longitude + (eastKm / KmPerDegreeOfLongitude), CoordinateDigits),
        };
    }

    /// <summary>One of the choices, counted from 0. Different strides keep two details from changing in step.</summary>
    private int Pick(int choices, int stride = 1) => number * stride % choices;
}
