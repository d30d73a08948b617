using PvTwin.Model.Metering;
using PvTwin.Model.Solar;

namespace PvTwin.Model.Loads;

public enum ConsumerKind
{
    HeatPump,
    Car,
}

/// <summary>Seeded years for consumers that ignore the sun, in kWh for each quarter-hour. The figures are PvTwin's own choice.</summary>
internal static class LargeConsumers
{
    private const double HeatingLimitC = 15;
    private const double HotWaterShare = 0.18;
    private const double WallboxKw = 11;
    private const double ChargesPerWeek = 3;

    public static float[] Year(ConsumerKind kind, double kwhPerYear, Sky[] weather, LocalYear clock) =>
        Array.ConvertAll(
            Series.Normalised(kind == ConsumerKind.HeatPump ? HeatPump(weather, kwhPerYear) : Car(clock, kwhPerYear)),
            share => (float)(share * kwhPerYear)
        );

    /// <summary>An air-source pump: demand follows the cold, efficiency falls with it, and below its least power it cycles.</summary>
    private static float[] HeatPump(Sky[] weather, double kwhPerYear)
    {
        var heating = Series.Normalised(
            Array.ConvertAll(weather, sky =>
                (float)(
                    (1e-3 + Math.Max(0, HeatingLimitC - sky.TemperatureC))
                    / Math.Max(1.5, 3.2 + (0.09 * sky.TemperatureC))
                )
            )
        );
        var (leastKwh, owedKwh) = (kwhPerYear / 5000 * QuarterHours.Hours, 0.0);
        return Array.ConvertAll(heating, share =>
        {
            owedKwh += kwhPerYear * double.Lerp(share, 1.0 / heating.Length, HotWaterShare);
            var runKwh = owedKwh >= leastKwh ? owedKwh : 0;
            owedKwh -= runKwh;
            return (float)runKwh;
        });
    }

    /// <summary>Plugged in on coming home: in the evening, and at weekends from late morning on.</summary>
    private static float[] Car(LocalYear clock, double kwhPerYear)
    {
        var (random, local) = (new SeededRandom(11), new double[QuarterHours.PerYear]);
        for (var day = 0; day < 365; day++)
        {
            var leftKwh =
                random.Next() < ChargesPerWeek / 7 ? kwhPerYear / (52 * ChargesPerWeek) * random.Between(0.5, 1.5) : 0;
            for (
                var slot =
                    (day * QuarterHours.PerDay) + (int)(4 * random.Between(LocalYear.IsWeekend(day) ? 11 : 16.5, 20.5));
                leftKwh > 0;
                slot++
            )
            {
                var chargedKwh = Math.Min(leftKwh, WallboxKw * QuarterHours.Hours);
                local[slot % local.Length] += chargedKwh;
                leftKwh -= chargedKwh;
            }
        }

        return clock.Shares(local);
    }
}
