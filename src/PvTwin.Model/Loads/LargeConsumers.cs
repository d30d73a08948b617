using PvTwin.Model.Metering;
using PvTwin.Model.Solar;

namespace PvTwin.Model.Loads;

/// <summary>
/// Seeded years for consumers that ignore the sun, in kWh for each quarter-hour. The figures are PvTwin's own choice.
/// </summary>
internal static class LargeConsumers
{
    /// <summary>The house is heated when the air is colder than this.</summary>
    private const double HeatingLimitC = 15;

    /// <summary>Keeps the heating's shares defined at a site that never gets that cold.</summary>
    private const double LeastHeatingDemandK = 1e-3;

    // The heat pump's coefficient of performance (COP), which rises with the temperature of the air.
    private const double CopAtFreezing = 3.2;
    private const double CopPerKelvin = 0.09;
    private const double MinCop = 1.5;

    /// <summary>The share of the heat pump's energy that goes into hot water, evenly through the year.</summary>
    private const double HotWaterShare = 0.18;

    /// <summary>At its lowest power, the heat pump would take this many hours to use its year's energy.</summary>
    private const double HoursAtLeastPower = 5000;

    private const ulong CarSeed = 11;
    private const double WallboxKw = 11;
    private const double ChargesPerWeek = 3;
    private const double WeeksPerYear = 52;

    // The local hours between which the car comes home and is plugged in.
    private const double EarliestWorkdayArrivalHour = 16.5;
    private const double EarliestWeekendArrivalHour = 11;
    private const double LatestArrivalHour = 20.5;

    public static float[] Year(ConsumerKind kind, double kwhPerYear, WeatherSample[] weather, LocalYear clock)
    {
        var profile = kind == ConsumerKind.HeatPump ? HeatPump(weather, kwhPerYear) : Car(clock, kwhPerYear);
        return Array.ConvertAll(Series.Normalised(profile), share => (float)(share * kwhPerYear));
    }

    /// <summary>
    /// An air-source heat pump. Below its least power it cycles: it rests until the demand has built up.
    /// </summary>
    private static float[] HeatPump(WeatherSample[] weather, double kwhPerYear)
    {
        var heatingPower = Array.ConvertAll(weather, sample => (float)RelativeHeatingPower(sample.TemperatureC));
        var heatingShares = Series.Normalised(heatingPower);
        var evenShare = 1.0 / heatingShares.Length;
        var leastRunKwh = kwhPerYear / HoursAtLeastPower * QuarterHours.Hours;

        var kwh = new float[heatingShares.Length];
        var pendingKwh = 0.0;
        for (var slot = 0; slot < kwh.Length; slot++)
        {
            pendingKwh += kwhPerYear * double.Lerp(heatingShares[slot], evenShare, HotWaterShare);
            if (pendingKwh >= leastRunKwh)
            {
                kwh[slot] = (float)pendingKwh;
                pendingKwh = 0;
            }
        }

        return kwh;
    }

    /// <summary>
    /// The electric power for heating, without a unit. The cold raises the demand and lowers the COP.
    /// </summary>
    private static double RelativeHeatingPower(double airTemperatureC)
    {
        var demandK = LeastHeatingDemandK + Math.Max(0, HeatingLimitC - airTemperatureC);
        var cop = Math.Max(MinCop, CopAtFreezing + (CopPerKelvin * airTemperatureC));
        return demandK / cop;
    }

    /// <summary>A car that is charged at full power on some days, as soon as it comes home.</summary>
    private static float[] Car(LocalYear clock, double kwhPerYear)
    {
        var random = new SeededRandom(CarSeed);
        var meanChargeKwh = kwhPerYear / (WeeksPerYear * ChargesPerWeek);
        var localKwh = new double[QuarterHours.PerYear];
        for (var day = 0; day < LocalYear.Days; day++)
        {
            var chargesToday = random.Next() < ChargesPerWeek / 7;
            var chargeKwh = chargesToday ? meanChargeKwh * random.Between(low: 0.5, high: 1.5) : 0;

            var earliestHour = LocalYear.IsWeekend(day) ? EarliestWeekendArrivalHour : EarliestWorkdayArrivalHour;
            var arrivalHour = random.Between(earliestHour, LatestArrivalHour);
            var arrivalSlot = (day * QuarterHours.PerDay) + (int)(arrivalHour / QuarterHours.Hours);
            AddCharge(localKwh, arrivalSlot, chargeKwh);
        }

        return clock.Shares(localKwh);
    }

    private static void AddCharge(double[] localKwh, int firstSlot, double chargeKwh)
    {
        var leftKwh = chargeKwh;
        for (var slot = firstSlot; leftKwh > 0; slot++)
        {
            var slotKwh = Math.Min(leftKwh, WallboxKw * QuarterHours.Hours);
            localKwh[slot % localKwh.Length] += slotKwh;
            leftKwh -= slotKwh;
        }
    }
}
