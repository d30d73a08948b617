using System.Globalization;

namespace PvTwin.Testing;

internal static class Literals
{
    public static DateOnly Day(string iso) => DateOnly.Parse(iso, CultureInfo.InvariantCulture);

    public static DateTimeOffset At(string iso) =>
        DateTimeOffset.Parse(iso, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal);

    /// <param name="share">The tolerance as a share of the expected value.</param>
    public static void ShouldBeNear(this double actual, double expected, double share) =>
        actual.ShouldBe(expected, Math.Abs(expected) * share);
}
