namespace PvTwin.Model.Twin.Outlooks;

/// <summary>The precision of reported figures. Sums are taken before rounding.</summary>
public static class Rounding
{
    private const int EurDigits = 2;
    private const int KwhDigits = 3;
    private const int ShareDigits = 6;

    /// <summary>Rounds to the cent, with half a cent rounded away from zero as on an invoice.</summary>
    public static double Eur(double value) =>
        WithoutNegativeZero(Math.Round(value, EurDigits, MidpointRounding.AwayFromZero));

    /// <summary>Rounds to the watt-hour.</summary>
    public static double Kwh(double value) => WithoutNegativeZero(Math.Round(value, KwhDigits));

    /// <summary>Rounds to a millionth, for shares, rates and prices per kWh.</summary>
    public static double Share(double value) => WithoutNegativeZero(Math.Round(value, ShareDigits));

    public static double? Share(double? value) => value is { } known ? Share(known) : null;

    /// <summary>Rounds a figure that has a precision of its own.</summary>
    internal static double ToDigits(double value, int digits) => WithoutNegativeZero(Math.Round(value, digits));

    /// <summary>A tiny negative figure rounds to −0, which would be printed with its sign.</summary>
    private static double WithoutNegativeZero(double value) => value == 0 ? 0 : value;
}
