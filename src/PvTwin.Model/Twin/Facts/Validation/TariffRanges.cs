using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Facts;

/// <summary>What may be given for the electricity tariff.</summary>
internal static class TariffRanges
{
    private const int MaxWindows = 24;

    private static readonly ValidRange PriceEurPerKwh = new(Min: 0, Max: 2, UnitMessages.ElectricityPrice());
    private static readonly ValidRange BaseFeeEurPerMonth = new(Min: 0, Max: 200, UnitMessages.BaseFee());

    /// <param name="path">What stands before the name of each field, such as <c>tariff.</c>.</param>
    public static void Check(TariffSpec tariff, string path)
    {
        PriceEurPerKwh.Check(tariff.PriceEurPerKwh, path + "priceEurPerKwh");
        PriceEurPerKwh.Check(tariff.MarkUpEurPerKwh, path + "markUpEurPerKwh");
        BaseFeeEurPerMonth.Check(tariff.BaseFeeEurPerMonth, path + "baseFeeEurPerMonth");

        var windows = tariff.TimeOfUse ?? [];
        if (windows.Count == 0)
        {
            return;
        }

        var field = path + "timeOfUse";
        Require.That(windows.Count <= MaxWindows, field, FieldRangeMessages.TooManyWindows(MaxWindows));
        Require.That(tariff.MarkUpEurPerKwh is null, field, FieldRangeMessages.WindowsWithMarkUp());
        foreach (var (index, window) in windows.Index())
        {
            CheckWindow(window, $"{field}[{index}].");
        }
    }

    public static void Check(PriceCapped cap, DateOnly today)
    {
        PriceEurPerKwh.Check(cap.PriceEurPerKwh, "priceEurPerKwh");
        FieldRanges.CheckDay(cap.EndsOn, today, "endsOn");
        Require.That(cap.EndsOn > cap.EffectiveOn, "endsOn", FieldRangeMessages.EndNotAfterStart());
    }

    private static void CheckWindow(PriceWindow window, string path)
    {
        PriceEurPerKwh.Check(window.PriceEurPerKwh, path + "priceEurPerKwh");
        CheckHour(window.FromHour, path + "fromHour");
        CheckHour(window.ToHour, path + "toHour");
        Require.That(window.FromHour != window.ToHour, path + "toHour", FieldRangeMessages.EmptyWindow());
    }

    private static void CheckHour(double hour, string field)
    {
        var isWithinDay = hour is >= 0 and <= UnitFactors.HoursPerDay;
        var isQuarterHour = double.IsInteger(QuarterHours.PerHour * hour);
        Require.That(isWithinDay && isQuarterHour, field, FieldRangeMessages.NoQuarterHour());
    }
}
